#pragma once
#include "cam/cutting/rig.h"
#include "cam/machine/machine.h"
#include "viz/drawing/ink.h"

namespace facetcam {

/// The stock on its workholding, with the work origin and the machine's zero, from two sides. The
/// rotaries are at zero.
std::array<Drawing, 2> mountedStockDrawings(const Rig& rig);

/// A diamond as it stands in the machine, with its cutting edges and its touch-off point, from two
/// sides.
std::array<Drawing, 2> mountedToolDrawings(const Rig& rig, int cutter, const Machine& machine);

} // namespace facetcam
