#pragma once
#include "settings/settings.h"

namespace facetcam {

/// The keys of `tool`, `process` and `servo` in a turning job.
Schema turningParameters();
/// Its own keys of `setup`.
Schema chuckParameters();
bool usesServo(const Settings& job);

} // namespace facetcam
