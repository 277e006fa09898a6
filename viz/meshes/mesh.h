#pragma once
#include "core/design/design_surface.h"

#include <array>

namespace facetcam {

using Rgb = std::array<std::uint8_t, 3>;

/// Coloured convex faces and lines. Plain data, so that any thread can build it.
struct Mesh {
    struct Face {
        Vec3 normal;
        /// Its corners are `count` of `points` from `first` on, anticlockwise about the normal.
        std::uint32_t first;
        std::uint32_t count;
    };

    /// How a face looks at one corner. Between its corners that changes smoothly.
    struct Shading {
        Eigen::Vector3f normal;
        Rgb colour;
    };

    struct Line {
        Vec3 from;
        Vec3 to;
        Rgb colour;
    };

    struct Hit {
        Vec3 point;
        Vec3 normal;
        /// The corner of the face that is nearest to the point.
        Vec3 corner;
    };

    std::vector<Vec3> points;
    /// One for each point.
    std::vector<Shading> shadings;
    std::vector<Face> faces;
    std::vector<Line> lines;
    /// Whether the faces' backs are drawn too, as for a surface that is no closed solid.
    bool showsBacks = false;

    Polygon polygon(const Face& face) const {
        return {points.begin() + face.first, points.begin() + face.first + face.count};
    }

    /// These two add nothing for fewer than three corners.
    void addFace(const Polygon& corners, const Vec3& normal, Rgb colour,
                 const Vec3& shift = Vec3::Zero());
    void addShadedFace(std::span<const Vec3> corners, std::span<const Shading> looks,
                       const Vec3& normal);
    void addSolid(const Polyhedron& solid, Rgb colour);
    void addCylinder(const Vec3& from, const Vec3& to, double radius, Rgb colour);
    /// The polygon's edges, as lines.
    void addLoop(const Polygon& loop, Rgb colour);
    void place(const Placement& placement);
    /// The first face that a line of sight meets from its front. The line runs both ways from
    /// `through`, as a parallel view has no eye point.
    std::optional<Hit> hit(const Vec3& through, const Vec3& direction) const;
};

namespace colours {
constexpr Rgb stock{188, 195, 204};
constexpr Rgb cut{132, 192, 236};
/// Where a clipping plane opens a solid.
constexpr Rgb cap{236, 214, 172};
/// A path's cutting moves, the moves that link them, and its rapids. None is told from another by
/// red against green.
constexpr Rgb stroke{235, 90, 10};
constexpr Rgb link{35, 100, 230};
constexpr Rgb rapid{155, 80, 210};
constexpr Rgb design{0, 110, 120};
constexpr Rgb mark{215, 20, 120};
} // namespace colours

/// Three short lines that mark a point.
void addCross(Mesh& mesh, const Vec3& point, double arm);

} // namespace facetcam
