#pragma once
#include "cam/process/process_check.h"

namespace facetcam {

/// With `record`, it keeps what playback needs. Throws InputError.
std::unique_ptr<ProcessCheck> makeArrayCheck(const Job& job, bool record);

} // namespace facetcam
