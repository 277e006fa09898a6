#pragma once
// The keys of the optics.

#include "core/settings/key.h"

namespace facetcam {

namespace keys::optics {
inline constexpr TextKey mode{"optics.mode"};
inline constexpr NumberKey index{"optics.index"};
inline constexpr NumberKey thickness{"optics.thickness"};
inline constexpr AngleKey acceptance{"optics.acceptance"};
inline constexpr IntegerKey rays{"optics.rays"};
inline constexpr IntegerKey seed{"optics.seed"};
inline constexpr AngleKey sourceSize{"optics.source_size"};
inline constexpr AngleKey detectorSize{"optics.detector_size"};
inline constexpr AngleKey vertical{"optics.vertical"};
inline constexpr TextKey limits{"optics.limits"};
} // namespace keys::optics

} // namespace facetcam
