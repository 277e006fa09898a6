#pragma once
#include "cam/cutting/rig.h"
#include "cam/processes/array/plan/setup.h"

namespace facetcam {

Rig rigOf(const Setup& setup);

} // namespace facetcam
