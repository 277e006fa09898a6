#pragma once
#include "cam/cutting/rig.h"
#include "cam/processes/turning/part/lathe.h"

namespace facetcam {

Rig rigOf(const Lathe& lathe);

} // namespace facetcam
