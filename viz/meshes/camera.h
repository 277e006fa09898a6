#pragma once
#include "core/geometry/algebra.h"

namespace facetcam {

inline std::vector<Vec3> cornersOf(const Box& box) {
    std::vector<Vec3> corners(8);
    for (std::size_t i = 0; i < corners.size(); ++i) {
        corners[i] = box.corner(static_cast<Box::CornerType>(i));
    }
    return corners;
}

/// A parallel view that orbits its focus and keeps one way up.
struct Camera {
    /// The point in the middle of the view.
    Vec3 focus = Vec3::Zero();
    /// The axes that the angles below refer to. The third is up.
    Mat3 stance = Mat3::Identity();
    /// Where the viewer stands, from +X toward +Y and above the XY plane.
    Angle azimuth = degrees(-24);
    Angle elevation = degrees(46);
    /// Half of the view's height, in mm.
    double halfHeight = 10;

    /// This, right() and up() are unit vectors, square to each other.
    Vec3 toViewer() const {
        return stance * Vec3(elevation.cos() * azimuth.cos(), elevation.cos() * azimuth.sin(),
                             elevation.sin());
    }

    Vec3 right() const { return stance * Vec3(-azimuth.sin(), azimuth.cos(), 0); }

    Vec3 up() const { return toViewer().cross(right()); }

    /// The point at the focus's depth under a place, given in half heights from the view's centre.
    Vec3 pointAt(const Vec2& place) const {
        return focus + halfHeight * (place.x() * right() + place.y() * up());
    }

    /// The reverse of pointAt().
    Vec2 placeOf(const Vec3& point) const {
        return Vec2(right().dot(point - focus), up().dot(point - focus)) / halfHeight;
    }

    /// Puts the viewer in that direction from the focus.
    void lookFrom(const Vec3& direction) {
        const Vec3 way = stance.transpose() * direction;
        azimuth = Angle::fromRadians(std::atan2(way.y(), way.x()));
        elevation = Angle::fromRadians(std::atan2(way.z(), way.head<2>().norm()));
    }

    /// Stops straight above or below the focus, so that the picture never turns over.
    void orbit(Angle across, Angle upward) {
        azimuth = azimuth + across;
        elevation = std::clamp(elevation + upward, degrees(-90), degrees(90));
    }

    /// A factor below 1 zooms in. The point `about` stays where it is in the view.
    void zoom(double factor, const Vec3& about) {
        // Ours: from 10 nm to 10 m.
        constexpr double leastHalfHeight = 1e-5;
        constexpr double mostHalfHeight = 1e4;

        const double next = std::clamp(halfHeight * factor, leastHalfHeight, mostHalfHeight);
        focus = about + (focus - about) * (next / halfHeight);
        halfHeight = next;
    }

    /// Takes in all the points from the present direction. `aspect` is width over height.
    void fit(std::span<const Vec3> points, double aspect) {
        Mat3 toView;
        toView << right().transpose(), up().transpose(), toViewer().transpose();
        Box seen;
        for (const Vec3& point : points) {
            seen.extend(toView * point);
        }

        // Ours: a half, and a margin.
        constexpr double halfWithMargin = 0.56;
        focus = toView.transpose() * seen.center();
        halfHeight = halfWithMargin * std::max(seen.sizes().y(), seen.sizes().x() / aspect);
    }
};

} // namespace facetcam
