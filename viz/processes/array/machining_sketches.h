#pragma once
// The dimensioned drawings that explain the keys of the tool and the process.
#include "core/settings/settings.h"
#include "viz/drawing/sketch.h"

namespace facetcam {

/// The view of the tool that shows this key.
Sketch toolSketch(const Settings& job, const std::string& key);
/// The depths and heights of a cut in layers, not to scale, and labelled with the job's values.
Sketch processSketch(const Settings& job);

} // namespace facetcam
