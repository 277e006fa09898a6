#pragma once
#include "reader/nc_reader.h"
#include "verify/findings.h"

namespace facetcam {

/// Reports each axis that a move takes past its travel, or asks to go faster than it can.
void checkAxes(const Machine& machine, const NcMove& move, const std::function<void(Finding)>& report);

} // namespace facetcam
