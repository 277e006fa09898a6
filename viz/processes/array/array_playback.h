#pragma once
#include "viz/process/playback.h"

namespace facetcam {

std::unique_ptr<Playback> arrayPlayback(const Verification& verification);

} // namespace facetcam
