#pragma once
// A fast tool servo moves the tool in and out within each turn of the spindle, but has little
// stroke. Tilting the part on its chuck lessens what it needs (Precision Engineering Center, 2006).

#include "core/surfaces/surface.h"

namespace facetcam {

/// The surface after the part is tipped about the aperture's centre, so that it falls by these
/// angles toward +X and +Y.
Surface tilted(const Surface& surface, Angle towardX, Angle towardY);

/// The greatest range of height round any one ring.
double strokeOf(const Surface& surface, int rings = 32, int sectors = 720);

/// The angles for tilted() that give the least stroke.
std::pair<Angle, Angle> bestTilt(const Surface& surface);

} // namespace facetcam
