#pragma once
#include "core/design/design.h"
#include "core/design/outline.h"

#include <set>

namespace facetcam {

/// A larger array is refused before its cells take up memory. Ours.
constexpr double mostCells = 5e6;

/// The keys of `stock`, `base` and `layout` that every array has.
Schema layoutParameters();

/// The rectangle that the job gives the layout, before its margins.
Vec2 layoutSize(const Settings& job);
/// Less those margins. Throws InputError if they leave nothing.
Vec2 usableSize(const Settings& job);

/// How a structure's cells pack.
struct Packing {
    /// The aperture's outline about the cell's anchor, anticlockwise.
    Polygon aperture;
    /// From row to row along X, and from cell to cell along Y.
    Vec2 pitch;
    /// The share of the pitch by which every second row is moved.
    double shift = 0;
};

/// The usable area of a layout. Sites are in its own frame, about its centre.
class LayoutArea {
public:
    /// Throws InputError.
    explicit LayoutArea(const Settings& job);

    /// Less the margins.
    const Vec2& size() const { return size_; }

    const Placement& toWork() const { return toWork_; }

    /// Whether all of an aperture lies in the rectangle, and in the outline.
    bool fits(const Polygon& aperture, const Vec3& site) const;
    bool inOutline(const Polygon& aperture, const Vec3& site) const;

    bool switchedOff(const Cell& site) const { return off_.contains({site.row, site.column}); }

    /// The rectangle that the job gave, before its margins, in the work frame.
    Polygon grossOutline() const;

    /// What its outline's file leaves in doubt.
    const std::vector<Problem>& warnings() const { return warnings_; }

private:
    std::vector<Problem> warnings_;
    Vec2 gross_;
    Vec2 size_;
    Placement toWork_;
    Outline outline_;
    std::set<std::pair<int, int>> off_;
};

/// A design with its stock and lattice, and as yet no cells.
Design startDesign(const Settings& job, const LayoutArea& area, const Packing& packing,
                   double depth);
/// How many rows, and cells in a full row, fit. Refuses an array past the limit.
Eigen::Vector2i fitCounts(const LayoutArea& area, const Packing& packing);
/// Throws InputError past `mostCells`. A double, since a wild count may not fit an integer.
void checkCellCount(double count);
/// Puts a site on the base as the design's next cell, or among those left out if it is switched
/// off. True for a cell.
bool addCell(Design& design, const LayoutArea& area, const Cell& site);
/// Refuses a design with no cell, or one that leaves or breaks through the stock.
void checkAgainstStock(const Design& design);
/// For a message: how many cells, and the first few by number. Takes indices from 0.
std::string cellList(const std::vector<int>& cells);

} // namespace facetcam
