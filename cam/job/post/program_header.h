#pragma once
#include "cam/nc/rules/dialect.h"
#include "cam/process/plan.h"

namespace facetcam {

/// The comments that open a program: what it cuts, and what must be set on the control because no
/// program can set it. `machine` is the plan's, under the dialect.
std::vector<std::string> headerOf(const Plan& plan, const Dialect& dialect, const Machine& machine,
                                  const Selection& selection);

} // namespace facetcam
