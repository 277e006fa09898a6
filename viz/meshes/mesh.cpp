#include "viz/meshes/mesh.h"

namespace facetcam {

void Mesh::addFace(const Polygon& corners, const Vec3& normal, Rgb colour, const Vec3& shift) {
    if (corners.size() < 3) {
        return;
    }
    faces.push_back({normal, static_cast<std::uint32_t>(points.size()),
                     static_cast<std::uint32_t>(corners.size()), colour});
    for (const Vec3& corner : corners) {
        points.emplace_back(corner + shift);
    }
}

void Mesh::addSolid(const Polyhedron& solid, Rgb colour) {
    for (const auto& face : solid.faces()) {
        addFace(solid.polygon(face), face.plane.normal, colour);
    }
}

void Mesh::addCylinder(const Vec3& from, const Vec3& to, double radius, Rgb colour) {
    constexpr int sides = 48;
    const Vec3 axis = (to - from).normalized();
    Polygon rim;
    for (int i = 0; i < sides; ++i) {
        rim.emplace_back(rotation(axis, degrees(360.0 * i / sides)) * axis.unitOrthogonal() *
                         radius);
    }
    for (int i = 0; i < sides; ++i) {
        const Vec3& next = rim[(i + 1) % sides];
        addFace({from + rim[i], from + next, to + next, to + rim[i]}, (rim[i] + next).normalized(),
                colour);
    }
    addFace(rim, axis, colour, to);
    addFace({rim.rbegin(), rim.rend()}, -axis, colour, from);
}

void Mesh::addLoop(const Polygon& loop, Rgb colour) {
    for (std::size_t i = 0; i < loop.size(); ++i) {
        lines.push_back({loop[i], loop[(i + 1) % loop.size()], colour});
    }
}

std::optional<Mesh::Hit> Mesh::hit(const Vec3& through, const Vec3& direction,
                                   const std::optional<Plane>& clip) const {
    std::optional<Hit> nearest;
    double least = infinity;
    for (const Face& face : faces) {
        const std::span<const Vec3> corners(&points[face.first], face.count);
        const double distance = face.normal.dot(corners[0] - through) / face.normal.dot(direction);
        const Vec3 point = through + distance * direction;
        bool inside = face.normal.dot(direction) < 0 && distance < least &&
                      !(clip && clip->distance(point) > 0);
        for (std::size_t i = 0; inside && i < corners.size(); ++i) {
            inside = (corners[(i + 1) % corners.size()] - corners[i])
                         .cross(point - corners[i])
                         .dot(face.normal) >= -1e-15;
        }
        if (inside) {
            least = distance;
            nearest = {point, face.normal,
                       *std::min_element(corners.begin(), corners.end(),
                                         [&](const Vec3& a, const Vec3& b) {
                                             return (a - point).norm() < (b - point).norm();
                                         })};
        }
    }
    return nearest;
}

void addCross(Mesh& mesh, const Vec3& point, double arm) {
    for (int axis = 0; axis < 3; ++axis) {
        mesh.lines.push_back(
            {point - arm * Vec3::Unit(axis), point + arm * Vec3::Unit(axis), colours::mark});
    }
}

} // namespace facetcam
