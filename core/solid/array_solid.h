#pragma once
#include "core/cad/solid.h"
#include "core/design/design.h"

namespace facetcam {

/// Builds the faces and their shared edges directly, with no boolean operation.
Solid solidOf(const Design& design, const Progress& progress = {});

} // namespace facetcam
