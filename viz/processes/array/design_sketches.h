#pragma once
// The dimensioned drawings that explain the design's keys, with the job's own values.
#include "core/settings/settings.h"
#include "viz/drawing/sketch.h"

namespace facetcam {

/// One cell: a prism in section, or a cube corner from above.
Sketch structureSketch(const Settings& job);
/// The view of the layout that shows this key: a few rows, or the whole area.
Sketch layoutSketch(const Settings& job, const std::string& key);
/// The stock in section on its fixture, along the axis that shows its base best.
Sketch stockSketch(const Settings& job);

} // namespace facetcam
