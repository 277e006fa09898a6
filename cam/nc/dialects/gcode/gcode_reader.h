#pragma once
#include "cam/nc/reader/control.h"

namespace facetcam {

/// Runs G-code to its end, and hands each move to the control.
void runGCode(Source& source, Control& control);

} // namespace facetcam
