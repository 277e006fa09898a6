#include "core/surfaces/bspline.h"

#include "core/base/message.h"
#include "core/base/problem.h"

#include <Eigen/SparseCholesky>

namespace facetcam {
namespace {

/// The binomial coefficients, with alternating signs.
Eigen::VectorXd differenceOfOrder(int order) {
    Eigen::VectorXd weights = Eigen::VectorXd::Ones(order + 1);
    for (int i = 1; i <= order; ++i) {
        weights[i] = -weights[i - 1] * (order - i + 1) / i;
    }
    return weights;
}

} // namespace

std::pair<int, Eigen::Vector4d> BSpline::weights(int axis, double position) const {
    const double along = (position - origin_[axis]) / step_[axis];
    const int span = static_cast<int>(std::clamp(along, 0.0, spans_ - 1.0));
    const double t = along - span;
    const double s = 1 - t;
    const Eigen::Vector4d basis(s * s * s, 4 - 3 * t * t * (2 - t), 4 - 3 * s * s * (2 - s),
                                t * t * t);
    return {span, basis / 6};
}

double BSpline::height(double x, double y) const {
    const auto [i, alongX] = weights(0, x);
    const auto [j, alongY] = weights(1, y);
    return alongX.dot(controls_.block<4, 4>(i, j) * alongY);
}

BSpline::BSpline(std::span<const Vec3> points, int spans, int stiffOrder)
    : spans_(spans), origin_(boundsOf(points).min().head<2>()),
      step_(boundsOf(points).sizes().head<2>() / spans) {
    constexpr int controlsASpan = 4 * 4;
    if (points.size() < controlsASpan || step_.minCoeff() <= 0) {
        throw InputError(say("a surface needs at least 16 points that do not lie on one line"));
    }

    // The solver reads only the lower triangle, where a column has at most 29 entries.
    const int side = spans + 3;
    Eigen::SparseMatrix<double> normal(side * side, side * side);
    normal.reserve(Eigen::VectorXi::Constant(side * side, 36));
    Eigen::VectorXd right = Eigen::VectorXd::Zero(side * side);

    // Asks that the 4 × 4 controls from (i, j), weighted by `terms`, add up to `value`.
    const auto addEquation = [&](int i, int j, const Eigen::Matrix4d& terms, double value) {
        const auto controlOf = [&](int term) { return i + term % 4 + (j + term / 4) * side; };
        for (int a = 0; a < controlsASpan; ++a) {
            const int row = controlOf(a);
            if (terms(a) == 0) {
                continue;
            }
            right[row] += terms(a) * value;
            for (int b = 0; b <= a; ++b) {
                if (terms(b) != 0) {
                    normal.coeffRef(row, controlOf(b)) += terms(a) * terms(b);
                }
            }
        }
    };

    for (const Vec3& point : points) {
        const auto [i, alongX] = weights(0, point.x());
        const auto [j, alongY] = weights(1, point.y());
        addEquation(i, j, alongX * alongY.transpose(), point.z());
    }

    // Differences of an order cost a polynomial of a lower degree nothing.
    constexpr double stiffness = 3e-5;
    const Eigen::VectorXd difference =
        stiffness * differenceOfOrder(std::min(stiffOrder, side - 1));
    for (int along = 0; along + difference.size() <= side; ++along) {
        for (int across = 0; across < side; ++across) {
            for (int a = 0; a < difference.size(); ++a) {
                for (int b = 0; b <= a; ++b) {
                    const double product = difference[a] * difference[b];
                    normal.coeffRef(along + a + across * side, along + b + across * side) +=
                        product;
                    normal.coeffRef(across + (along + a) * side, across + (along + b) * side) +=
                        product;
                }
            }
        }
    }

    constexpr double leastPivot = 1e-13;
    normal.makeCompressed();
    const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> solver(normal);
    if (solver.info() != Eigen::Success || !(solver.vectorD().minCoeff() > leastPivot)) {
        throw InputError(say("a surface needs at least 16 points that do not lie on one line"));
    }
    controls_ = Eigen::VectorXd(solver.solve(right)).reshaped(side, side);

    double sumOfSquares = 0;
    double largest = 0;
    for (const Vec3& point : points) {
        const double miss = std::abs(height(point.x(), point.y()) - point.z());
        sumOfSquares += miss * miss;
        largest = std::max(largest, miss);
    }
    residual_ = {std::sqrt(sumOfSquares / static_cast<double>(points.size())), largest};
}

} // namespace facetcam
