#pragma once
#include "cam/process/process.h"

namespace facetcam {

/// The depths, in mm, and feeds, in mm/min, that the papers report for arrays.
const std::vector<StartingValues>& arrayMaterials();

} // namespace facetcam
