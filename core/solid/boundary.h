#pragma once
#include "core/design/design_surface.h"

namespace facetcam {

/// Whole planar faces on shared vertices: a solid's topology, with no CAD kernel's types.
struct Boundary {
    struct Face {
        Plane plane;
        /// The outline, anticlockwise, then any holes, clockwise.
        std::vector<std::vector<int>> loops;
    };

    std::vector<Vec3> vertices;
    std::vector<Face> faces;

    /// Whether every edge is run once in each direction.
    bool closed() const;
};

/// Joins the patches of each face, and drops the seams and vertices that only splitting made.
Boundary joinPatches(const std::vector<Patch>& patches, const Progress& progress = {});

} // namespace facetcam
