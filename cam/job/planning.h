#pragma once
#include "cam/process/plan.h"

namespace facetcam {

/// Throws InputError, with the reason and the way out, when the job cannot be cut.
Plan makePlan(const Job& job, const Progress& progress = {});

} // namespace facetcam
