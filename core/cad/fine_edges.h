#pragma once
#include "core/cad/cad_part.h"

// NOLINTNEXTLINE(readability-identifier-naming): OpenCASCADE fixes the name.
class TopoDS_Face;

namespace facetcam {

/// Splits the triangles at a face's edges into fans, which follow those edges within `deflection`.
/// OpenCASCADE's mesher takes minutes over so many points on one circle.
void refineEdges(CadFace& face, const TopoDS_Face& source, double deflection);

} // namespace facetcam
