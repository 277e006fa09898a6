#pragma once
#include "core/geometry/algebra.h"

namespace facetcam {

/// A parallel view that orbits its focus with Z kept upright.
struct Camera {
    /// The point in the middle of the view.
    Vec3 focus = Vec3::Zero();
    /// Where the viewer stands, from +X toward +Y and above the XY plane.
    Angle azimuth = degrees(-24);
    Angle elevation = degrees(46);
    /// Half of the view's height, in mm.
    double halfHeight = 10;

    /// This, right() and up() are unit vectors, square to each other.
    Vec3 toViewer() const {
        return {elevation.cos() * azimuth.cos(), elevation.cos() * azimuth.sin(), elevation.sin()};
    }

    Vec3 right() const { return {-azimuth.sin(), azimuth.cos(), 0}; }

    Vec3 up() const { return toViewer().cross(right()); }

    /// The point at the focus's depth under a place, given in half heights from the view's centre.
    Vec3 pointAt(const Vec2& place) const {
        return focus + halfHeight * (place.x() * right() + place.y() * up());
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

    /// Takes in the whole box from the present direction. `aspect` is width over height.
    void fit(const Box& box, double aspect) {
        // Ours: a half, and a margin.
        constexpr double halfWithMargin = 0.56;
        const double shownHeight = up().cwiseAbs().dot(box.sizes());
        const double shownWidth = right().cwiseAbs().dot(box.sizes());

        focus = box.center();
        halfHeight = halfWithMargin * std::max(shownHeight, shownWidth / aspect);
    }
};

} // namespace facetcam
