#pragma once
#include "viz/process/study.h"

namespace facetcam {

/// What the surface asks of the tool and the machine.
std::vector<Study> turningStudies(const Settings& job);

} // namespace facetcam
