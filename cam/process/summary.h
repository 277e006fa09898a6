#pragma once
#include "cam/process/plan.h"

namespace facetcam {

/// What a person wants to know of a plan.
Rows summaryOf(const Plan& plan);
/// Untranslated.
const char* purposeLabel(Purpose purpose);

} // namespace facetcam
