#pragma once
#include "core/surfaces/zernike.h"

namespace facetcam {

/// The highest power, radial order or Q index of a term. Ours.
constexpr int highestOrder = 60;

/// A surface as a lens designer writes it down: a conic, and terms that add to its sag.
/// Lengths are in mm. docs/prescriptions.md has the formulas.
struct Prescription {
    struct PowerTerm {
        int power;
        double coefficient;
    };

    struct XyTerm {
        int powerOfX;
        int powerOfY;
        double coefficient;
    };

    /// 0 is flat.
    double radius = 0;
    double conic = 0;
    /// On the distance from the axis, divided by `powerUnit`.
    std::vector<PowerTerm> powers;
    double powerUnit = 1;
    /// If there is one, the above is a profile along Y, which is swept on this radius along X.
    /// With 0 it is swept straight.
    std::optional<double> sweepRadius;

    /// What x and y are divided by in the terms below.
    double normRadius = 1;
    std::vector<XyTerm> xyTerms;
    std::vector<ZernikeTerm> zernikeTerms;
    Vec2 zernikeCentre = Vec2::Zero();
    /// The coefficients of Forbes's (2007) two series, from index 0.
    Numbers qcon;
    Numbers qbfs;

    /// Not a number where the surface does not reach.
    double sag(double x, double y) const;
    /// The width of the narrowest wave that its orthogonal terms can make; 0 if it has none.
    double detail() const;
};

} // namespace facetcam
