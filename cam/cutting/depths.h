#pragma once
#include "core/settings/settings.h"

namespace facetcam {

/// The fewest equal layers no thicker than `thickest`. Refuses an absurd number, naming the key.
int layerCount(double total, double thickest, const std::string& key);

/// Adds a warning for each depth of cut that is more than the whole depth, as a slip of the unit
/// makes it.
void warnOfHugeDepths(const Settings& job, double whole, std::vector<Problem>& warnings);

} // namespace facetcam
