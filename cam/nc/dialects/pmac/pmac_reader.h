#pragma once
#include "cam/nc/reader/control.h"

namespace facetcam {

/// Runs a Turbo or Power PMAC program to its end, and hands each move to the control.
void runPmac(Source& source, Control& control);

} // namespace facetcam
