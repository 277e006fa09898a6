#include "core/design/outline.h"

#include "core/base/message.h"
#include "core/design/artwork.h"
#include "core/design/design_keys.h"

namespace facetcam {
namespace {

/// For a convex outline, which holds an aperture if it holds all its corners.
template <class Test>
Outline byCorners(Test holds) {
    return [holds](const Polygon& aperture) {
        return std::all_of(aperture.begin(), aperture.end(), holds);
    };
}

/// 0 if the aperture lies round the origin.
double distanceToOrigin(const Polygon& aperture) {
    double least = infinity;
    bool around = true;
    for (std::size_t i = 0; i < aperture.size(); ++i) {
        const Vec3& from = aperture[i];
        const Vec3 edge = aperture[(i + 1) % aperture.size()] - from;
        const double nearestShare = std::clamp(-from.dot(edge) / edge.squaredNorm(), 0.0, 1.0);
        least = std::min(least, (from + edge * nearestShare).norm());
        around = around && from.cross(edge).z() > 0;
    }
    return around ? 0 : least;
}

/// Whether a ray from the point toward +X crosses the side from `a` to `b`.
bool rayCrossesSide(const Vec3& point, const Vec3& a, const Vec3& b) {
    if ((a.y() > point.y()) == (b.y() > point.y())) {
        return false;
    }
    const double crossingX = a.x() + (b.x() - a.x()) * (point.y() - a.y()) / (b.y() - a.y());
    return point.x() < crossingX;
}

Outline polygonOutline(const Settings& job) {
    Polygon corners;
    for (const auto& row : job.rows(keys::layout::points)) {
        corners.emplace_back(row[0], row[1], 0);
    }

    if (corners.size() < 3) {
        throw InputError(keys::layout::points, say("a polygon needs at least three corners"));
    }
    // Every cell is tried against every side, so their number has a limit. Ours.
    if (constexpr std::size_t mostCorners = 10000; corners.size() > mostCorners) {
        throw InputError(
            keys::layout::points,
            say("a polygon may have at most {} corners; use a picture for a finer outline",
                mostCorners));
    }

    return [corners](const Polygon& aperture) {
        // Inside, if its centre is and no side of the polygon passes through it.
        const Region inner = columnOver(aperture, -nanometre);
        const Box around = boundsOf(aperture);
        const Vec3 centre = meanOf(aperture);

        bool inside = false;
        for (std::size_t i = 0; i < corners.size(); ++i) {
            const Vec3& a = corners[i];
            const Vec3& b = corners[(i + 1) % corners.size()];
            if (rayCrossesSide(centre, a, b)) {
                inside = !inside;
            }
            // The side is clipped as a triangle with no area.
            if (around.intersects(Box(a).extend(b)) &&
                !covered({a, b, b}, inner, {.side = Vec3::UnitZ()}).empty()) {
                return false;
            }
        }
        return inside;
    };
}

Outline pictureOutline(const Settings& job, const Vec2& size, std::vector<Problem>& warnings) {
    const Artwork artwork = artworkOf(job, size);
    warnings.insert(warnings.end(), artwork.warnings.begin(), artwork.warnings.end());
    const auto marked = [marks = artwork.marks](const Vec3& point) {
        return marks(point.head<2>());
    };

    // Just inside the corners, so that a cell whose edge is the artwork's edge counts.
    const double inset = artwork.isExact ? 0.001 : 0.02;
    return [marked, inset](const Polygon& aperture) {
        const Vec3 centre = meanOf(aperture);
        const auto markedNear = [&](const Vec3& corner) {
            return marked(corner + inset * (centre - corner));
        };
        return marked(centre) && std::all_of(aperture.begin(), aperture.end(), markedNear);
    };
}

} // namespace

Schema outlineParameters() {
    using P = Parameter;
    const TextKey& outline = keys::layout::outline;
    Schema schema{
        P::choice(outline, phrase("Outline"),
                  {{"rectangle", phrase("Rectangle")},
                   {"circle", phrase("Circle")},
                   {"ring", phrase("Ring")},
                   {"polygon", phrase("Polygon")},
                   {"picture", phrase("Picture")},
                   {"list", phrase("List of positions")}},
                  phrase("Which cells of the area are kept. A circle is scaled to fit it.")),
        P::length(keys::layout::innerDiameter, phrase("Inner diameter"), 0, 2000,
                  phrase("The diameter of the ring's hole."))
            .needed(2.0)
            .when(outline, {"ring"}),
        P::length(keys::layout::points, phrase("Corners"), -1000, 1000,
                  phrase("The polygon's corners as x and y, from the layout's centre."))
            .needed(Numbers{-2, -2, 2, -2, 0, 2})
            .rowsOf(2)
            .when(outline, {"polygon"}),
        P::file(keys::layout::file, phrase("File"),
                phrase("An SVG, DXF or bitmap whose artwork gets cells, or a CSV list of the "
                       "cells' x and y from the layout's centre."))
            .when(outline, {"picture", "list"}),
    };
    appendFor(schema, artworkParameters(), outline, "picture");
    return schema;
}

Outline outlineOf(const Settings& job, const Vec2& size, std::vector<Problem>& warnings) {
    const std::string& kind = job.text(keys::layout::outline);
    if (kind == "polygon") {
        return polygonOutline(job);
    }
    if (kind == "picture") {
        return pictureOutline(job, size, warnings);
    }
    if (kind != "circle" && kind != "ring") {
        return [](const Polygon&) { return true; };
    }

    const double radius = size.minCoeff() / 2;
    const double hole = kind == "ring" ? job.number(keys::layout::innerDiameter) / 2 : 0;
    const Outline disc =
        byCorners([radius](const Vec3& corner) { return corner.norm() <= radius + nanometre; });
    return [disc, hole](const Polygon& aperture) {
        return disc(aperture) && distanceToOrigin(aperture) >= hole - nanometre;
    };
}

} // namespace facetcam
