#pragma once
#include "core/settings/settings.h"

namespace facetcam {

/// Rings of spherical lenslets sunk in a roller whose axis is Z. The first of each ring lies on +X.
struct RollerLenses {
    /// Throws InputError.
    explicit RollerLenses(const Settings& job);

    double rollerRadius;
    double lensRadius;
    /// A lenslet's diameter along the roller, and how far its vertex lies below the roller's side.
    double aperture;
    double depth;
    /// Along the axis, and round the roller.
    double ringPitch;
    double pitch;
    int rings;
    int perRing;

    /// About the axis, from one lenslet of a ring to the next.
    Angle step() const { return Angle::fromRadians(pitch / rollerRadius); }

    /// How far from the axis the spheres' centres lie.
    double centreRadius() const { return rollerRadius - depth + lensRadius; }

    /// From the roller's middle.
    double ringZ(int ring) const { return (ring - (rings - 1) / 2.0) * ringPitch; }

    /// How much wider than the pitch the last gap of a ring is.
    double seam() const { return 2 * std::numbers::pi * rollerRadius - perRing * pitch; }
};

/// The keys of `surface` for lenses on a roller.
Schema rollerParameters();

} // namespace facetcam
