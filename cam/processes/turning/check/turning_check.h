#pragma once
#include "cam/process/process_check.h"

namespace facetcam {

/// What judges a lathe's moves against the job's design, stock and bodies. Throws InputError.
std::unique_ptr<ProcessCheck> makeTurningCheck(const Job& job, const VerifyOptions& options);

} // namespace facetcam
