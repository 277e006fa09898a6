#pragma once
#include "cam/process/process.h"

namespace facetcam {

/// Surfaces cut by a round nose on a spiral, by slow slide or with a fast tool servo.
const Process& turningProcess();

} // namespace facetcam
