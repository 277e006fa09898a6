#pragma once
#include "core/surfaces/surface.h"

namespace facetcam {

/// ANSI Z80.28 (OSA): orthonormal over the aperture, with cos(mθ) for m ≥ 0 and sin(|m|θ) for m <
/// 0, θ from +X.
struct ZernikeTerm {
    int n;
    int m;
    double coefficient;

    /// At a point of the unit disc, without the coefficient.
    double shape(double x, double y) const;
};

/// All terms up to a radial order, by least squares, and the RMS of what they leave.
std::pair<std::vector<ZernikeTerm>, double> fitZernike(const Surface& surface, int order);

} // namespace facetcam
