#pragma once
#include "cam/process/process.h"

namespace facetcam {

/// Arrays of cells with flat facets, cut by straight strokes with the rotaries standing still.
const Process& arrayProcess();

} // namespace facetcam
