#pragma once
#include "core/geometry/algebra.h"

namespace facetcam {

/// A height field as a uniform bicubic B-spline. Beyond its area the outermost spans go on.
class BSpline {
public:
    /// Least squares, with a very slight stiffness that carries it over spans that hold no point.
    /// Throws InputError.
    BSpline(std::span<const Vec3> points, int spans);

    double height(double x, double y) const;

    /// The points' RMS and largest distance from it, along Z.
    const Vec2& residual() const { return residual_; }

    const Vec2& origin() const { return origin_; }

    const Vec2& step() const { return step_; }

    /// `spans + 3` along each axis.
    const Eigen::MatrixXd& controls() const { return controls_; }

private:
    /// The first of the four controls that count along an axis, and their weights.
    std::pair<int, Eigen::Vector4d> weights(int axis, double position) const;
    int spans_;
    Vec2 origin_;
    Vec2 step_;
    Eigen::MatrixXd controls_;
    Vec2 residual_ = Vec2::Zero();
};

} // namespace facetcam
