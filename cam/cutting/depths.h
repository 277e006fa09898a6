#pragma once
#include "core/settings/settings.h"

namespace facetcam {

/// The fewest equal layers no thicker than `thickest`. Refuses an absurd number, naming the key.
int layerCount(double total, double thickest, const std::string& key);

/// Warns of each depth of cut that exceeds the whole depth, which suggests a slip of the unit.
void warnOfHugeDepths(const Settings& job, double whole, std::vector<Problem>& warnings);

} // namespace facetcam
