#pragma once
#include "cam/process/plan.h"
#include "cam/processes/turning/plan/spiral.h"

namespace facetcam {

std::shared_ptr<const Program> makeTurningProgram(TurningPlan turning);

/// The lathe and servo tables behind the plan of a turning job.
const TurningPlan& turningPlanOf(const Plan& plan);

} // namespace facetcam
