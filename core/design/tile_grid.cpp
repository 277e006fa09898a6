#include "core/design/tile_grid.h"

#include "core/base/message.h"
#include "core/design/design_keys.h"
#include "core/design/layout.h"

#include <numeric>

namespace facetcam {

Box placedBox(const Box& box, const Placement& placement) {
    const Vec3 half = placement.turn.cwiseAbs() * box.sizes() / 2;
    return {placement(box.center()) - half, placement(box.center()) + half};
}

TileGrid::TileGrid(const Design& design)
    : design_(&design), lattice_(design.lattice), toLattice_(lattice_.toWork.inverse()),
      stock_(placedBox(design.stock.bounds(), toLattice_)) {
    Box spread;
    for (const Cavity& cavity : design.cavities) {
        spread.extend(boundsOf(footprint(cavity)));
    }

    // Spare tiles on every side keep the cavities out of the outermost ones, which are oversized.
    constexpr int spareTiles = 4;
    const Vec2& pitch = lattice_.pitch;
    const int firstRow = static_cast<int>(std::floor(spread.min().x() / pitch.x())) - 1;
    const Vec2 counts = (spread.sizes().head<2>().array() / pitch.array()).ceil() + spareTiles;
    if (counts.prod() > 4 * mostCells) {
        throw InputError(keys::stock::size, say("the cut area is too large for cells this small; "
                                                "use a smaller stock or larger cells"));
    }
    rows_ = static_cast<int>(counts.x());
    columns_ = static_cast<int>(counts.y());

    // A site is the middle of its tile, so edges lie half a pitch off the lattice.
    firstX_ = (firstRow - 0.5) * pitch.x();
    for (int row = 0; row < rows_; ++row) {
        const double shift = lattice_.shift(firstRow + row);
        const double lowestColumn = std::floor((spread.min().y() - shift) / pitch.y());
        firstY_.push_back(shift + (lowestColumn - 1.5) * pitch.y());
    }

    listCavities();
}

/// Cavities widen upward, so their top face covers them.
Polygon TileGrid::footprint(const Cavity& cavity) const {
    const Polyhedron& solid = design_->shapes[cavity.shape].solid;
    Polygon top = solid.polygon(solid.faces().front());
    for (Vec3& corner : top) {
        corner = toLattice_(corner + cavity.anchor);
    }

    // Grooves are modelled far longer than the stock.
    if (design_->cellsStand) {
        for (const Plane& side : Polyhedron(grownBox(stock_, design_->depth)).region()) {
            top = clipped(top, side);
        }
    }
    return top;
}

void TileGrid::listCavities() {
    constexpr double touch = 10 * nanometre;
    std::vector<std::pair<int, int>> pairs;
    for (int cavity = 0; cavity < std::ssize(design_->cavities); ++cavity) {
        const Polygon top = footprint(design_->cavities[cavity]);
        if (top.empty()) {
            continue;
        }

        // The box round a slanting groove holds most of the grid, so it is taken row by row.
        const Box all = grownBox(boundsOf(top), touch);
        const bool isLong = all.sizes().x() > 4 * lattice_.pitch.x();
        const auto partOver = [&](int row) {
            const Plane rowEnd{Vec3::UnitX(), rowEdge(row + 1) + touch};
            const Plane rowStart{-Vec3::UnitX(), touch - rowEdge(row)};
            return grownBox(boundsOf(clipped(clipped(top, rowEnd), rowStart)), touch);
        };

        for (int row = rowAt(all.min().x()); row <= rowAt(all.max().x()); ++row) {
            const Box part = isLong ? partOver(row) : all;
            for (int column = columnAt(row, part.min().y());
                 column <= columnAt(row, part.max().y()); ++column) {
                pairs.emplace_back(row * columns_ + column, cavity);
            }
        }
    }

    // A counting sort by tile, which keeps each tile's cavities in rising order.
    starts_.assign(count() + 1, 0);
    for (const auto& pair : pairs) {
        ++starts_[pair.first + 1];
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());

    cavities_.resize(pairs.size());
    std::vector<int> next = starts_;
    for (const auto& [tile, cavity] : pairs) {
        cavities_[next[tile]++] = cavity;
    }
}

Box TileGrid::box(int tile) const {
    const int row = tile / columns_;
    const int column = tile % columns_;
    const Vec3 low(rowEdge(row), columnEdge(row, column), -infinity);
    const Vec3 high(rowEdge(row + 1), columnEdge(row, column + 1), infinity);
    return stock_.intersection(Box(low, high));
}

Vec3 TileGrid::origin(int tile) const {
    const int row = tile / columns_;
    const int column = tile % columns_;
    const double x = firstX_ + (row + 0.5) * lattice_.pitch.x();
    const double y = firstY_[row] + (column + 0.5) * lattice_.pitch.y();

    Vec3 site = lattice_.toWork(Vec3(x, y, 0));
    site.z() = design_->stock.height(site.x(), site.y());
    return site;
}

int TileGrid::tileAt(const Vec3& point) const {
    const Vec3 local = toLattice_(point);
    const int row = rowAt(local.x());
    return row * columns_ + columnAt(row, local.y());
}

std::vector<int> TileGrid::tilesNear(const Box& area) const {
    std::vector<int> tiles;
    forEachAlong(Vec3::Zero(), Vec3::Zero(), placedBox(area, toLattice_),
                 [&](int tile) { tiles.push_back(tile); });
    return tiles;
}

std::vector<int> TileGrid::cavitiesNear(const Box& area) const {
    std::vector<int> near;
    for (const int tile : tilesNear(area)) {
        near.insert(near.end(), cavitiesOf(tile).begin(), cavitiesOf(tile).end());
    }
    std::sort(near.begin(), near.end());
    near.erase(std::unique(near.begin(), near.end()), near.end());
    return near;
}

} // namespace facetcam
