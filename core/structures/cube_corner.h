#pragma once
// A cube corner is three flat facets at right angles, which send light back the way it came.

#include "core/structures/structure.h"

#include <array>

namespace facetcam {

/// A hexagonal cube corner's cavity, an octant, about the centre of its aperture.
struct CubeCorner {
    explicit CubeCorner(const Settings& job);

    /// Of the hexagon, from corner to corner.
    double diameter;
    Vec3 apex;
    /// The facets' normals, into the cavity.
    /// Facet 3's has no Y part, so that a row's third facets share a plane.
    std::array<Vec3, 3> normals;
    /// From the apex upward. Edge i is the one that facet i lacks.
    std::array<Vec3, 3> edges;

    /// The apex of the octant that leaves `allowance` on every facet.
    Vec3 root(double allowance) const;
};

/// Shared by the hexagonal and the triangular cube corner.
Parameter dihedralErrorParameter();
Structure hexagonalStructure();

} // namespace facetcam
