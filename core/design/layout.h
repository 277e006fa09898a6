#pragma once
#include "design/design.h"
#include "settings/settings.h"

namespace facetcam {

constexpr double mostCells = 5e6;

/// The keys of `stock` and `layout` that every array has.
Schema layoutParameters();
/// The keys for structures whose cells can stand apart.
Schema spacingParameters();

/// How a structure's cells pack.
struct Packing {
    /// The aperture's outline about the cell's anchor.
    Polygon aperture;
    Vec2 pitch;
    /// The share of the pitch by which every second row is moved.
    double shift = 0;
};

/// The usable area of a layout.
class LayoutArea {
public:
    explicit LayoutArea(const Settings& job);

    const Vec2& size() const { return size_; }

    /// From the area's own frame, centred on it, to the work frame.
    const Placement& toWork() const { return toWork_; }

    /// Whether all of an aperture at `site`, in the area's frame, lies inside.
    bool holds(const Polygon& aperture, const Vec3& site) const;

    /// The area that the job gave, before its margins.
    double grossArea() const { return grossArea_; }

private:
    Vec2 size_;
    Placement toWork_;
    double grossArea_;
};

/// A design with its stock and lattice, and as yet no cells.
Design startDesign(const Settings& job, const LayoutArea& area, const Packing& packing, double depth);
/// How many rows, and cells in a full row, fit. Refuses an array past the limit.
Eigen::Vector2i fitCounts(const LayoutArea& area, const Packing& packing);
/// Refuses a design with no cell, or one that leaves or breaks through the stock.
void checkAgainstStock(const Design& design);

/// Lays out one cavity a cell.
Design layOutCavities(const Settings& job, const Packing& packing, const Region& cavity, double depth);

} // namespace facetcam
