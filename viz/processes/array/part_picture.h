#pragma once
#include "cam/process/job.h"
#include "core/design/design_surface.h"
#include "core/settings/settings.h"
#include "viz/drawing/ink.h"

namespace facetcam {

/// The part from above, shaded by the slope of its faces; of a large array, only the
/// middle. Throws InputError.
Drawing arrayPicture(const Settings& job);

/// The footprint that holds about `cells` cells round a point, or nothing if the design has
/// no more cells than that.
std::optional<Box> windowAround(const Design& design, const Vec3& centre, double cells);

} // namespace facetcam
