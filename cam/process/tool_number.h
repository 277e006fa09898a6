#pragma once
#include "cam/process/job.h"

namespace facetcam {

/// The tool that the shop's own start lines call, if they call one.
std::optional<int> toolInStartLines(const Job& job);

/// The number of a job's only tool: the job's own for it, else the start lines', else 1.
int onlyToolNumber(const Job& job);

} // namespace facetcam
