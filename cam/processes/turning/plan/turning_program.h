#pragma once
#include "cam/process/plan.h"
#include "cam/processes/turning/plan/spiral.h"

namespace facetcam {

/// A program that keeps the plan, and computes its spirals each time that it is streamed.
std::shared_ptr<const Program> makeTurningProgram(TurningPlan turning);

/// The lathe and servo tables behind the plan of a turning job.
const TurningPlan& turningPlanOf(const Plan& plan);

} // namespace facetcam
