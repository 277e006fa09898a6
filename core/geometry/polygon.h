// Flat convex polygons in space, and what a convex region covers or leaves of them.
//
// Method: a polygon is clipped by one plane at a time . A region is
// subtracted by splitting off what lies outside each of its planes in turn.
//
// Invariant: every piece is convex, lies in the plane of the polygon that it came from and keeps
// its winding. Pieces do not overlap, and a polygon that the region misses stays whole.
//
// Tolerance: a corner within it of a plane counts as on the plane, and is kept as it is. Facets
// of neighbouring cavities share edges and planes by design, so a test of the bare sign would turn
// rounding noise into slivers. The default, `onPlane`, is far above that noise and far below the
// nanometre to which a part is judged.
#pragma once
#include "core/geometry/algebra.h"

namespace facetcam {

/// Flat and convex; anticlockwise seen from outside the material.
using Polygon = std::vector<Vec3>;

inline Polygon movedPolygon(Polygon polygon, const Vec3& by) {
    for (Vec3& corner : polygon) {
        corner += by;
    }
    return polygon;
}

/// The normal, scaled to the area. Holds for concave loops too.
Vec3 areaVector(std::span<const Vec3> loop);

/// What lies over or under an outline that runs anticlockwise in plan, grown by `growth`.
Region columnOver(const Polygon& outline, double growth = 0);

/// The part inside the plane; empty when no corner is further in than `tolerance`.
Polygon clipped(const Polygon& polygon, const Plane& plane, double tolerance = onPlane);

/// Settles what a region covers of a polygon that lies in one of the region's own planes.
struct Contact {
    /// The region covers the polygon when it holds what lies on this side.
    Vec3 side;
    /// Whether it also does when it lies on the other side.
    bool eitherSide = false;
    double tolerance = onPlane;
};

/// The part of the polygon in the region.
Polygon covered(Polygon polygon, std::span<const Plane> region, const Contact& contact);

/// Replaces the pieces by convex pieces of what the region does not cover.
void subtractRegion(std::vector<Polygon>& pieces, std::span<const Plane> region,
                    const Contact& contact);

} // namespace facetcam
