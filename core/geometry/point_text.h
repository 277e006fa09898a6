#pragma once
#include "core/geometry/algebra.h"

#include <string>

namespace facetcam {

/// X, Y and Z to four decimals, with no negative zero.
std::string pointText(const Vec3& point);

} // namespace facetcam
