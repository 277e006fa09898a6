#pragma once
// What a control cannot do with a spiral, and what would help.

#include "cam/process/plan.h"
#include "cam/processes/turning/plan/spiral.h"

namespace facetcam {

/// Where the control would slow the spindle or choke on short moves.
std::vector<Problem> spiralWarnings(const Plan& plan, const TurningPlan& turning,
                                    const Dialect& dialect);

/// How to make each step of the spiral last at least that many seconds.
std::string wayToLongerSteps(const Plan& plan, double leastSeconds);

} // namespace facetcam
