#pragma once
#include "program/plan.h"

namespace facetcam {

/// Translated labels with their values.
using Rows = std::vector<std::pair<std::string, std::string>>;

/// What a person wants to know of a plan.
Rows summaryOf(const Plan& plan);
const char* purposeLabel(Purpose purpose);

} // namespace facetcam
