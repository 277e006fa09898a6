#pragma once
#include "core/cad/solid.h"
#include "core/surfaces/roller.h"
#include "core/surfaces/surface.h"

namespace facetcam {

/// One B-spline face over the aperture, and how far it lies from the surface at most.
std::pair<Solid, double> faceOf(const Surface& surface);
/// A cylinder less its lenslets, by a boolean cut. Throws InputError if there are too many.
Solid solidOf(const RollerLenses& roller, double length);

} // namespace facetcam
