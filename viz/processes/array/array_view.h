#pragma once
#include "viz/process/process_view.h"

namespace facetcam {

/// All that is drawn of an array job: sketches, the part, playback and optical studies.
const ProcessView& arrayView();

} // namespace facetcam
