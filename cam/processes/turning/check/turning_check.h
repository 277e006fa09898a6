#pragma once
#include "cam/process/process_check.h"

namespace facetcam {

/// Throws InputError.
std::unique_ptr<ProcessCheck> makeTurningCheck(const Job& job, const VerifyOptions& options);

} // namespace facetcam
