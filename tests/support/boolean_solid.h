#pragma once
#include "core/cad/solid.h"
#include "core/design/design.h"
#include "core/settings/settings.h"

namespace facetcam {

/// The oracle: the block less one extruded triangle a cell, by OpenCASCADE's boolean cut.
Solid prismsByBoolean(const Settings& job, const Design& design);
/// OpenCASCADE's check of the whole shape at once, which is too slow for large arrays.
bool passesFullCheck(const Solid& solid);

} // namespace facetcam
