#pragma once
#include "viz/process/process_view.h"

namespace facetcam {

/// The sketches, meshes, playback and studies of a turning job.
const ProcessView& turningView();

} // namespace facetcam
