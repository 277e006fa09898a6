#pragma once
#include "core/structures/structure.h"

namespace facetcam {

/// The triangular cube corner that three sets of V-grooves leave standing.
/// Dihedral errors change the directions of the sets and the one angle that all grooves share,
/// so one tool still cuts them all.
struct Pyramid {
    explicit Pyramid(const Settings& job);

    /// The base has corners at the origin, at `side` along Y, and at `third`.
    double side;
    Vec3 third;
    /// Under the apex.
    Vec3 centre;
    double height;
    /// Between a groove's two walls.
    Angle grooveAngle;
};

Structure triangularStructure();

} // namespace facetcam
