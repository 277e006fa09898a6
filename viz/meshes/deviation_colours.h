#pragma once

#include "viz/drawing/ink.h"
#include "viz/meshes/mesh.h"

namespace facetcam {

/// Green within the tolerance, blue where material is left, and yellow to red in a gouge.
Rgb deviationColour(double deviation, double tolerance);
Drawing deviationLegend(double tolerance);

} // namespace facetcam
