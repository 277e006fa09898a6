#pragma once
// From cells that the user picks in a view to new values of the layout's keys.

#include "core/design/design.h"
#include "core/settings/settings.h"

namespace facetcam {

/// Lattice sites, each with whether it has a cell.
using Sites = std::vector<std::pair<Cell, bool>>;

/// The sites, on or off, under a rectangle of the work frame's XY plane. If it covers none, the
/// nearest one within reach.
Sites sitesUnder(const Design& design, const Vec3& corner, const Vec3& opposite);

/// The job's `layout.off` with all the sites off, or with all on if none is.
Numbers offListAfterSwitching(const Settings& job, const Sites& sites);

/// The job's `layout.turns` with one more region, round the sites.
Numbers turnListAfterTurning(const Settings& job, const Design& design, const Sites& sites,
                             Angle turn);

} // namespace facetcam
