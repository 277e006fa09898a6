#pragma once
// Joins the loose curves of a drawing into outlines that can be filled.
//
// Method: ends that lie within a gap of each other form a junction. An even-odd fill is well
// defined if every junction has an even number of ends, so the curves need never be put in order.
// Curves that end in the air are taken off first.
//
// Tolerance: the gap is a ten-thousandth of the drawing's size. Ours.

#include "core/artwork/curves.h"

#include <string>

namespace facetcam {

struct DrawnCurve {
    /// With Z at 0, and at least two points.
    Chain chain;
    std::string layer;
};

struct Outlines {
    /// Together they are closed.
    std::vector<Chain> chains;
    /// Straight lines that join nothing, such as centre lines.
    int looseLines = 0;
    /// Where an outline is open or branches; empty if none is.
    std::string fault;
};

/// A curve that is drawn twice counts once, unless two shapes share it as a side.
Outlines outlinesOf(const std::vector<DrawnCurve>& curves);

} // namespace facetcam
