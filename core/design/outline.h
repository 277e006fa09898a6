#pragma once
#include "core/geometry/polygon.h"
#include "core/settings/settings.h"

#include <functional>

namespace facetcam {

/// Whether a whole aperture, given about the area's centre, lies in the outline.
using Outline = std::function<bool(const Polygon&)>;

/// The keys of `layout` that choose which cells of the area are kept.
Schema outlineParameters();
/// The job's outline, within a usable area of that size. Throws InputError.
Outline outlineOf(const Settings& job, const Vec2& size, std::vector<Problem>& warnings);

} // namespace facetcam
