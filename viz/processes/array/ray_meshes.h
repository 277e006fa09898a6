#pragma once
#include "core/optics/tracer.h"
#include "viz/meshes/mesh.h"

namespace facetcam {

/// A few cells as the light meets them, coloured green where it comes back and red where it does
/// not, and the paths of some rays in the same colours.
std::pair<Mesh, Mesh> rayMeshes(const OpticalPart& part, const Illumination& light);

} // namespace facetcam
