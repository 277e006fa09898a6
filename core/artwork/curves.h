#pragma once
// The curves of a drawing, as chains of points. A chord strays from an arc by at most a hundred
// thousandth of its radius.

#include "core/geometry/algebra.h"

#include <optional>

namespace facetcam {

using Chain = std::vector<Vec3>;

/// `centre + first cos t + second sin t`, from t = `from` upward to `to`, in radians. Where the two
/// are equal it goes once round.
Chain ellipticArc(const Vec3& centre, const Vec3& first, const Vec3& second, double from,
                  double to);

struct BulgedCorner {
    Vec3 point;
    /// The tangent of a quarter of the arc to the next corner, anticlockwise about Z.
    double bulge = 0;
};

Chain bulgedChain(std::span<const BulgedCorner> corners, bool isClosed);

/// A NURBS curve. With no weights they are all 1.
struct Nurbs {
    int degree = 3;
    std::vector<double> knots;
    std::vector<Vec3> controls;
    std::vector<double> weights;
};

/// Nothing if its counts, knots or weights make no curve.
std::optional<Chain> chainOf(const Nurbs& curve);

/// A cubic through the points, by their chord lengths. A zero tangent leaves that end free.
Chain splineThrough(std::vector<Vec3> points, bool isClosed, const Vec3& startTangent,
                    const Vec3& endTangent);

} // namespace facetcam
