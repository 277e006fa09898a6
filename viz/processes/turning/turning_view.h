#pragma once
#include "viz/process/process_view.h"

namespace facetcam {

const ProcessView& turningView();

} // namespace facetcam
