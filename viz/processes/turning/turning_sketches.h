#pragma once
#include "core/settings/settings.h"
#include "viz/drawing/sketch.h"

namespace facetcam {

/// The drawing that explains a key: of the tool, of the spiral's turns, or of the blank.
Sketch turningSketch(const Settings& job, const std::string& key);

} // namespace facetcam
