#pragma once
#include "cam/process/plan.h"
#include "cam/processes/array/plan/array_plan.h"

namespace facetcam {

/// Fills in an array job's plan: its program, counts and times, and its figures. Throws InputError.
void planArray(Plan& plan, const Progress& progress);

/// The toolpath and poses behind the plan of an array job. They live as long as its program.
const ArrayPlan& arrayPlanOf(const Plan& plan);

} // namespace facetcam
