#pragma once
#include <utility>

namespace facetcam {

/// The Jacobi polynomials with α = 0 at one point of [-1, 1], in rising degree from 0. Zernike and
/// Qcon terms are made of them. Their recurrence stays accurate at high degrees.
class JacobiSeries {
public:
    JacobiSeries(int beta, double t) : beta_(beta), t_(t) {}

    double value() const { return value_; }

    void raiseDegree() {
        const int k = ++degree_;
        double next = 0;
        if (k == 1) {
            next = ((beta_ + 2) * t_ - beta_) / 2;
        } else {
            const double s = 2 * k + beta_;
            const double fromLast = (s - 1) * (s * (s - 2) * t_ - beta_ * beta_) * value_;
            const double fromBefore = 2 * (k - 1) * (k + beta_ - 1) * s * before_;
            next = (fromLast - fromBefore) / (2 * k * (k + beta_) * (s - 2));
        }
        before_ = std::exchange(value_, next);
    }

private:
    int beta_;
    double t_;
    int degree_ = 0;
    double value_ = 1;
    double before_ = 0;
};

} // namespace facetcam
