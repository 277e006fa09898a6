#pragma once
// A smooth height field through scattered points.
//
// Method: linear least squares for the controls' heights. Each point bears on 4 × 4 controls, so
// the normal equations are sparse, and a Cholesky (LDLᵀ) factorisation solves them. Weak equations
// on the controls' higher differences settle those that no point bears on.
//
// Invariant: height, slope and curvature are continuous everywhere, and points of a quadratic
// surface give that surface back, to rounding.
//
// Tolerance: the weak equations weigh 3e-5 against a point's 1, so they barely move a fit. Once
// squared that is about 1e-9, and a pivot under 1e-13 means that not even they settle a control.

#include "core/geometry/algebra.h"

namespace facetcam {

/// A height field as a uniform bicubic B-spline. Beyond its area the outermost spans go on.
class BSpline {
public:
    /// Least squares, with a very slight stiffness that carries it over spans that hold no point.
    /// It acts on differences of `stiffOrder`, from 3 to 5. Throws InputError.
    BSpline(std::span<const Vec3> points, int spans, int stiffOrder = 3);

    double height(double x, double y) const;

    /// The points' RMS and largest distance from it, along Z.
    const Vec2& residual() const { return residual_; }

    /// The low corner of the points' bounds in plan.
    const Vec2& origin() const { return origin_; }

    /// A span's width along X and Y.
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
