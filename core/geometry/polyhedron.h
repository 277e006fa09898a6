// Convex solids. A faceted diamond, its sweep along a straight move and each cavity of a design are
// all convex, so cutting and checking an array come down to clipping these by planes.
//
// Method: a solid starts as a box and is clipped by one plane at a time. Each vertex is classed
// once as inside, on or outside the plane, each face is trimmed by those classes, and a new face
// closes the hole. What is not convex, such as a difference, is a list of convex pieces.
//
// Invariant: a solid is empty or has at least four faces, whose corners run anticlockwise from
// outside. Faces share their vertices by number, so two cannot disagree about an edge. A face
// keeps the plane that made it and is never fitted to its corners, so even a sliver's normal holds.
//
// Tolerance: a vertex within `onPlane` (1e-10 mm) of a plane counts as on it. A tool finishes a
// facet by moving in that facet's own plane, so planes that coincide but for rounding are the usual
// case, and must cut off nothing. Doubles near 100 mm lie about 1e-14 mm apart, and parts are
// judged to 1e-6 mm: the tolerance is four orders of magnitude from each.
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
        /// Where its corners lie in the solid's list of them; corners() reads them.
        std::uint32_t first;
        std::uint32_t count;
    };

    Polyhedron() = default;
    /// The top face comes first, then the bottom. A box no thicker than `onPlane` gives nothing.
    explicit Polyhedron(const Box& box);

    bool empty() const { return faces_.empty(); }

    const std::vector<Vec3>& vertices() const { return vertices_; }

    const std::vector<Face>& faces() const { return faces_; }

    /// A face's vertex numbers, anticlockwise from outside.
    std::span<const std::uint32_t> corners(const Face& face) const {
        return {corners_.data() + face.first, face.count};
    }

    Polygon polygon(const Face& face) const;
    /// The faces' planes, in the faces' order.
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
    /// Keeps what is inside the region grown by `growth`.
    /// New faces are tagged with their plane's index.
    void clip(std::span<const Plane> region, double growth = 0);
    Polyhedron placed(const Placement& placement) const;

private:
    /// Adds the face that closes a cut. `rim` holds its vertices in any order, and is sorted.
    void closeWith(const Plane& plane, int tag, std::vector<std::uint32_t>& rim);

    std::vector<Vec3> vertices_;
    std::vector<Face> faces_;
    /// The vertex numbers of all faces, one face after another.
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

/// The solid's point that lies furthest inside the region, as a tool's does at the worst of a cut.
/// The depth is from the region's nearest plane, and is 0 unless it exceeds `atLeast`.
DeepestPoint deepestPoint(const Polyhedron& solid, std::span<const Plane> region,
                          double atLeast = 0);

} // namespace facetcam
