#pragma once
#include "core/settings/key.h"

namespace facetcam {

namespace keys::process {
/// It stands apart from the other keys of its table because the design depends on it too:
/// a surface is fitted as finely as it asks.
inline constexpr NumberKey tolerance{"process.tolerance"};
} // namespace keys::process

} // namespace facetcam
