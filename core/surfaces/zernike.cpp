#include "core/surfaces/zernike.h"

#include <Eigen/Cholesky>

#include <complex>

namespace facetcam {

double ZernikeTerm::shape(double x, double y) const {
    const int turns = std::abs(m);

    // The radial part is ρ^|m| times a Jacobi polynomial in t.
    // Its recurrence stays accurate at high orders.
    const double t = 2 * (x * x + y * y) - 1;
    double before = 0;
    double jacobi = 1;
    for (int k = 1; k <= (n - turns) / 2; ++k) {
        double next = 0;
        if (k == 1) {
            next = ((turns + 2) * t - turns) / 2;
        } else {
            const double s = 2 * k + turns;
            const double fromLast = (s - 1) * (s * (s - 2) * t - turns * turns) * jacobi;
            const double fromBefore = 2 * (k - 1) * (k + turns - 1) * s * before;
            next = (fromLast - fromBefore) / (2 * k * (k + turns) * (s - 2));
        }
        before = std::exchange(jacobi, next);
    }

    // (x + iy)^|m| holds ρ^|m| times both the cosine and the sine.
    std::complex<double> angular = 1;
    for (int i = 0; i < turns; ++i) {
        angular *= std::complex(x, y);
    }

    const double toUnitRms = std::sqrt((m == 0 ? 1 : 2) * (n + 1.0));
    const double wave = m < 0 ? angular.imag() : angular.real();
    return toUnitRms * jacobi * wave;
}

std::pair<std::vector<ZernikeTerm>, double> fitZernike(const Surface& surface, int order) {
    std::vector<ZernikeTerm> terms;
    for (int n = 0; n <= order; ++n) {
        for (int m = -n; m <= n; m += 2) {
            terms.push_back({.n = n, .m = m, .coefficient = 0});
        }
    }

    constexpr int rings = 60;
    const std::vector<Vec3> points = samplesOf(surface, rings);
    Eigen::MatrixXd shapes(points.size(), terms.size());
    Eigen::VectorXd heights(points.size());
    for (int i = 0; i < heights.size(); ++i) {
        // The rim's ring stands for half the area of the others.
        const bool onRim = points[i].head<2>().norm() > 0.9999 * surface.radius;
        const double weight = onRim ? std::sqrt(0.5) : 1;
        heights[i] = weight * points[i].z();
        for (int j = 0; j < shapes.cols(); ++j) {
            shapes(i, j) = weight * terms[j].shape(points[i].x() / surface.radius,
                                                   points[i].y() / surface.radius);
        }
    }

    // The terms are nearly orthogonal over these points, so the normal equations are safe.
    const Eigen::VectorXd fitted =
        (shapes.transpose() * shapes).llt().solve(shapes.transpose() * heights);
    for (int j = 0; j < fitted.size(); ++j) {
        terms[j].coefficient = fitted[j];
    }
    const double rms = (shapes * fitted - heights).norm() / std::sqrt(heights.size());
    return {terms, rms};
}

} // namespace facetcam
