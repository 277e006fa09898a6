#pragma once
#include "cam/nc/reader/control.h"

namespace facetcam {

/// Runs AeroScript to its end, and hands each move to the control.
void runAeroScript(Source& source, Control& control);

} // namespace facetcam
