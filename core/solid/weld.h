#pragma once
#include "core/design/design_surface.h"

namespace facetcam {

/// Patches on shared vertices. Every vertex that lies on a patch's edge is one of its corners.
struct WeldedPatches {
    std::vector<Vec3> vertices;
    /// One loop of vertex numbers a patch.
    std::vector<std::vector<int>> loops;
};

WeldedPatches weld(const std::vector<Patch>& patches, double tolerance,
                   const Progress& progress = {});

} // namespace facetcam
