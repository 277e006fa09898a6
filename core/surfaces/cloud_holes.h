#pragma once
// Finds where a point cloud has no points, though it has them all round.
//
// Method: each probe of a fine grid measures its distance to the nearest point. A hole is where
// that is three times what nine probes in ten see elsewhere, and also well above the spacing of the
// points round it. The first test lets scan lines and random points pass, and the second a cloud
// that is merely coarser in one part.
//
// Invariant: in a square grid, a gap of 3 by 3 points or more is a hole, and one missing point is
// none. The factors are ours.

#include "core/geometry/algebra.h"

#include <optional>

namespace facetcam {

struct CloudHole {
    Vec2 centre;
    /// To the nearest point.
    double radius;
};

struct CloudGaps {
    /// The furthest that a place lies from its nearest point.
    double widest;
    /// The widest of the gaps that are holes.
    std::optional<CloudHole> hole;
};

/// Within that distance of the origin.
CloudGaps gapsAmong(const std::vector<Vec3>& points, double radius);

} // namespace facetcam
