#include "viz/meshes/mesh.h"

namespace facetcam {

void Mesh::addFace(const Polygon& corners, const Vec3& normal, Rgb colour, const Vec3& shift) {
    if (corners.size() < 3) {
        return;
    }

    faces.push_back({.normal = normal,
                     .first = static_cast<std::uint32_t>(points.size()),
                     .count = static_cast<std::uint32_t>(corners.size())});
    for (const Vec3& corner : corners) {
        points.emplace_back(corner + shift);
    }
    shadings.resize(points.size(), {.normal = normal.cast<float>(), .colour = colour});
}

void Mesh::addShadedFace(std::span<const Vec3> corners, std::span<const Shading> looks,
                         const Vec3& normal) {
    if (corners.size() < 3) {
        return;
    }

    faces.push_back({.normal = normal,
                     .first = static_cast<std::uint32_t>(points.size()),
                     .count = static_cast<std::uint32_t>(corners.size())});
    points.insert(points.end(), corners.begin(), corners.end());
    shadings.insert(shadings.end(), looks.begin(), looks.end());
}

void Mesh::place(const Placement& placement) {
    for (Vec3& point : points) {
        point = placement(point);
    }
    for (Shading& shading : shadings) {
        shading.normal = placement.turn.cast<float>() * shading.normal;
    }
    for (Face& face : faces) {
        face.normal = placement.turn * face.normal;
    }
    for (Line& line : lines) {
        line.from = placement(line.from);
        line.to = placement(line.to);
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
        const Angle around = degrees(360.0 * i / sides);
        rim.emplace_back(rotation(axis, around) * axis.unitOrthogonal() * radius);
    }

    for (int i = 0; i < sides; ++i) {
        const Vec3& next = rim[(i + 1) % sides];
        const Vec3 outward = (rim[i] + next).normalized();
        const std::array<Vec3, 4> corners{from + rim[i], from + next, to + next, to + rim[i]};
        const Shading here{.normal = (rim[i] / radius).cast<float>(), .colour = colour};
        const Shading there{.normal = (next / radius).cast<float>(), .colour = colour};
        addShadedFace(corners, std::array{here, there, there, here}, outward);
    }

    // The two ends face opposite ways, so their corners run opposite ways.
    addFace(rim, axis, colour, to);
    addFace({rim.rbegin(), rim.rend()}, -axis, colour, from);
}

void Mesh::addLoop(const Polygon& loop, Rgb colour) {
    for (std::size_t i = 0; i < loop.size(); ++i) {
        lines.push_back({.from = loop[i], .to = loop[(i + 1) % loop.size()], .colour = colour});
    }
}

std::optional<Mesh::Hit> Mesh::hit(const Vec3& through, const Vec3& direction) const {
    // In mm². It lets a point on an edge count as inside, whichever way it was rounded.
    constexpr double edgeSlack = 1e-15;

    std::optional<Hit> nearest;
    double least = infinity;
    for (const Face& face : faces) {
        const std::span<const Vec3> corners(&points[face.first], face.count);
        const double facing = face.normal.dot(direction);
        const double distance = face.normal.dot(corners[0] - through) / facing;
        const Vec3 point = through + distance * direction;

        // A point is inside a convex face if it lies to the left of every edge.
        bool inside = facing < 0 && distance < least;
        for (std::size_t i = 0; inside && i < corners.size(); ++i) {
            const Vec3 edge = corners[(i + 1) % corners.size()] - corners[i];
            inside = edge.cross(point - corners[i]).dot(face.normal) >= -edgeSlack;
        }

        if (inside) {
            const auto isNearer = [&](const Vec3& a, const Vec3& b) {
                return (a - point).norm() < (b - point).norm();
            };
            least = distance;
            nearest = Hit{.point = point,
                          .normal = face.normal,
                          .corner = *std::min_element(corners.begin(), corners.end(), isNearer)};
        }
    }
    return nearest;
}

void addCross(Mesh& mesh, const Vec3& point, double arm) {
    for (int axis = 0; axis < 3; ++axis) {
        const Vec3 half = arm * Vec3::Unit(axis);
        mesh.lines.push_back({.from = point - half, .to = point + half, .colour = colours::mark});
    }
}

} // namespace facetcam
