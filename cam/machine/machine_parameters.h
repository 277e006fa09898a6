#pragma once
#include "core/settings/parameter.h"

namespace facetcam {

/// The keys of a machine file, which may name any of these dialects.
Schema machineParameters(const std::vector<Choice>& dialects);

} // namespace facetcam
