#pragma once
#include "core/geometry/algebra.h"

namespace facetcam {

/// A parallel view that orbits its focus with Z kept upright.
struct Camera {
    Vec3 focus = Vec3::Zero();
    /// Where the viewer stands, from +X toward +Y and above the XY plane.
    Angle azimuth = degrees(-24);
    Angle elevation = degrees(46);
    /// Half of the view's height, in mm.
    double halfHeight = 10;

    Vec3 toViewer() const {
        return {elevation.cos() * azimuth.cos(), elevation.cos() * azimuth.sin(), elevation.sin()};
    }

    Vec3 right() const { return {-azimuth.sin(), azimuth.cos(), 0}; }

    Vec3 up() const { return toViewer().cross(right()); }

    /// The point at the focus's depth under a place in the view, given in half heights from its
    /// centre.
    Vec3 pointAt(const Vec2& place) const {
        return focus + halfHeight * (place.x() * right() + place.y() * up());
    }

    void orbit(Angle across, Angle upward) {
        azimuth = azimuth + across;
        elevation = std::clamp(elevation + upward, degrees(-90), degrees(90));
    }

    /// Keeps the point where it is in the view.
    void zoom(double factor, const Vec3& about) {
        const double next = std::clamp(halfHeight * factor, 1e-5, 1e4);
        focus = about + (focus - about) * (next / halfHeight);
        halfHeight = next;
    }

    void fit(const Box& box, double aspect) {
        focus = box.center();
        halfHeight = 0.56 * std::max(up().cwiseAbs().dot(box.sizes()),
                                     right().cwiseAbs().dot(box.sizes()) / aspect);
    }
};

} // namespace facetcam
