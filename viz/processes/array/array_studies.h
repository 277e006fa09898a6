#pragma once
#include "viz/process/study.h"

namespace facetcam {

/// How the array returns light.
std::vector<Study> arrayStudies();

} // namespace facetcam
