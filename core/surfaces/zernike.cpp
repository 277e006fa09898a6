#include "core/surfaces/zernike.h"

#include "core/surfaces/jacobi.h"

#include <Eigen/Cholesky>

#include <complex>

namespace facetcam {
namespace {

constexpr int lastFringeTerm = 37;

double toUnitRms(int n, int m) {
    return std::sqrt((m == 0 ? 1 : 2) * (n + 1.0));
}

/// By n, and then by m from -n.
ZernikeTerm ansiTerm(int number, double coefficient) {
    int n = 0;
    while ((n + 1) * (n + 2) / 2 <= number) {
        ++n;
    }
    return {.n = n, .m = 2 * number - n * (n + 2), .coefficient = coefficient};
}

/// By n, and then by |m|. Even numbers are cosines.
ZernikeTerm nollTerm(int number, double coefficient) {
    const int n = ansiTerm(number - 1, 0).n;
    const int placeInOrder = number - 1 - n * (n + 1) / 2;
    const int turns = placeInOrder + (n + placeInOrder) % 2;
    return {.n = n, .m = number % 2 == 0 ? turns : -turns, .coefficient = coefficient};
}

/// In groups of equal n + |m|, each of which ends on a square number with m = 0.
ZernikeTerm fringeTerm(int number, double coefficient) {
    const int group = static_cast<int>(std::ceil(std::sqrt(number)));
    const int toEnd = group * group - number;
    const int turns = (toEnd + 1) / 2;
    ZernikeTerm term{.n = 2 * (group - 1) - turns, .m = toEnd % 2 == 0 ? turns : -turns};

    // The set ends with a spherical term out of turn.
    if (number == lastFringeTerm) {
        term = {.n = 12, .m = 0};
    }
    term.coefficient = coefficient / toUnitRms(term.n, term.m);
    return term;
}

} // namespace

double ZernikeTerm::shape(double x, double y) const {
    const int turns = std::abs(m);

    // The radial part is ρ^|m| times a Jacobi polynomial.
    JacobiSeries jacobi(turns, 2 * (x * x + y * y) - 1);
    for (int degree = 0; degree < (n - turns) / 2; ++degree) {
        jacobi.raiseDegree();
    }

    // (x + iy)^|m| holds ρ^|m| times both the cosine and the sine.
    std::complex<double> angular = 1;
    for (int i = 0; i < turns; ++i) {
        angular *= std::complex(x, y);
    }

    const double wave = m < 0 ? angular.imag() : angular.real();
    return toUnitRms(n, m) * jacobi.value() * wave;
}

const std::vector<ZernikeNumbering>& zernikeNumberings() {
    // The terms up to the radial order 60.
    constexpr int count = 61 * 62 / 2;
    static const std::vector<ZernikeNumbering> table{{.name = "ansi",
                                                      .label = phrase("ANSI, from 0"),
                                                      .first = 0,
                                                      .last = count - 1,
                                                      .term = ansiTerm},
                                                     {.name = "noll",
                                                      .label = phrase("Noll or Standard, from 1"),
                                                      .first = 1,
                                                      .last = count,
                                                      .term = nollTerm},
                                                     {.name = "fringe",
                                                      .label = phrase("Fringe, from 1"),
                                                      .first = 1,
                                                      .last = lastFringeTerm,
                                                      .term = fringeTerm}};
    return table;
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
