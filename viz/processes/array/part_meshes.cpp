#include "viz/processes/array/part_meshes.h"

#include "viz/meshes/deviation_colours.h"

namespace facetcam {
namespace {

/// The uncut stock outside the hole, with a strip over each stretch of cells.
void addSurroundings(Mesh& mesh, const Design& design, const Region& hole) {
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
        while (last + 1 < design.cells.size() && last - first < longest &&
               design.cells[last + 1].row == design.cells[last].row &&
               design.cells[last + 1].column == design.cells[last].column + 1) {
            ++last;
        }

        const Vec3 start = design.cells[first].anchor - along;
        const Vec3 end = design.cells[last].anchor + along;
        const Polygon strip{lifted(start - across), lifted(start + across), lifted(end + across),
                            lifted(end - across)};
        add(strip, areaVector(strip).normalized(), colours::cut);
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

} // namespace

Mesh designMesh(const Design& design, const std::optional<Box>& window, const Progress& progress) {
    Mesh mesh;
    for (const Patch& patch : designSurface(TileGrid(design), progress, window)) {
        mesh.addFace(patch.polygon, patch.plane.normal,
                     patch.cavity < 0 ? colours::stock : facetColour(patch.plane.normal));
    }
    if (window) {
        addSurroundings(mesh, design, sidesOf(*window));
    }
    return mesh;
}

Mesh cutStockMesh(CutStock& stock, const std::optional<Box>& window,
                  std::optional<double> tolerance) {
    const Design& design = stock.grid().design();
    const Region sides = window ? sidesOf(*window) : Region();

    // Walls between tiles are hidden below the cavities, where drawing them would only cost time.
    const Plane wallFoot{-Vec3::UnitZ(), 1.2 * design.depth + design.rise};
    // They stop just short of the top face, where their edges would show through as specks.
    const Plane wallTop{Vec3::UnitZ(), design.rise - 0.004 * design.depth};

    Mesh mesh;
    for (const int tile : stock.grid().tilesNear(window.value_or(design.stock.bounds()))) {
        const Vec3 origin = stock.grid().origin(tile);
        const auto faces = stock.facesOf(tile);
        for (const CutFace& face : *faces) {
            Polygon polygon = movedPolygon(
                face.onWall ? clipped(clipped(face.polygon, wallFoot), wallTop) : face.polygon,
                origin);
            // A tile's material may reach below the stock's true underside.
            for (Vec3& corner : polygon) {
                corner.z() = std::max(corner.z(), design.stock.bounds().min().z());
            }
            if (window && !polygon.empty()) {
                polygon = covered(std::move(polygon), sides, {-face.plane.normal});
            }

            const Rgb plain = face.onSkin ? colours::stock : facetColour(face.plane.normal);
            const Rgb colour = tolerance ? deviationColour(face.deviation, *tolerance) : plain;
            mesh.addFace(polygon, face.plane.normal, colour);
        }
    }

    if (window) {
        addSurroundings(mesh, design, sides);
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
