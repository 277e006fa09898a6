#pragma once
#include "reader/control.h"

namespace facetcam {

void runGCode(Source& source, Control& control);
void runAeroScript(Source& source, Control& control);
void runPmac(Source& source, Control& control);

} // namespace facetcam
