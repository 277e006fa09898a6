#pragma once

#include "viz/drawing/ink.h"
#include "viz/meshes/mesh.h"

namespace facetcam {

/// White within the tolerance, blue where material is left, and yellow to rust in a gouge.
/// Both are in mm, and the deviation is negative in a gouge.
Rgb deviationColour(double deviation, double tolerance);
/// Those colours, each with its limit in words.
Drawing deviationLegend(double tolerance);

} // namespace facetcam
