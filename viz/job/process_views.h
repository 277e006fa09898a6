#pragma once
#include "viz/process/process_view.h"

namespace facetcam {

/// The pictures of the job's process.
const ProcessView& viewOf(const Settings& job);

} // namespace facetcam
