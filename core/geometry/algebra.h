// Points, planes and rigid motions, which all the geometry is built from. Lengths are in mm.
#pragma once
#include "core/units/angle.h"

#include <Eigen/Core>
#include <Eigen/Geometry>

#include <algorithm>
#include <limits>
#include <span>
#include <utility>
#include <vector>

namespace facetcam {

using Vec2 = Eigen::Vector2d;
using Vec3 = Eigen::Vector3d;
using Mat3 = Eigen::Matrix3d;
using Box = Eigen::AlignedBox3d;

constexpr double infinity = std::numeric_limits<double>::infinity();
/// Points this close to a plane lie on it: far above rounding noise, far below a nanometre.
constexpr double onPlane = 1e-10;

/// By the right-hand rule, about an axis of unit length.
inline Mat3 rotation(const Vec3& axis, Angle angle) {
    return Eigen::AngleAxisd(angle.radians(), axis).toRotationMatrix();
}

/// From 0° to 180°. Unlike the arc cosine of a dot product, it keeps its precision near both.
inline Angle angleBetween(const Vec3& a, const Vec3& b) {
    return Angle::fromRadians(std::atan2(a.cross(b).norm(), a.dot(b)));
}

/// A rigid motion: turn, then shift.
struct Placement {
    Mat3 turn = Mat3::Identity();
    Vec3 shift = Vec3::Zero();

    Vec3 operator()(const Vec3& point) const { return turn * point + shift; }

    /// The motion that makes `inner` first, then this one.
    Placement operator*(const Placement& inner) const {
        return {.turn = turn * inner.turn, .shift = (*this)(inner.shift)};
    }

    Placement inverse() const {
        return {.turn = turn.transpose(), .shift = -(turn.transpose() * shift)};
    }
};

/// Bounds a half-space. The unit normal points out of it.
struct Plane {
    Vec3 normal;
    /// How far the plane lies from the origin, along the normal.
    double offset;

    /// `outward` may have any length but 0.
    static Plane through(const Vec3& point, const Vec3& outward) {
        const Vec3 unit = outward.normalized();
        return {unit, unit.dot(point)};
    }

    /// Positive outside.
    double distance(const Vec3& point) const { return normal.dot(point) - offset; }

    /// Bounds the other half of space.
    Plane flipped() const { return {-normal, -offset}; }

    /// Moved outward; a negative `by` shrinks the half-space.
    Plane grown(double by) const { return {normal, offset + by}; }

    Plane moved(const Vec3& by) const { return {normal, offset + normal.dot(by)}; }
};

/// A convex region, perhaps unbounded: what lies inside all of its planes.
using Region = std::vector<Plane>;

/// How far outside the region a point lies, along the normal of the plane it is furthest from.
/// Negative inside.
inline double distanceOutside(std::span<const Plane> region, const Vec3& point) {
    double most = -infinity;
    for (const Plane& plane : region) {
        most = std::max(most, plane.distance(point));
    }
    return most;
}

inline Region movedRegion(Region region, const Vec3& by) {
    for (Plane& plane : region) {
        plane = plane.moved(by);
    }
    return region;
}

/// How far the points reach along a unit direction, from the origin. Minus infinity for none.
inline double reach(std::span<const Vec3> points, const Vec3& direction) {
    double most = -infinity;
    for (const Vec3& point : points) {
        most = std::max(most, direction.dot(point));
    }
    return most;
}

inline Box boundsOf(std::span<const Vec3> points) {
    Box box;
    for (const Vec3& point : points) {
        box.extend(point);
    }
    return box;
}

inline Box grownBox(const Box& box, double by) {
    return {box.min() - Vec3::Constant(by), box.max() + Vec3::Constant(by)};
}

inline Vec3 meanOf(std::span<const Vec3> points) {
    Vec3 sum = Vec3::Zero();
    for (const Vec3& point : points) {
        sum += point;
    }
    return sum / static_cast<double>(points.size());
}

} // namespace facetcam
