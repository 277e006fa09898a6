#pragma once

#include "reader/control.h"
#include "reader/expression.h"

namespace facetcam {

/// One line's words. G and M codes are counted in tenths, so G61.1 is 611.
struct GCodeBlock {
    std::vector<int> gCodes;
    std::vector<int> mCodes;
    AxisWords axes;
    std::optional<double> feed, p, l, tool;
    bool hasQ = false;
    std::vector<std::pair<std::string, double>> assignments;

    /// Takes the rest of the line in place of what it held. Returns the line from the first unknown word on, if any.
    std::string_view read(Source& source, Expressions& expressions, const Control& control);

    bool has(int gCode) const { return std::find(gCodes.begin(), gCodes.end(), gCode) != gCodes.end(); }
};

} // namespace facetcam
