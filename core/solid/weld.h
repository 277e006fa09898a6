#pragma once
// Patches are clipped one by one, so neighbours have separate copies of a corner, and one's corner
// may lie in the middle of another's edge. Welding makes them agree.
//
// Method: a corner takes the number of an earlier vertex within the tolerance, found in a hashed
// grid, or else becomes a new vertex. Then each edge is split at the vertices that lie on it,
// found in a k-d tree.
//
// Invariant: where two patches meet, they run through the same vertices. No corner moves by more
// than the tolerance, and the numbering does not depend on the threads.
//
// Tolerance: the caller's, since it depends on where the patches came from. It must be wider than
// the cracks between them and narrower than any feature that is to be kept.

#include "core/design/design_surface.h"

namespace facetcam {

/// Patches on shared vertices. Every vertex that lies on a patch's edge is one of its corners.
struct WeldedPatches {
    std::vector<Vec3> vertices;
    /// One loop of vertex numbers a patch. A patch that welds to a sliver may have under three.
    std::vector<std::vector<int>> loops;
};

WeldedPatches weld(const std::vector<Patch>& patches, double tolerance,
                   const Progress& progress = {});

} // namespace facetcam
