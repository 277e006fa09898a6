#pragma once
#include "cam/process/process.h"

namespace facetcam {

/// The one table of processes. A job that does not say its kind is of the first.
const std::vector<const Process*>& processes();

/// The one that the job's `kind` names.
const Process& processOf(const Settings& job);

} // namespace facetcam
