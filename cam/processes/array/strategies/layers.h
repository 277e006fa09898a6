#pragma once
// What the strategies share: their depths and feeds, and how those divide a cavity into layers.

#include "cam/processes/array/strategies/strategy.h"

namespace facetcam {

/// Depths in mm and feeds in mm/min for roughing and finishing, with the strategy's defaults.
Schema cuttingParameters(double roughDepth, double roughFeed, double finishDepth,
                         double finishFeed);

Parameter finishCutsParameter(double byDefault);

Parameter orderParameter();

Order orderOf(const Settings& job);
/// The finishing feed, or the roughing feed for any other operation.
double feedOf(const Settings& job, Operation operation);

/// The larger of the roughing and finishing depths.
double thickerLayer(const Settings& job);
/// Roughing, which takes the cavity moved by `lift` within `bounds`, then finishing.
std::vector<StageZone> roughThenFinish(const Settings& job, const Vec3& lift,
                                       const Region& bounds = {});
/// What roughing leaves on each facet, in nested layers.
double finishingAllowance(const Settings& job);

/// The allowance left after each layer of nested cuts, from the whole of `total` down to none.
std::vector<std::pair<double, Operation>> nestedAllowances(const Settings& job, double total);

int roughLayerCount(const std::vector<std::pair<double, Operation>>& allowances);

Figure roughLayersFigure(int count);

} // namespace facetcam
