#pragma once
#include "core/settings/settings.h"
#include "viz/drawing/sketch.h"

namespace facetcam {

Sketch structureSketch(const Settings& job);
Sketch layoutSketch(const Settings& job, const std::string& key);
Sketch stockSketch(const Settings& job);

} // namespace facetcam
