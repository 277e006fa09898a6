#pragma once
#include "viz/process/playback.h"

namespace facetcam {

/// The verification must be an array's, made with `record`.
std::unique_ptr<Playback> arrayPlayback(const Verification& verification);

} // namespace facetcam
