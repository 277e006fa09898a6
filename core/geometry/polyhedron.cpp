#include "core/geometry/polyhedron.h"

#include <array>

namespace facetcam {
namespace {

/// Rises with the angle of (x, y), which is all that sorting needs of atan2.
double pseudoAngle(double x, double y) {
    const double size = std::abs(x) + std::abs(y);
    return size == 0 ? 0 : std::copysign(1 - x / size, y);
}

struct Crossing {
    std::uint32_t inner;
    std::uint32_t outer;
    std::uint32_t vertex;
};

/// Clipping is the inner loop of verification, so its lists are reused.
struct ClipScratch {
    std::vector<double> distances;
    std::vector<std::uint32_t> renumbered, rim, corners;
    std::vector<Crossing> crossings;
    std::vector<Vec3> vertices;
};

} // namespace

Polyhedron::Polyhedron(const Box& box) {
    if (box.isEmpty() || box.sizes().minCoeff() <= onPlane) {
        return;
    }
    for (int i = 0; i < 8; ++i) {
        vertices_.push_back(box.corner(static_cast<Box::CornerType>(i)));
    }
    corners_ = {4, 5, 7, 6, 0, 2, 3, 1, 2, 6, 7, 3, 0, 1, 5, 4, 1, 3, 7, 5, 0, 4, 6, 2};
    for (std::uint32_t i = 0; i < 6; ++i) {
        const Vec3 normal = Vec3::Unit(2 - i / 2) * (i % 2 == 0 ? 1 : -1);
        faces_.push_back({Plane::through(vertices_[corners_[4 * i]], normal), -1, 4 * i, 4});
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
    double sum = 0;
    for (const Face& face : faces_) {
        sum -= area(face) * face.plane.distance(vertices_[0]);
    }
    return sum / 3;
}

double Polyhedron::thickness() const {
    double least = empty() ? 0 : infinity;
    for (const Face& face : faces_) {
        least = std::min(least, face.plane.offset + reach(vertices_, -face.plane.normal));
    }
    return least;
}

bool Polyhedron::outside(const Plane& plane, double depth) const {
    return std::none_of(vertices_.begin(), vertices_.end(),
                        [&](const Vec3& v) { return plane.distance(v) < -depth; });
}

void Polyhedron::clip(const Plane& plane, int tag) {
    thread_local ClipScratch threadScratch;
    ClipScratch& s = threadScratch;
    s.distances.clear();
    bool anyInside = false;
    bool anyOutside = false;
    for (const Vec3& vertex : vertices_) {
        const double distance = plane.distance(vertex);
        s.distances.push_back(std::abs(distance) <= onPlane ? 0 : distance);
        anyInside = anyInside || distance < -onPlane;
        anyOutside = anyOutside || distance > onPlane;
    }
    if (!anyInside) {
        *this = Polyhedron();
        return;
    }
    if (!anyOutside) {
        return;
    }

    s.vertices.clear();
    s.rim.clear();
    s.corners.clear();
    s.crossings.clear();
    s.renumbered.resize(vertices_.size());
    const auto add = [&](const Vec3& vertex, bool onRim) {
        const auto number = static_cast<std::uint32_t>(s.vertices.size());
        s.vertices.push_back(vertex);
        if (onRim) {
            s.rim.push_back(number);
        }
        return number;
    };
    for (std::size_t i = 0; i < vertices_.size(); ++i) {
        if (s.distances[i] <= 0) {
            s.renumbered[i] = add(vertices_[i], s.distances[i] == 0);
        }
    }
    const auto crossing = [&](std::uint32_t inner, std::uint32_t outer) {
        for (const Crossing& known : s.crossings) {
            if (known.inner == inner && known.outer == outer) {
                return known.vertex;
            }
        }
        const double share = s.distances[inner] / (s.distances[inner] - s.distances[outer]);
        s.crossings.push_back(
            {inner, outer,
             add(vertices_[inner] + (vertices_[outer] - vertices_[inner]) * share, true)});
        return s.crossings.back().vertex;
    };
    std::size_t keptFaces = 0;
    for (const Face& face : faces_) {
        const auto first = static_cast<std::uint32_t>(s.corners.size());
        std::uint32_t a = corners(face).back();
        for (const std::uint32_t b : corners(face)) {
            if (s.distances[a] * s.distances[b] < 0) {
                s.corners.push_back(s.distances[a] < 0 ? crossing(a, b) : crossing(b, a));
            }
            if (s.distances[b] <= 0) {
                s.corners.push_back(s.renumbered[b]);
            }
            a = b;
        }
        const auto count = static_cast<std::uint32_t>(s.corners.size()) - first;
        if (count >= 3) {
            faces_[keptFaces++] = {face.plane, face.tag, first, count};
        } else {
            s.corners.resize(first);
        }
    }
    faces_.resize(keptFaces);
    vertices_ = s.vertices;
    corners_ = s.corners;
    closeWith(plane, tag, s.rim);
}

void Polyhedron::closeWith(const Plane& plane, int tag, std::vector<std::uint32_t>& rim) {
    if (rim.size() >= 3) {
        Vec3 centre = Vec3::Zero();
        for (const auto vertex : rim) {
            centre += vertices_[vertex];
        }
        centre /= static_cast<double>(rim.size());
        const Vec3 u = plane.normal.unitOrthogonal();
        const Vec3 v = plane.normal.cross(u);
        const auto angle = [&](std::uint32_t i) {
            return pseudoAngle(u.dot(vertices_[i] - centre), v.dot(vertices_[i] - centre));
        };
        std::sort(rim.begin(), rim.end(),
                  [&](std::uint32_t a, std::uint32_t b) { return angle(a) < angle(b); });
        faces_.push_back({plane, tag, static_cast<std::uint32_t>(corners_.size()),
                          static_cast<std::uint32_t>(rim.size())});
        corners_.insert(corners_.end(), rim.begin(), rim.end());
    }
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
        face.plane =
            Plane{placement.turn * face.plane.normal, face.plane.offset}.moved(placement.shift);
    }
    return result;
}

Region sidesOf(const Box& box, const Placement& placement) {
    const Region all = Polyhedron(box).placed(placement).region();
    return {all.begin() + 2, all.end()};
}

std::vector<Polyhedron> difference(const Polyhedron& solid, std::span<const Plane> region,
                                   double growth) {
    Polyhedron common = solid;
    common.clip(region, growth);
    return common.empty() ? std::vector{solid} : withoutPart(solid, common);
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
    if (std::any_of(region.begin(), region.end(),
                    [&](const Plane& plane) { return solid.outside(plane, atLeast); })) {
        return {};
    }
    Polyhedron core = solid;
    core.clip(region, -atLeast);
    // Depth is linear wherever one plane is the nearest, so it peaks at a vertex of one of those
    // zones.
    DeepestPoint best;
    for (std::size_t i = 0; i < region.size() && !core.empty(); ++i) {
        Polyhedron zone = core;
        for (std::size_t j = 0; j < region.size() && !zone.empty(); ++j) {
            const Vec3 normal = region[j].normal - region[i].normal;
            const double size = normal.norm();
            if (size > 1e-9) {
                zone.clip(Plane{normal / size, (region[j].offset - region[i].offset) / size});
            }
        }
        for (const Vec3& vertex : zone.vertices()) {
            if (const double depth = -distanceOutside(region, vertex); depth > best.depth) {
                best = {depth, vertex};
            }
        }
    }
    return best;
}

} // namespace facetcam
