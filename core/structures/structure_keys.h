#pragma once
// The keys of the structures.

#include "core/settings/key.h"

namespace facetcam {

namespace keys::structure {
inline constexpr TextKey kind{"structure.kind"};
inline constexpr NumberKey base{"structure.base"};
inline constexpr NumberKey width{"structure.width"};
inline constexpr AngleKey beta{"structure.beta"};
inline constexpr AngleKey apexError{"structure.apex_error"};
inline constexpr NumberKey diameter{"structure.diameter"};
inline constexpr Vec3Key dihedralError{"structure.dihedral_error"};
inline constexpr NumberKey side{"structure.side"};
} // namespace keys::structure

} // namespace facetcam
