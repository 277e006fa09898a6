#pragma once
// Tiles keep work on an array local, so that its cost follows the number of cells.
//
// Method: in the lattice's frame, a tile is an upright box, one pitch each way, round a site. Rows
// of tiles shift as the rows of cells do, so a point's tile comes from two divisions. A cavity is
// listed in each tile that its footprint may reach.
//
// Invariant: the tiles fill the stock and do not overlap. A tile's list may hold a cavity that
// misses it, but never lacks one that touches it.
//
// Tolerance: footprints are grown by 10 nm. Cavities often end exactly on a tile's edge, and
// rounding must not decide whether they are listed beyond it. One too many costs only time.

#include "core/design/design.h"

namespace facetcam {

/// Divides the stock into upright tiles that repeat with the lattice. The outermost reach to the
/// stock's edge. Each tile knows the cavities that touch it. The design must outlive the grid.
class TileGrid {
public:
    explicit TileGrid(const Design& design);

    const Design& design() const { return *design_; }

    int count() const { return rows_ * columns_; }

    const Placement& toLattice() const { return toLattice_; }

    /// In the lattice's frame; empty for a tile beside the stock.
    Box box(int tile) const;
    /// The tile's lattice site on the top face, in the work frame. Like tiles differ only by this.
    Vec3 origin(int tile) const;

    std::span<const int> cavitiesOf(int tile) const {
        return {cavities_.data() + starts_[tile], cavities_.data() + starts_[tile + 1]};
    }

    /// In rising order: all the cavities that may touch a box of the work frame.
    std::vector<int> cavitiesNear(const Box& area) const;
    std::vector<int> tilesNear(const Box& area) const;
    /// Of a point of the work frame. Beyond the grid, an outermost tile.
    int tileAt(const Vec3& point) const;

    /// Calls `visit(tile)` for each tile that a box, moved from `from` to `to`, passes over.
    /// All three are in the lattice's frame.
    template <class Visit>
    void forEachAlong(const Vec3& from, const Vec3& to, const Box& body, const Visit& visit) const {
        const Vec3 path = to - from;
        const auto yWhereXIs = [&](double x) {
            const double share = std::clamp((x - from.x()) / path.x(), 0.0, 1.0);
            return from.y() + path.y() * share;
        };

        const int lastRow = rowAt(std::max(from.x(), to.x()) + body.max().x());
        for (int row = rowAt(std::min(from.x(), to.x()) + body.min().x()); row <= lastRow; ++row) {
            // Of a move across several rows, only the stretch with the body over this one counts.
            double y0 = from.y();
            double y1 = to.y();
            if (std::abs(path.x()) > lattice_.pitch.x()) {
                y0 = yWhereXIs(rowEdge(row) - body.max().x());
                y1 = yWhereXIs(rowEdge(row + 1) - body.min().x());
            }

            const int lastColumn = columnAt(row, std::max(y0, y1) + body.max().y());
            for (int column = columnAt(row, std::min(y0, y1) + body.min().y());
                 column <= lastColumn; ++column) {
                visit(row * columns_ + column);
            }
        }
    }

private:
    int rowAt(double x) const {
        return static_cast<int>(std::clamp((x - firstX_) / lattice_.pitch.x(), 0.0, rows_ - 1.0));
    }

    int columnAt(int row, double y) const {
        return static_cast<int>(
            std::clamp((y - firstY_[row]) / lattice_.pitch.y(), 0.0, columns_ - 1.0));
    }

    /// Where a row begins along X. The outermost edges lie at infinity, as do the columns'.
    double rowEdge(int row) const {
        if (row == 0) {
            return -infinity;
        }
        if (row == rows_) {
            return infinity;
        }
        return firstX_ + row * lattice_.pitch.x();
    }

    double columnEdge(int row, int column) const {
        if (column == 0) {
            return -infinity;
        }
        if (column == columns_) {
            return infinity;
        }
        return firstY_[row] + column * lattice_.pitch.y();
    }

    Polygon footprint(const Cavity& cavity) const;
    void listCavities();

    const Design* design_;
    Lattice lattice_;
    Placement toLattice_;
    /// In the lattice's frame.
    Box stock_;
    int rows_ = 0;
    int columns_ = 0;
    /// Where the first row, and each row's first tile, would begin if they were a pitch wide.
    double firstX_ = 0;
    std::vector<double> firstY_;
    /// The tiles' lists lie end to end in `cavities_`, and `starts_` says where each begins.
    std::vector<int> starts_;
    std::vector<int> cavities_;
};

/// The least upright box round a placed box.
Box placedBox(const Box& box, const Placement& placement);

} // namespace facetcam
