#pragma once
#include "viz/process/process_view.h"

namespace facetcam {

const ProcessView& arrayView();

} // namespace facetcam
