#pragma once
#include "core/settings/settings.h"
#include "viz/drawing/sketch.h"

namespace facetcam {

Sketch turningSketch(const Settings& job, const std::string& key);

} // namespace facetcam
