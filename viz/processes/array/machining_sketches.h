#pragma once
#include "core/settings/settings.h"
#include "viz/drawing/sketch.h"

namespace facetcam {

/// The view of the tool that shows this key.
Sketch toolSketch(const Settings& job, const std::string& key);
Sketch processSketch(const Settings& job);

} // namespace facetcam
