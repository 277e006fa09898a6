#pragma once
#include "cam/process/plan.h"

namespace facetcam {

/// Fills in a turning job's plan: its path's counts and times, and its figures. Throws InputError.
void planTurning(Plan& plan, const Progress& progress);

} // namespace facetcam
