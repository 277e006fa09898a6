#pragma once
#include "cam/process/plan.h"
#include "cam/processes/array/plan/array_plan.h"

namespace facetcam {

/// Fills in an array job's plan: its program, counts and times, and its figures. Throws InputError.
void planArray(Plan& plan, const Progress& progress);

/// The toolpath and poses behind the plan of an array job.
const ArrayPlan& arrayPlanOf(const Plan& plan);

} // namespace facetcam
