#pragma once
#include "core/cad/triangles.h"

namespace facetcam {

/// Reads binary or text STL, whose unit is `unit` mm long. Unlike OpenCASCADE's reader it refuses a
/// file that is cut short, since half an obstacle would pass for a whole one. Throws InputError.
Triangles readStl(const std::string& path, double unit);

} // namespace facetcam
