#pragma once

#include "drawing/ink.h"
#include "scenes/mesh.h"

namespace facetcam {

/// Green within the tolerance, blue where material is left, and yellow to red in a gouge.
Rgb deviationColour(double deviation, double tolerance);
Drawing deviationLegend(double tolerance);

} // namespace facetcam
