#pragma once
#include "cam/process/process.h"

namespace facetcam {

/// The depths and feeds that the papers report for arrays.
const std::vector<StartingValues>& arrayMaterials();

} // namespace facetcam
