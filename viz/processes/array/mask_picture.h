#pragma once
#include "core/settings/settings.h"
#include "viz/drawing/ink.h"

namespace facetcam {

/// The layout's area, with what its picture gives cells to filled in. Empty for a layout that has
/// no picture. Throws InputError.
Drawing maskPicture(const Settings& job);

} // namespace facetcam
