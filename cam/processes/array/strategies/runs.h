#pragma once

#include "cam/cutting/toolpath.h"

namespace facetcam {

/// The design's cells as runs. With `touching`, a run ends wherever the next cell is
/// not one lattice step on.
std::vector<Run> runsOf(const Design& design, bool touching = false);

/// The cell as a run of its own, or the grooves beside it.
std::vector<Run> runsOfCell(const Toolpath& toolpath, const Design& design, int cell);

/// The path that cuts one cell, in the work frame. A step with no feed is a jump to
/// the start of a pattern.
std::vector<Step> pathOfCell(const Toolpath& toolpath, const Design& design, int cell);

} // namespace facetcam
