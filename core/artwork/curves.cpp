#include "core/artwork/curves.h"

#include <Eigen/SparseCholesky>

namespace facetcam {
namespace {

constexpr double wholeTurn = 2 * std::numbers::pi;
constexpr int chordsATurn = 720;

/// As many as a quarter of a circle gets, or fewer where the curve has very many short spans.
int chordsASpan(std::size_t spans) {
    return static_cast<int>(std::clamp<std::size_t>(2000 / spans, 12, chordsATurn / 4));
}

/// De Boor's algorithm, on the span that starts at that knot.
Vec3 pointOfNurbs(const Nurbs& curve, int span, double t) {
    std::vector<Eigen::Vector4d> points;
    for (int i = span - curve.degree; i <= span; ++i) {
        points.emplace_back(Eigen::Vector4d(curve.controls[i].homogeneous()) *
                            (curve.weights.empty() ? 1 : curve.weights[i]));
    }
    for (int level = 1; level <= curve.degree; ++level) {
        for (int j = curve.degree; j >= level; --j) {
            const double low = curve.knots[j + span - curve.degree];
            const double share = (t - low) / (curve.knots[j + 1 + span - level] - low);
            points[j] = (1 - share) * points[j - 1] + share * points[j];
        }
    }
    return points.back().hnormalized();
}

/// The second derivatives at the points. Those of a closed curve end with their first again.
Eigen::MatrixX3d bendsOfSpline(const std::vector<Vec3>& points, bool isClosed,
                               const Vec3& startTangent, const Vec3& endTangent) {
    const int spans = static_cast<int>(points.size()) - 1;
    const int unknowns = isClosed ? spans : spans + 1;
    const auto isFree = [&](int i) {
        return !isClosed &&
               ((i == 0 && startTangent.isZero()) || (i == spans && endTangent.isZero()));
    };

    std::vector<Eigen::Triplet<double>> entries;
    Eigen::MatrixX3d right = Eigen::MatrixX3d::Zero(unknowns, 3);
    for (int i = 0; i < spans; ++i) {
        const int next = (i + 1) % unknowns;
        const Vec3 chord = points[i + 1] - points[i];
        const double length = chord.norm();
        entries.insert(entries.end(), {{i, i, length / 3}, {next, next, length / 3}});
        if (!isFree(i) && !isFree(next)) {
            entries.insert(entries.end(), {{i, next, length / 6}, {next, i, length / 6}});
        }
        right.row(i) += chord / length;
        right.row(next) -= chord / length;
    }
    if (!isClosed) {
        right.row(0) =
            isFree(0) ? Vec3::Zero() : Vec3(right.row(0).transpose() - startTangent.normalized());
        right.row(spans) = isFree(spans)
                               ? Vec3::Zero()
                               : Vec3(right.row(spans).transpose() + endTangent.normalized());
    }

    Eigen::SparseMatrix<double> matrix(unknowns, unknowns);
    matrix.setFromTriplets(entries.begin(), entries.end());
    Eigen::MatrixX3d bends(spans + 1, 3);
    bends.topRows(unknowns) =
        Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>>(matrix).solve(right);
    bends.row(spans) = bends.row(spans % unknowns).eval();
    return bends;
}

} // namespace

Chain ellipticArc(const Vec3& centre, const Vec3& first, const Vec3& second, double from,
                  double to) {
    // Files round a whole turn to either side.
    constexpr double rounding = 1e-6;
    double sweep = std::fmod(to - from, wholeTurn);
    sweep += sweep < 0 ? wholeTurn : 0;
    if (to == from || (sweep < 10 * rounding && std::abs(to - from) > 1)) {
        sweep = wholeTurn;
    }

    const int chords =
        std::max(1, static_cast<int>(std::ceil(chordsATurn * sweep / wholeTurn - rounding)));
    Chain chain;
    for (int i = 0; i <= chords; ++i) {
        const double t = from + sweep * i / chords;
        chain.emplace_back(centre + first * std::cos(t) + second * std::sin(t));
    }
    return chain;
}

Chain bulgedChain(std::span<const BulgedCorner> corners, bool isClosed) {
    constexpr double leastBulge = 1e-7;
    Chain chain;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const auto& [from, bulge] = corners[i];
        chain.push_back(from);
        if (std::abs(bulge) < leastBulge || (!isClosed && i + 1 == corners.size())) {
            continue;
        }

        const Vec3 chord = corners[(i + 1) % corners.size()].point - from;
        const Vec3 centre = from + chord / 2 + Vec3::UnitZ().cross(chord) * (1 / bulge - bulge) / 4;
        const Vec3 spoke = from - centre;
        const Chain arc =
            ellipticArc(centre, spoke, Vec3::UnitZ().cross(spoke) * (bulge > 0 ? 1 : -1), 0,
                        4 * std::atan(std::abs(bulge)));
        chain.insert(chain.end(), arc.begin() + 1, arc.end() - 1);
    }
    if (isClosed && !chain.empty()) {
        chain.push_back(chain.front());
    }
    return chain;
}

std::optional<Chain> chainOf(const Nurbs& curve) {
    constexpr int highestDegree = 25;
    const int count = static_cast<int>(curve.controls.size());
    const bool weightsFit = curve.weights.empty() || (std::ssize(curve.weights) == count &&
                                                      std::ranges::min(curve.weights) > 0);
    if (curve.degree < 1 || curve.degree > highestDegree || count <= curve.degree || !weightsFit ||
        std::ssize(curve.knots) != count + curve.degree + 1 ||
        !std::ranges::is_sorted(curve.knots)) {
        return std::nullopt;
    }

    std::vector<int> spans;
    for (int span = curve.degree; span < count; ++span) {
        if (curve.knots[span] < curve.knots[span + 1]) {
            spans.push_back(span);
        }
    }

    Chain chain;
    for (const int span : spans) {
        const int chords = curve.degree == 1 ? 1 : chordsASpan(spans.size());
        for (int i = chain.empty() ? 0 : 1; i <= chords; ++i) {
            const double t = std::lerp(curve.knots[span], curve.knots[span + 1], 1.0 * i / chords);
            chain.push_back(pointOfNurbs(curve, span, t));
        }
    }
    return chain;
}

Chain splineThrough(std::vector<Vec3> points, bool isClosed, const Vec3& startTangent,
                    const Vec3& endTangent) {
    if (isClosed && !points.empty()) {
        points.push_back(points.front());
    }
    points.erase(std::unique(points.begin(), points.end()), points.end());
    if (points.size() < (isClosed ? 4U : 2U)) {
        return points;
    }

    const Eigen::MatrixX3d bends = bendsOfSpline(points, isClosed, startTangent, endTangent);
    const int chords = chordsASpan(points.size());
    Chain chain{points.front()};
    for (int span = 0; span + 1 < std::ssize(points); ++span) {
        const double squared = (points[span + 1] - points[span]).squaredNorm();
        for (int i = 1; i <= chords; ++i) {
            const double t = 1.0 * i / chords;
            const double s = 1 - t;
            const Vec3 bent =
                (s * s * s - s) * bends.row(span) + (t * t * t - t) * bends.row(span + 1);
            chain.emplace_back(s * points[span] + t * points[span + 1] + bent * squared / 6);
        }
    }
    return chain;
}

} // namespace facetcam
