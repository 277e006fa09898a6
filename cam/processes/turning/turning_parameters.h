#pragma once
#include "core/settings/settings.h"

namespace facetcam {

/// The keys of `tool`, `process` and `servo` in a turning job.
Schema turningParameters();
/// Its own keys of `setup`.
Schema chuckParameters();

} // namespace facetcam
