#pragma once
// A turned face as triangles. OpenCASCADE's mesher can take all memory on a trimmed spline.
//
// Method: the aperture is cut into rings of equal width, and the circle k has 6 k corners, so all
// triangles are nearly equilateral. Rings are added until the triangles lie close enough.
//
// Invariant: every corner lies on the surface, and neighbours share theirs.
//
// Tolerance: the distance is measured along Z at the middle of each triangle and of its sides,
// where it is largest on a smooth surface, and across the rim's chords.

#include "core/base/progress.h"
#include "core/surfaces/surface.h"

namespace facetcam {

struct SurfaceMesh {
    std::uint32_t triangles;
    /// How far they lie from the surface. Past the limit on their count it exceeds `stlDeflection`.
    double error;
};

/// Writes the surface over its aperture as binary STL, facing +Z. Throws InputError.
SurfaceMesh writeStl(const Surface& surface, const std::string& path,
                     const Progress& progress = {});

} // namespace facetcam
