#pragma once
#include "core/base/problem.h"
#include "core/design/stock.h"

namespace facetcam {

/// Where cells may stand. In its own frame rows run along Y and follow each other along X.
struct Lattice {
    /// From the lattice's frame, whose origin is the centre of row 0, column 0, to the work frame.
    Placement toWork;
    /// From row to row, and from cell to cell in a row.
    Vec2 pitch = Vec2::Ones();
    /// How far even and odd rows are moved along Y.
    Vec2 shifts = Vec2::Zero();
    /// How much further each row is moved than the one before.
    double drift = 0;

    double shift(int row) const { return shifts[row & 1] + drift * row; }

    /// In the lattice's frame.
    Vec3 site(int row, int column) const {
        return {row * pitch.x(), shift(row) + column * pitch.y(), 0};
    }
};

/// A cavity about its anchor.
struct CavityShape {
    /// Open at the top.
    Region region;
    /// The region up to the highest that the stock stands over any anchor. Faces are tagged with
    /// their plane's index.
    Polyhedron solid;
    /// About Z, from the structure's own frame.
    Angle turn;
};

/// One of the design's shapes, moved to a point of the work frame.
struct Cavity {
    Vec3 anchor;
    int shape;
};

/// One optical element of the array, such as a prism or a cube corner.
struct Cell {
    /// The centre of the aperture, on the stock's top face.
    Vec3 anchor;
    int row;
    int column;
};

/// What is to be made: the stock less a union of convex cavities, in the work frame.
struct Design {
    Stock stock;
    Lattice lattice;
    /// Row by row, each in rising Y. Users count cells from 1 in this order.
    std::vector<Cell> cells;
    std::vector<CavityShape> shapes;
    /// Cavity i belongs to cell i, unless the cells are what the cavities leave standing.
    std::vector<Cavity> cavities;
    /// True for the pyramids that are left between grooves.
    bool cellsStand = false;
    /// One cell's outline about its anchor, in the structure's own frame.
    Polygon aperture;
    /// How far a cavity reaches below its anchor, and how far the stock stands above it at most.
    double depth = 0;
    double rise = 0;
    /// The rectangle that the layout was given, in plan.
    Polygon area;
    /// Sites that the user has switched off; where cells stand, also those outside the outline.
    std::vector<Cell> cellsOff;
    /// What the files of its outline and its base leave in doubt.
    std::vector<Problem> warnings;

    Region regionOf(const Cavity& cavity) const {
        return movedRegion(shapes[cavity.shape].region, cavity.anchor);
    }

    /// The cell whose cavity holds the point or comes nearest to it.
    /// Far from all cavities, it is the nearest cell in plan.
    int nearestCell(const Vec3& point) const;
};

/// Builds a shape from a region in the structure's own frame, cut off `rise` above its anchor and
/// `span` to the sides.
CavityShape makeShape(const Region& region, Angle turn, double depth, double rise, double span);

} // namespace facetcam
