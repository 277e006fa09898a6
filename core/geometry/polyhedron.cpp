#include "core/geometry/polyhedron.h"

#include <algorithm>

namespace facetcam {
namespace {

/// Rises with the angle of (x, y), which is all that sorting needs of atan2.
double pseudoAngle(double x, double y) {
    const double size = std::abs(x) + std::abs(y);
    if (size == 0) {
        return 0;
    }
    return std::copysign(1 - x / size, y);
}

/// The new vertex where the edge between two old ones passes through the plane.
struct Crossing {
    std::uint32_t inner;
    std::uint32_t outer;
    std::uint32_t vertex;
};

/// Clipping is the inner loop of verification, so its lists are reused.
struct ClipScratch {
    /// Of each old vertex from the plane: negative inside, and exactly 0 on it.
    std::vector<double> distances;
    /// The new number of each old vertex that is kept.
    std::vector<std::uint32_t> renumbered;
    /// The new vertices that lie on the plane.
    std::vector<std::uint32_t> rim;
    std::vector<std::uint32_t> corners;
    std::vector<Crossing> crossings;
    std::vector<Vec3> vertices;

    /// Starts the new lists with the old vertices that are not outside.
    void keepVertices(const std::vector<Vec3>& old) {
        vertices.clear();
        rim.clear();
        corners.clear();
        crossings.clear();
        renumbered.resize(old.size());

        for (std::size_t i = 0; i < old.size(); ++i) {
            if (distances[i] <= 0) {
                renumbered[i] = add(old[i], distances[i] == 0);
            }
        }
    }

    /// Appends the corners of what is left of a face.
    void trimFace(std::span<const std::uint32_t> face, const std::vector<Vec3>& old) {
        std::uint32_t a = face.back();
        for (const std::uint32_t b : face) {
            const bool crosses = distances[a] * distances[b] < 0;
            if (crosses) {
                corners.push_back(distances[a] < 0 ? crossing(a, b, old) : crossing(b, a, old));
            }
            if (distances[b] <= 0) {
                corners.push_back(renumbered[b]);
            }
            a = b;
        }
    }

    /// Returns the vertex's new number.
    std::uint32_t add(const Vec3& vertex, bool onRim) {
        const auto number = static_cast<std::uint32_t>(vertices.size());
        vertices.push_back(vertex);
        if (onRim) {
            rim.push_back(number);
        }
        return number;
    }

    /// Two faces meet at each edge, and both must get the same vertex.
    std::uint32_t crossing(std::uint32_t inner, std::uint32_t outer, const std::vector<Vec3>& old) {
        for (const Crossing& known : crossings) {
            if (known.inner == inner && known.outer == outer) {
                return known.vertex;
            }
        }

        const double share = distances[inner] / (distances[inner] - distances[outer]);
        const Vec3 point = old[inner] + (old[outer] - old[inner]) * share;
        const std::uint32_t vertex = add(point, true);
        crossings.push_back({.inner = inner, .outer = outer, .vertex = vertex});
        return vertex;
    }
};

} // namespace

Polyhedron::Polyhedron(const Box& box) {
    if (box.isEmpty() || box.sizes().minCoeff() <= onPlane) {
        return;
    }

    // Bits 0, 1 and 2 of a corner's number say whether it is at the high end of X, Y and Z.
    for (int i = 0; i < 8; ++i) {
        vertices_.push_back(box.corner(static_cast<Box::CornerType>(i)));
    }

    // Four corners each for the faces toward +Z, -Z, +Y, -Y, +X and -X.
    corners_ = {4, 5, 7, 6, 0, 2, 3, 1, 2, 6, 7, 3, 0, 1, 5, 4, 1, 3, 7, 5, 0, 4, 6, 2};
    for (std::uint32_t i = 0; i < 6; ++i) {
        const Vec3 normal = Vec3::Unit(2 - i / 2) * (i % 2 == 0 ? 1 : -1);
        const Plane plane = Plane::through(vertices_[corners_[4 * i]], normal);
        faces_.push_back({.plane = plane, .tag = -1, .first = 4 * i, .count = 4});
    }
}

Polygon Polyhedron::polygon(const Face& face) const {
    Polygon result;
    result.reserve(face.count);
    for (const auto corner : corners(face)) {
        result.push_back(vertices_[corner]);
    }
    return result;
}

Region Polyhedron::region() const {
    Region result;
    result.reserve(faces_.size());
    for (const Face& face : faces_) {
        result.push_back(face.plane);
    }
    return result;
}

double Polyhedron::area(const Face& face) const {
    return areaVector(polygon(face)).norm();
}

double Polyhedron::volume() const {
    // Each face is the base of a pyramid with its tip at the first vertex.
    double sum = 0;
    for (const Face& face : faces_) {
        sum -= area(face) * face.plane.distance(vertices_[0]);
    }
    return sum / 3;
}

double Polyhedron::thickness() const {
    if (empty()) {
        return 0;
    }

    double least = infinity;
    for (const Face& face : faces_) {
        const double extent = face.plane.offset + reach(vertices_, -face.plane.normal);
        least = std::min(least, extent);
    }
    return least;
}

bool Polyhedron::outside(const Plane& plane, double depth) const {
    return std::none_of(vertices_.begin(), vertices_.end(),
                        [&](const Vec3& v) { return plane.distance(v) < -depth; });
}

void Polyhedron::clip(const Plane& plane, int tag) {
    thread_local ClipScratch threadScratch;
    ClipScratch& scratch = threadScratch;

    scratch.distances.clear();
    bool anyInside = false;
    bool anyOutside = false;
    for (const Vec3& vertex : vertices_) {
        const double distance = plane.distance(vertex);
        scratch.distances.push_back(std::abs(distance) <= onPlane ? 0 : distance);
        anyInside = anyInside || distance < -onPlane;
        anyOutside = anyOutside || distance > onPlane;
    }

    // A plane that only touches the solid takes all of it or none.
    if (!anyInside) {
        *this = Polyhedron();
        return;
    }
    if (!anyOutside) {
        return;
    }

    scratch.keepVertices(vertices_);
    std::size_t keptFaces = 0;
    for (const Face& face : faces_) {
        const auto first = static_cast<std::uint32_t>(scratch.corners.size());
        scratch.trimFace(corners(face), vertices_);
        const auto count = static_cast<std::uint32_t>(scratch.corners.size()) - first;
        if (count >= 3) {
            faces_[keptFaces++] = {
                .plane = face.plane, .tag = face.tag, .first = first, .count = count};
        } else {
            scratch.corners.resize(first);
        }
    }

    faces_.resize(keptFaces);
    vertices_ = scratch.vertices;
    corners_ = scratch.corners;
    closeWith(plane, tag, scratch.rim);
}

void Polyhedron::closeWith(const Plane& plane, int tag, std::vector<std::uint32_t>& rim) {
    if (rim.size() >= 3) {
        Vec3 centre = Vec3::Zero();
        for (const auto vertex : rim) {
            centre += vertices_[vertex];
        }
        centre /= static_cast<double>(rim.size());

        // The rim is convex, so the angle about its centre puts it in order.
        const Vec3 u = plane.normal.unitOrthogonal();
        const Vec3 v = plane.normal.cross(u);
        const auto angle = [&](std::uint32_t i) {
            return pseudoAngle(u.dot(vertices_[i] - centre), v.dot(vertices_[i] - centre));
        };
        std::sort(rim.begin(), rim.end(),
                  [&](std::uint32_t a, std::uint32_t b) { return angle(a) < angle(b); });

        faces_.push_back({.plane = plane,
                          .tag = tag,
                          .first = static_cast<std::uint32_t>(corners_.size()),
                          .count = static_cast<std::uint32_t>(rim.size())});
        corners_.insert(corners_.end(), rim.begin(), rim.end());
    }

    // Fewer faces than a tetrahedron's enclose nothing.
    if (faces_.size() < 4) {
        *this = Polyhedron();
    }
}

void Polyhedron::clip(std::span<const Plane> region, double growth) {
    for (std::size_t i = 0; i < region.size() && !empty(); ++i) {
        clip(region[i].grown(growth), static_cast<int>(i));
    }
}

Polyhedron Polyhedron::placed(const Placement& placement) const {
    Polyhedron result = *this;
    for (Vec3& vertex : result.vertices_) {
        vertex = placement(vertex);
    }
    for (Face& face : result.faces_) {
        const Plane turned{.normal = placement.turn * face.plane.normal,
                           .offset = face.plane.offset};
        face.plane = turned.moved(placement.shift);
    }
    return result;
}

Region sidesOf(const Box& box, const Placement& placement) {
    const Region all = Polyhedron(box).placed(placement).region();
    // The top and the bottom come first.
    return {all.begin() + 2, all.end()};
}

std::vector<Polyhedron> difference(const Polyhedron& solid, std::span<const Plane> region,
                                   double growth) {
    Polyhedron common = solid;
    common.clip(region, growth);
    if (common.empty()) {
        return {solid};
    }
    return withoutPart(solid, common);
}

std::vector<Polyhedron> withoutPart(const Polyhedron& solid, const Polyhedron& common) {
    // Only planes that bound the common part need to split. The largest goes first, which leaves
    // the fewest slivers.
    std::vector<std::pair<double, Plane>> splits;
    for (const auto& face : common.faces()) {
        if (!solid.outside(face.plane.flipped())) {
            splits.emplace_back(common.area(face), face.plane);
        }
    }
    std::stable_sort(splits.begin(), splits.end(),
                     [](const auto& a, const auto& b) { return a.first > b.first; });

    std::vector<Polyhedron> pieces;
    Polyhedron rest = solid;
    for (const auto& [area, plane] : splits) {
        Polyhedron piece = rest;
        piece.clip(plane.flipped());
        if (!piece.empty()) {
            pieces.push_back(std::move(piece));
        }
        rest.clip(plane);
    }
    return pieces;
}

DeepestPoint deepestPoint(const Polyhedron& solid, std::span<const Plane> region, double atLeast) {
    // Planes whose unit normals differ by no more than this count as parallel. Ours.
    constexpr double sameNormal = 1e-9;

    const auto keepsOut = [&](const Plane& plane) { return solid.outside(plane, atLeast); };
    if (std::any_of(region.begin(), region.end(), keepsOut)) {
        return {};
    }

    Polyhedron core = solid;
    core.clip(region, -atLeast);

    // Depth is linear wherever one plane is the nearest,
    // so it peaks at a vertex of one of those zones.
    DeepestPoint best;
    for (std::size_t i = 0; i < region.size() && !core.empty(); ++i) {
        Polyhedron zone = core;
        for (std::size_t j = 0; j < region.size() && !zone.empty(); ++j) {
            // Plane i is nearer than plane j on one side of their bisector.
            const Vec3 normal = region[j].normal - region[i].normal;
            const double size = normal.norm();
            if (size > sameNormal) {
                const double offset = region[j].offset - region[i].offset;
                zone.clip(Plane{.normal = normal / size, .offset = offset / size});
            }
        }

        for (const Vec3& vertex : zone.vertices()) {
            const double depth = -distanceOutside(region, vertex);
            if (depth > best.depth) {
                best = {.depth = depth, .point = vertex};
            }
        }
    }
    return best;
}

} // namespace facetcam
