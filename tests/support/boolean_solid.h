#pragma once
#include "settings/settings.h"
#include "solid/solid.h"

namespace facetcam {

/// The oracle: the block less one extruded triangle a cell, by OpenCASCADE's boolean cut.
Solid prismsByBoolean(const Settings& job, const Design& design);
/// OpenCASCADE's check of the whole shape at once, which is too slow for large arrays.
bool passesFullCheck(const Solid& solid);

} // namespace facetcam
