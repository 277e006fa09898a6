#pragma once
#include "core/geometry/polygon.h"

#include <cstdint>

namespace facetcam {

/// A bounded convex solid, or nothing.
class Polyhedron {
public:
    struct Face {
        Plane plane;
        /// Given by whoever made the face, and kept through clipping.
        int tag;
        std::uint32_t first;
        std::uint32_t count;
    };

    Polyhedron() = default;
    /// The top face comes first.
    explicit Polyhedron(const Box& box);

    bool empty() const { return faces_.empty(); }

    const std::vector<Vec3>& vertices() const { return vertices_; }

    const std::vector<Face>& faces() const { return faces_; }

    /// A face's vertex numbers, anticlockwise from outside.
    std::span<const std::uint32_t> corners(const Face& face) const {
        return {corners_.data() + face.first, face.count};
    }

    Polygon polygon(const Face& face) const;
    Region region() const;

    Box bounds() const { return boundsOf(vertices_); }

    double volume() const;
    double area(const Face& face) const;
    /// The least extent along any face's normal.
    double thickness() const;
    /// Whether no vertex is further inside the plane than `depth`.
    bool outside(const Plane& plane, double depth = onPlane) const;

    /// Keeps what is inside the plane. The new face, if there is one, gets the tag.
    void clip(const Plane& plane, int tag = -1);
    /// Keeps what is inside the region grown by `growth`. New faces are tagged with their plane's
    /// index.
    void clip(std::span<const Plane> region, double growth = 0);
    Polyhedron placed(const Placement& placement) const;

private:
    void closeWith(const Plane& plane, int tag, std::vector<std::uint32_t>& rim);
    std::vector<Vec3> vertices_;
    std::vector<Face> faces_;
    std::vector<std::uint32_t> corners_;
};

/// The four upright walls of a placed box.
Region sidesOf(const Box& box, const Placement& placement = {});

/// Convex pieces that together are `solid` less the region grown by `growth`.
std::vector<Polyhedron> difference(const Polyhedron& solid, std::span<const Plane> region,
                                   double growth = 0);

/// The same, given the part that the two have in common.
std::vector<Polyhedron> withoutPart(const Polyhedron& solid, const Polyhedron& common);

struct DeepestPoint {
    double depth = 0;
    Vec3 point = Vec3::Zero();
};

/// The solid's point that lies furthest inside the region. The depth is 0 unless it exceeds
/// `atLeast`.
DeepestPoint deepestPoint(const Polyhedron& solid, std::span<const Plane> region,
                          double atLeast = 0);

} // namespace facetcam
