#pragma once
// The keys that only a turning job has.

#include "core/settings/key.h"

namespace facetcam {

namespace keys::tool {
inline constexpr NumberKey radius{"tool.radius"};
inline constexpr AngleKey rake{"tool.rake"};
inline constexpr AngleKey window{"tool.window"};
} // namespace keys::tool

namespace keys::process {
inline constexpr NumberKey rpm{"process.rpm"};
inline constexpr NumberKey feedPerRev{"process.feed_per_rev"};
inline constexpr NumberKey roughFeedPerRev{"process.rough_feed_per_rev"};
inline constexpr TextKey tilt{"process.tilt"};
inline constexpr FlagKey allowUnreached{"process.allow_unreached"};
inline constexpr TextKey spacing{"process.spacing"};
inline constexpr IntegerKey pointsPerRev{"process.points_per_rev"};
inline constexpr NumberKey arcLength{"process.arc_length"};
inline constexpr FlagKey refine{"process.refine"};
} // namespace keys::process

namespace keys::servo {
inline constexpr NumberKey stroke{"servo.stroke"};
inline constexpr NumberKey speed{"servo.speed"};
inline constexpr IntegerKey rings{"servo.rings"};
inline constexpr IntegerKey sectors{"servo.sectors"};
inline constexpr TextKey response{"servo.response"};
inline constexpr NumberKey frequency{"servo.frequency"};
inline constexpr NumberKey damping{"servo.damping"};
inline constexpr NumberKey delay{"servo.delay"};
inline constexpr TextKey file{"servo.file"};
inline constexpr NumberKey gainLimit{"servo.gain_limit"};
} // namespace keys::servo

} // namespace facetcam
