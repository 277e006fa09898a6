#include "core/surfaces/prescription.h"

#include "core/surfaces/jacobi.h"

#include <array>

namespace facetcam {
namespace {

/// `t` is the squared normalised radius.
double qconDeparture(const Numbers& coefficients, double t) {
    JacobiSeries jacobi(4, 2 * t - 1);
    double sum = 0;
    for (const double coefficient : coefficients) {
        sum += coefficient * jacobi.value();
        jacobi.raiseDegree();
    }
    return t * t * sum;
}

/// Turns the plain polynomials into those with orthogonal slopes, after Forbes (2010):
/// Qₘ = (Pₘ − g Qₘ₋₁ − h Qₘ₋₂) / f.
struct QbfsFactors {
    double f;
    double g;
    double h;
};

const std::array<QbfsFactors, highestOrder + 1>& qbfsFactors() {
    static const auto table = [] {
        std::array<QbfsFactors, highestOrder + 1> factors{};
        factors[0] = {.f = 2, .g = 0, .h = 0};
        factors[1] = {.f = std::sqrt(19) / 2, .g = -0.5, .h = 0};
        for (int m = 2; m <= highestOrder; ++m) {
            const double h = -m * (m - 1) / (2 * factors[m - 2].f);
            const double g = -(1 + factors[m - 1].g * h) / factors[m - 1].f;
            factors[m] = {.f = std::sqrt(m * (m + 1) + 3 - g * g - h * h), .g = g, .h = h};
        }
        return factors;
    }();
    return table;
}

/// Along the base's normal.
double qbfsDeparture(const Numbers& coefficients, double t) {
    double plain = 2;
    double nextPlain = 6 - 8 * t;
    double last = 0;
    double beforeLast = 0;
    double sum = 0;
    for (std::size_t m = 0; m < coefficients.size(); ++m) {
        const auto [f, g, h] = qbfsFactors().at(m);
        const double q = (plain - g * last - h * beforeLast) / f;
        sum += coefficients[m] * q;

        beforeLast = std::exchange(last, q);
        plain = std::exchange(nextPlain, (2 - 4 * t) * nextPlain - plain);
    }
    return t * (1 - t) * sum;
}

/// What turns a distance along a conic's normal into one along Z.
double secantOfConic(double squared, double radius, double conic) {
    const double relative = radius == 0 ? 0 : squared / (radius * radius);
    return std::sqrt((1 - conic * relative) / (1 - (1 + conic) * relative));
}

} // namespace

double Prescription::sag(double x, double y) const {
    const double squared = sweepRadius ? y * y : x * x + y * y;
    double z = conicSag(squared, radius, conic);
    for (const PowerTerm& term : powers) {
        z += term.coefficient * std::pow(squared / (powerUnit * powerUnit), term.power / 2.0);
    }
    if (sweepRadius && *sweepRadius != 0) {
        z += conicSag(x * x, *sweepRadius - z, 0);
    }

    const Vec2 unit(x / normRadius, y / normRadius);
    for (const XyTerm& term : xyTerms) {
        const double shape = std::pow(unit.x(), term.powerOfX) * std::pow(unit.y(), term.powerOfY);
        z += term.coefficient * shape;
    }
    for (const ZernikeTerm& term : zernikeTerms) {
        const Vec2 fromCentre = unit - zernikeCentre / normRadius;
        z += term.coefficient * term.shape(fromCentre.x(), fromCentre.y());
    }

    if (!qcon.empty()) {
        z += qconDeparture(qcon, unit.squaredNorm());
    }
    if (!qbfs.empty()) {
        z += qbfsDeparture(qbfs, unit.squaredNorm()) * secantOfConic(squared, radius, conic);
    }
    return z;
}

double Prescription::detail() const {
    // A polynomial of order n has up to n zeros across its diameter.
    int order = 0;
    for (const ZernikeTerm& term : zernikeTerms) {
        order = std::max({order, term.n, 1});
    }
    if (const auto count = static_cast<int>(std::max(qcon.size(), qbfs.size())); count > 0) {
        order = std::max(order, 2 * count + 2);
    }
    return order == 0 ? 0 : 2 * normRadius / order;
}

} // namespace facetcam
