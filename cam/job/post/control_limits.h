#pragma once
#include "cam/nc/rules/dialect.h"
#include "cam/process/plan.h"

// What a control cannot do with a plan's program, and what would help.
namespace facetcam {

/// Throws InputError if the program would pass a limit that the machine file sets.
void checkControlLimits(const Plan& plan, const Dialect& dialect);

/// About the plan's program on this control.
std::vector<Problem> controlWarnings(const Plan& plan, const Dialect& dialect);

/// The plan's own warnings, and then those.
std::vector<Problem> warningsOn(const Plan& plan, const Dialect& dialect);

/// The same on the machine's own control, with what would keep the program from being posted.
std::vector<Problem> warningsOf(const Plan& plan);

} // namespace facetcam
