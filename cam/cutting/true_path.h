#pragma once
#include "cam/nc/reader/reading.h"

// Where a control's path leaves the straight lines of the program.
namespace facetcam {

/// The ends of the legs of a rapid whose axes each run at their own top speed. Empty if that path
/// is straight.
std::vector<Axes> doglegOf(const Machine& machine, const NcMove& move);

/// How a control rounds the corner between two moves.
struct RoundedCorner {
    /// From the corner to the middle of the curve that takes its place.
    Axes shift = Axes::Zero();
    /// How far X, Y and Z may pass from the corner, in any direction, in mm.
    double reach = 0;
    /// The part of that which comes from dropped points.
    double merging = 0;
    /// Whether nothing says how long the control takes, so that the axes' accelerations stand in
    /// for that.
    bool assumesAccelerations = false;
};

/// `after` must have an entry.
RoundedCorner roundedCorner(const Machine& machine, const NcMove& before, const NcMove& after);

} // namespace facetcam
