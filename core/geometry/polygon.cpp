#include "core/geometry/polygon.h"

namespace facetcam {
namespace {

bool liesIn(const Polygon& polygon, const Plane& plane, double tolerance) {
    return std::all_of(polygon.begin(), polygon.end(),
                       [&](const Vec3& p) { return std::abs(plane.distance(p)) <= tolerance; });
}

/// Whether the polygon is outside the plane, or meets it only with an edge or a corner.
bool touchesFromOutside(const Polygon& polygon, const Plane& plane, double tolerance) {
    const double leastDistance = -reach(polygon, -plane.normal) - plane.offset;
    return leastDistance >= -tolerance && !liesIn(polygon, plane, tolerance);
}

} // namespace

Vec3 areaVector(std::span<const Vec3> loop) {
    // A fan of triangles from the first corner. Those that run backwards cancel what is outside.
    Vec3 sum = Vec3::Zero();
    for (std::size_t i = 2; i < loop.size(); ++i) {
        sum += (loop[i - 1] - loop[0]).cross(loop[i] - loop[0]);
    }
    return sum / 2;
}

Region columnOver(const Polygon& outline, double growth) {
    Region walls;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Vec3 side = outline[(i + 1) % outline.size()] - outline[i];
        const Vec3 outward = side.cross(Vec3::UnitZ());
        walls.push_back(Plane::through(outline[i], outward).grown(growth));
    }
    return walls;
}

Polygon clipped(const Polygon& polygon, const Plane& plane, double tolerance) {
    // One plane adds at most one corner to a convex polygon.
    Polygon result;
    result.reserve(polygon.size() + 1);

    bool anyInside = false;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Vec3& a = polygon[i];
        const Vec3& b = polygon[(i + 1) % polygon.size()];
        const double da = plane.distance(a);
        const double db = plane.distance(b);

        anyInside = anyInside || da < -tolerance;
        if (da <= tolerance) {
            result.push_back(a);
        }

        // An edge with an end on the plane needs no new corner, since that end serves.
        const bool crosses = std::min(da, db) < -tolerance && std::max(da, db) > tolerance;
        if (crosses) {
            const double share = da / (da - db);
            result.emplace_back(a + (b - a) * share);
        }
    }

    if (!anyInside || result.size() < 3) {
        result.clear();
    }
    return result;
}

Polygon covered(Polygon polygon, std::span<const Plane> region, const Contact& contact) {
    for (const Plane& plane : region) {
        if (!liesIn(polygon, plane, contact.tolerance)) {
            polygon = clipped(polygon, plane, contact.tolerance);
        } else if (!contact.eitherSide && plane.normal.dot(contact.side) > 0) {
            // The region ends at the polygon, and the side that counts is beyond it.
            polygon.clear();
        }
        if (polygon.empty()) {
            break;
        }
    }
    return polygon;
}

void subtractRegion(std::vector<Polygon>& pieces, std::span<const Plane> region,
                    const Contact& contact) {
    std::vector<Polygon> kept;
    for (Polygon& piece : pieces) {
        // A piece that the region misses stays whole, or every neighbour's planes would shred it.
        const bool apart = std::any_of(region.begin(), region.end(), [&](const Plane& plane) {
            return touchesFromOutside(piece, plane, contact.tolerance);
        });
        if (apart || covered(piece, region, contact).empty()) {
            kept.push_back(std::move(piece));
            continue;
        }

        // What is left of the piece after the last plane is the covered part, and is dropped.
        for (const Plane& plane : region) {
            Polygon outside = clipped(piece, plane.flipped(), contact.tolerance);
            if (!outside.empty()) {
                kept.push_back(std::move(outside));
                piece = clipped(piece, plane, contact.tolerance);
            }
        }
    }

    pieces = std::move(kept);
}

} // namespace facetcam
