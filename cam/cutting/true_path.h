#pragma once
// Where a control's path leaves the straight lines of the program.
//
// Method: in a rapid each axis may run at its own top speed, so the path bends wherever one of
// them arrives; that is a dogleg. At a blended corner the velocity is taken to change steadily
// over a time t, which misses the corner by the change times t / 8.
//
// Invariant: a dogleg ends exactly where its move does. A corner's shift along X, Y and Z is never
// more than the blend tolerance that the program sets.
//
// Tolerance: a dogleg within 2.5 nm of the straight line counts as straight. Ours: positions with
// six decimals are rounded to 1 nm, so axes that should arrive together seldom quite do.

#include "cam/nc/reader/reading.h"

namespace facetcam {

/// The ends of the legs of a rapid's dogleg. Empty if the move is no rapid, or runs straight.
std::vector<Axes> doglegOf(const Machine& machine, const NcMove& move);

/// How a control rounds the corner between two moves.
struct RoundedCorner {
    /// From the corner to the middle of the curve that takes its place.
    Axes shift = Axes::Zero();
    /// How far X, Y and Z may pass from the corner, in any direction, in mm.
    double reach = 0;
    /// The part of that which comes from dropped points.
    double merging = 0;
    /// Whether the axes' accelerations stand in for a blend time that nothing gives.
    bool assumesAccelerations = false;
};

/// `after` must have an entry.
RoundedCorner roundedCorner(const Machine& machine, const NcMove& before, const NcMove& after);

} // namespace facetcam
