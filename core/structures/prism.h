#pragma once
#include "core/structures/structure.h"

namespace facetcam {

/// A right triangular prism's cavity, about the centre of its aperture: a V between two upright
/// end walls, after Hamilton (2016). Its root runs along X.
struct Prism {
    explicit Prism(const Settings& job);

    /// The aperture along Y, and along X.
    double base;
    double width;
    /// Between facet 1 and the top face.
    Angle beta;
    /// The angle between the facets, less 90°.
    Angle apexError;
    Vec3 apex;
    /// From the apex up facet 1, which is at low Y, and up facet 2.
    Vec3 up1;
    Vec3 up2;

    /// The root of the V that leaves `allowance` on both facets.
    Vec3 root(double allowance) const { return apex + (up1 + up2) * (allowance / apexError.cos()); }
};

Structure prismStructure();

} // namespace facetcam
