#pragma once
// The keys that the jobs of several processes have. Each process describes them in its own way.

#include "cam/machine/machine_keys.h"
#include "core/settings/key.h"
#include "core/settings/tolerance_key.h"

namespace facetcam {

namespace keys {
inline constexpr TextKey name{"name"};
inline constexpr TextKey kind{"kind"};
} // namespace keys

namespace keys::stock {
inline constexpr TextKey material{"stock.material"};
} // namespace keys::stock

namespace keys::tool {
inline constexpr TextKey kind{"tool.kind"};
inline constexpr AngleKey clearance{"tool.clearance"};
inline constexpr NumberKey length{"tool.length"};
inline constexpr Vec3Key shank{"tool.shank"};
inline constexpr Vec3Key holder{"tool.holder"};
} // namespace keys::tool

namespace keys::finishTool {
inline constexpr FlagKey enabled{"finish_tool.enabled"};
} // namespace keys::finishTool

namespace keys::process {
inline constexpr TextKey strategy{"process.strategy"};
inline constexpr NumberKey roughDepth{"process.rough_depth"};
inline constexpr NumberKey finishDepth{"process.finish_depth"};
inline constexpr NumberKey maxDepth{"process.max_depth"};
inline constexpr NumberKey drop{"process.drop"};
inline constexpr NumberKey clearanceHeight{"process.clearance_height"};
inline constexpr NumberKey rapidFeed{"process.rapid_feed"};
} // namespace keys::process

namespace keys::setup {
inline constexpr Vec3Key origin{"setup.origin"};
inline constexpr NumberKey chuckDiameter{"setup.chuck_diameter"};
inline constexpr NumberKey jawHeight{"setup.jaw_height"};
inline constexpr Vec3Key fixtureSize{"setup.fixture_size"};
} // namespace keys::setup

} // namespace facetcam
