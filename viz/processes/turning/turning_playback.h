#pragma once
#include "viz/process/playback.h"

namespace facetcam {

/// The verification must be of a turning job, and recorded.
std::unique_ptr<Playback> turningPlayback(const Verification& verification);

} // namespace facetcam
