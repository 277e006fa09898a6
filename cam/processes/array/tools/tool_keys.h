#pragma once
// The keys of an array's tools.

#include "core/settings/key.h"

namespace facetcam {

namespace keys::tool {
inline constexpr NumberKey width{"tool.width"};
inline constexpr AngleKey wedge{"tool.wedge"};
inline constexpr AngleKey sideClearance{"tool.side_clearance"};
inline constexpr AngleKey subClearance{"tool.sub_clearance"};
inline constexpr AngleKey edgeAngle{"tool.edge_angle"};
inline constexpr AngleKey noseAngle{"tool.nose_angle"};
inline constexpr Vec3Key offset{"tool.offset"};
} // namespace keys::tool

namespace keys::finishTool {
inline constexpr NumberKey width{"finish_tool.width"};
inline constexpr Vec3Key offset{"finish_tool.offset"};
} // namespace keys::finishTool

} // namespace facetcam
