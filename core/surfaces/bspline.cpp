#include "core/surfaces/bspline.h"

#include "core/base/message.h"
#include "core/base/problem.h"

#include <Eigen/SparseCholesky>

namespace facetcam {

std::pair<int, Eigen::Vector4d> BSpline::weights(int axis, double position) const {
    const double along = (position - origin_[axis]) / step_[axis];
    const int span = static_cast<int>(std::clamp(along, 0.0, spans_ - 1.0));
    const double t = along - span;
    const double s = 1 - t;
    return {span, Eigen::Vector4d(s * s * s, 4 - 3 * t * t * (2 - t), 4 - 3 * s * s * (2 - s),
                                  t * t * t) /
                      6};
}

double BSpline::height(double x, double y) const {
    const auto [i, alongX] = weights(0, x);
    const auto [j, alongY] = weights(1, y);
    return alongX.dot(controls_.block<4, 4>(i, j) * alongY);
}

BSpline::BSpline(std::span<const Vec3> points, int spans)
    : spans_(spans), origin_(boundsOf(points).min().head<2>()),
      step_(boundsOf(points).sizes().head<2>() / spans) {
    if (points.size() < 16 || step_.minCoeff() <= 0) {
        throw InputError(say("a surface needs at least 16 points that do not lie on one line"));
    }
    const int side = spans + 3;
    Eigen::SparseMatrix<double> normal(side * side, side * side);
    normal.reserve(Eigen::VectorXi::Constant(side * side, 32));
    Eigen::VectorXd right = Eigen::VectorXd::Zero(side * side);
    const auto addEquation = [&](int i, int j, const Eigen::Matrix4d& terms, double value) {
        for (int a = 0; a < 16; ++a) {
            const int row = i + a % 4 + (j + a / 4) * side;
            if (terms(a) == 0) {
                continue;
            }
            right[row] += terms(a) * value;
            for (int b = 0; b <= a; ++b) {
                if (terms(b) != 0) {
                    normal.coeffRef(row, i + b % 4 + (j + b / 4) * side) += terms(a) * terms(b);
                }
            }
        }
    };
    for (const Vec3& point : points) {
        const auto [i, alongX] = weights(0, point.x());
        const auto [j, alongY] = weights(1, point.y());
        addEquation(i, j, alongX * alongY.transpose(), point.z());
    }
    // Third differences, which cost a quadratic surface nothing.
    constexpr double stiffness = 3e-5;
    Eigen::Matrix4d third = Eigen::Matrix4d::Zero();
    third.col(0) = stiffness * Eigen::Vector4d(-1, 3, -3, 1);
    for (int along = 0; along < spans; ++along) {
        for (int across = 0; across < side; ++across) {
            addEquation(along, across, third, 0);
            addEquation(across, along, third.transpose(), 0);
        }
    }
    normal.makeCompressed();
    const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> solver(normal);
    if (solver.info() != Eigen::Success || !(solver.vectorD().minCoeff() > 1e-13)) {
        throw InputError(say("a surface needs at least 16 points that do not lie on one line"));
    }
    controls_ = Eigen::VectorXd(solver.solve(right)).reshaped(side, side);
    for (const Vec3& point : points) {
        const double miss = std::abs(height(point.x(), point.y()) - point.z());
        residual_ = {residual_[0] + miss * miss, std::max(residual_[1], miss)};
    }
    residual_[0] = std::sqrt(residual_[0] / static_cast<double>(points.size()));
}

} // namespace facetcam
