#pragma once
#include "viz/process/playback.h"

namespace facetcam {

std::unique_ptr<Playback> turningPlayback(const Verification& verification);

} // namespace facetcam
