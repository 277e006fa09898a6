#pragma once
#include "core/surfaces/surface.h"

namespace facetcam {

/// One of the polynomials in which opticians describe a surface over a round aperture.
/// As in ANSI Z80.28 (OSA), they are orthonormal over it, with cos(mθ) for m ≥ 0 and sin(|m|θ) for
/// negative m. θ runs from +X.
struct ZernikeTerm {
    /// The radial order, and the number of waves round the axis.
    int n;
    int m;
    double coefficient;

    /// At a point of the unit disc, without the coefficient.
    double shape(double x, double y) const;
};

/// A way to name the terms by one number.
struct ZernikeNumbering {
    std::string name;
    const char* label;
    int first;
    int last;
    /// Takes the coefficient as this numbering scales it, and gives the orthonormal term.
    ZernikeTerm (*term)(int number, double coefficient);
};

const std::vector<ZernikeNumbering>& zernikeNumberings();

/// All terms up to a radial order, by least squares, and the RMS of what they leave.
std::pair<std::vector<ZernikeTerm>, double> fitZernike(const Surface& surface, int order);

} // namespace facetcam
