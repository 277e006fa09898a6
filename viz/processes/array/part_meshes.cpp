#include "viz/processes/array/part_meshes.h"

#include "viz/meshes/deviation_colours.h"

namespace facetcam {
namespace {

/// The uncut stock outside the hole, with a strip over each stretch of cells that are cut.
void addSurroundings(Mesh& mesh, const Design& design, const Region& hole, Rgb stripColour,
                     const std::function<bool(const Cell&)>& isCut) {
    const auto add = [&](Polygon polygon, const Vec3& normal, Rgb colour) {
        std::vector<Polygon> pieces{std::move(polygon)};
        subtractRegion(pieces, hole, {-normal});
        for (const Polygon& piece : pieces) {
            mesh.addFace(piece, normal, colour);
        }
    };

    for (const Stock::Piece& piece : design.stock.piecesIn(design.stock.bounds())) {
        for (const auto& face : piece.solid.faces()) {
            if (face.tag != Stock::Inner) {
                add(piece.solid.polygon(face), face.plane.normal, colours::stock);
            }
        }
    }

    // Cells that stand are triangles, which reach further across than half a row.
    const double halfWidth = design.cellsStand ? 0.7 : 0.5;
    const Vec3 across = design.lattice.toWork.turn.col(0) * design.lattice.pitch.x() * halfWidth;
    const Vec3 along = design.lattice.toWork.turn.col(1) * design.lattice.pitch.y() / 2;
    // Strips float a little over the top face, and are kept short where that curves.
    const std::size_t longest = design.stock.planar() ? design.cells.size() : 8;
    const auto lifted = [&](const Vec3& at) {
        return Vec3(at.x(), at.y(), design.stock.height(at.x(), at.y()) + 0.05 * design.depth);
    };

    for (std::size_t first = 0, last = 0; first < design.cells.size(); first = ++last) {
        if (!isCut(design.cells[first])) {
            continue;
        }
        while (last + 1 < design.cells.size() && last - first < longest &&
               design.cells[last + 1].row == design.cells[last].row &&
               design.cells[last + 1].column == design.cells[last].column + 1 &&
               isCut(design.cells[last + 1])) {
            ++last;
        }

        const Vec3 start = design.cells[first].anchor - along;
        const Vec3 end = design.cells[last].anchor + along;
        const Polygon strip{lifted(start - across), lifted(start + across), lifted(end + across),
                            lifted(end - across)};
        add(strip, areaVector(strip).normalized(), stripColour);
    }
}

/// A facet's colour depends on the way it faces, so that neighbours differ from any side.
Rgb facetColour(const Vec3& normal) {
    const double turn = 0.55 * normal.x() - 0.85 * normal.y();
    const auto channel = [&](int i, double swing) {
        return static_cast<std::uint8_t>(std::clamp(colours::cut[i] + swing * turn, 0.0, 255.0));
    };
    return {channel(0, 105), channel(1, 85), channel(2, 55)};
}

/// It darkens with depth, so that like facets of neighbouring grooves are still told apart.
void addFacet(Mesh& mesh, const Design& design, const Polygon& polygon, const Vec3& normal) {
    const std::size_t first = mesh.points.size();
    mesh.addFace(polygon, normal, facetColour(normal));

    constexpr double darkeningAtDepth = 0.28;
    for (std::size_t i = first; i < mesh.points.size(); ++i) {
        const Vec3& corner = mesh.points[i];
        const double depth =
            (design.stock.height(corner.x(), corner.y()) - corner.z()) / design.depth;
        for (std::uint8_t& channel : mesh.shadings[i].colour) {
            channel = static_cast<std::uint8_t>(
                channel * (1 - darkeningAtDepth * std::clamp(depth, 0.0, 1.0)));
        }
    }
}

} // namespace

Mesh designMesh(const Design& design, const std::optional<Box>& window, const Progress& progress) {
    Mesh mesh;
    for (const Patch& patch : designSurface(TileGrid(design), progress, window)) {
        if (patch.cavity < 0) {
            mesh.addFace(patch.polygon, patch.plane.normal, colours::stock);
        } else {
            addFacet(mesh, design, patch.polygon, patch.plane.normal);
        }
    }
    if (window) {
        addSurroundings(mesh, design, sidesOf(*window), colours::cut,
                        [](const Cell&) { return true; });
    }
    return mesh;
}

Mesh cutStockMesh(CutStock& stock, const std::optional<Box>& window,
                  std::optional<double> tolerance) {
    const Design& design = stock.grid().design();
    const Region sides = window ? sidesOf(*window) : Region();

    const double bottom = design.stock.bounds().min().z();

    // One underside will do for all the tiles.
    Mesh mesh;
    const Polyhedron block(window.value_or(design.stock.bounds()));
    mesh.addFace(block.polygon(block.faces()[1]), -Vec3::UnitZ(), colours::stock);

    Polygon polygon;
    for (const int tile : stock.grid().tilesNear(window.value_or(design.stock.bounds()))) {
        const Vec3 origin = stock.grid().origin(tile);
        const auto faces = stock.exposedFacesOf(tile);
        for (const CutFace& face : *faces) {
            // A tile's material may reach below the stock's true underside.
            polygon = face.polygon;
            bool isUnderside = true;
            bool isInWindow = true;
            for (Vec3& corner : polygon) {
                corner += origin;
                corner.z() = std::max(corner.z(), bottom);
                isUnderside = isUnderside && corner.z() < bottom + nanometre;
                isInWindow = isInWindow && distanceOutside(sides, corner) < 0;
            }
            if (isUnderside) {
                continue;
            }
            if (!isInWindow) {
                polygon = covered(std::move(polygon), sides, {-face.plane.normal});
            }

            if (tolerance) {
                mesh.addFace(polygon, face.plane.normal,
                             deviationColour(face.deviation, *tolerance));
            } else if (face.onSkin) {
                mesh.addFace(polygon, face.plane.normal, colours::stock);
            } else {
                addFacet(mesh, design, polygon, face.plane.normal);
            }
        }
    }

    if (window) {
        // Neutral, where blue would claim a deviation that was not looked at.
        addSurroundings(
            mesh, design, sides, tolerance ? colours::cap : colours::cut,
            [&](const Cell& cell) { return stock.isReached(stock.grid().tileAt(cell.anchor)); });
    }
    return mesh;
}

Mesh pathMesh(const std::vector<Step>& path) {
    Mesh mesh;
    for (std::size_t i = 1; i < path.size(); ++i) {
        if (path[i].feed > 0) {
            mesh.lines.push_back(
                {path[i - 1].to, path[i].to, path[i].cuts ? colours::stroke : colours::link});
        }
    }
    return mesh;
}

void addCellOutline(Mesh& mesh, const Design& design, const Cell& cell, Angle turn, Rgb colour) {
    Mat3 frame = rotation(Vec3::UnitZ(), turn);
    if (design.cellsStand) {
        // Along a row, the triangles point one way and the other by turns.
        const Angle flip = degrees(180 * (cell.column & 1));
        frame = design.lattice.toWork.turn * rotation(Vec3::UnitZ(), flip);
    }
    Polygon loop;
    for (const Vec3& corner : design.aperture) {
        loop.emplace_back(cell.anchor + frame * corner);
    }
    mesh.addLoop(loop, colour);
}

} // namespace facetcam
