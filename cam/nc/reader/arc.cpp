#include "cam/nc/reader/arc.h"

#include "cam/nc/reader/source.h"
#include "core/base/message.h"

#include <numbers>

namespace facetcam {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;
/// LinuxCNC's least radius, and the most by which R may fall short of reaching the end, in mm.
constexpr double radiusTolerance = 0.00127;
/// Ends that lie closer, in mm, differ only by arithmetic.
constexpr double samePoint = 1e-9;
/// Ours, in radians and mm.
/// LinuxCNC's planner takes an arc under a tenth of this angle for a full turn.
constexpr double leastSureAngle = 1e-5;
constexpr double leastSureLength = 2e-6;

double angleOf(const Vec2& direction) {
    return std::atan2(direction.y(), direction.x());
}

/// The centre lies on the chord's perpendicular bisector, on the side that the request implies.
Vec2 centreFromRadius(const Vec2& start, const Vec2& end, const ArcRequest& request,
                      Source& source) {
    const double radius = std::abs(*request.radius);
    const double halfChord = (end - start).norm() / 2;
    if (halfChord < samePoint) {
        source.fail(say("an arc that is given by its radius cannot end where it starts"));
    }
    if (halfChord - radius > radiusTolerance) {
        source.fail(say("the arc's radius is too small to reach its end"));
    }

    // The short way counter-clockwise has its centre on the left.
    const Vec2 along = (end - start).normalized();
    const Vec2 left(-along.y(), along.x());
    const bool takesLongWay = *request.radius < 0;
    const double side = request.clockwise == takesLongWay ? 1 : -1;

    // A radius that falls just short gives a half circle.
    const Vec2 middle = (start + end) / 2;
    const double height = std::sqrt(std::max(0.0, radius * radius - halfChord * halfChord));
    return middle + side * height * left;
}

/// By LinuxCNC's defaults. Other G-code controls have a parameter for this.
void checkRadii(double first, double last, const ArcRequest& request, Source& source) {
    const bool isPmac = source.dialect().language == Language::Pmac;
    const double leastRadius = isPmac ? samePoint : radiusTolerance;
    if (std::min(first, last) < leastRadius) {
        source.fail(say("the arc has no radius"));
    }

    // The radii may differ by what rounding to 0.01 mm, or to 0.001 inch, can do to them.
    const double rounding = request.scale == 1 ? 0.01 : 0.001 * request.scale;
    const double allowed = 2 * std::numbers::sqrt2 * rounding;
    // A large arc may differ by a share of its radius instead, up to a multiple of that.
    constexpr double allowedShare = 1e-3;
    constexpr double mostTimesAllowed = 100;

    const double difference = std::abs(last - first);
    const bool exceedsShare = difference > allowedShare * std::max(first, last);
    const bool differ =
        difference > mostTimesAllowed * allowed || (difference > allowed && exceedsShare);
    // A PMAC runs any two radii as a spiral.
    if (differ && !isPmac) {
        source.fail(say("the arc starts {:.4f} mm from its centre and ends {:.4f} mm from it",
                        first, last));
    }
}

} // namespace

Axes Arc::at(const Axes& from, const Axes& to, double share) const {
    if (share >= 1) {
        return to;
    }

    Axes point = from + share * (to - from);
    if (sweep != 0) {
        const double angle = angleOf(inPlane(from) - centre) + share * sweep;
        const double radius = std::lerp(radiusAt(from), radiusAt(to), share);
        point[plane[0]] = centre.x() + radius * std::cos(angle);
        point[plane[1]] = centre.y() + radius * std::sin(angle);
    }
    return point;
}

double Arc::length(const Axes& from, const Axes& to) const {
    if (sweep == 0) {
        return (to - from).head<3>().norm();
    }

    const int across = 3 - plane[0] - plane[1];
    const double first = radiusAt(from);
    const double last = radiusAt(to);
    const double around = sweep * (first + last) / 2;
    const double outward = last - first;
    const double rise = to[across] - from[across];
    return std::hypot(around, outward, rise);
}

std::vector<double> Arc::turningPoints(const Axes& from) const {
    // Angles count the way that the arc turns, so that one loop serves both senses.
    constexpr double quarter = fullTurn / 4;
    const double sense = sweep < 0 ? -1 : 1;
    const double start = sense * angleOf(inPlane(from) - centre);
    const double first = std::ceil(start / quarter) * quarter - start;

    std::vector<double> shares;
    // Further turns reach no further.
    for (int i = 0; i < 4 && first + i * quarter < std::abs(sweep); ++i) {
        shares.push_back((first + i * quarter) / std::abs(sweep));
    }
    return shares;
}

Axes Arc::fastestStep(const Axes& from, const Axes& to) const {
    Axes step = to - from;
    if (sweep == 0) {
        return step;
    }

    // An axis is fastest where the radius lies most nearly along the other one.
    std::vector<double> shares = turningPoints(from);
    shares.insert(shares.end(), {0, 1});
    Vec2 reach = Vec2::Zero();
    for (const double share : shares) {
        const Vec2 spoke = inPlane(at(from, to, share)) - centre;
        reach = reach.cwiseMax(spoke.cwiseAbs());
    }

    step[plane[0]] = std::abs(sweep) * reach.y();
    step[plane[1]] = std::abs(sweep) * reach.x();
    return step;
}

double Arc::sagOf(const Axes& from, const Axes& to, int chords) const {
    // A chord misses a curve by at most an eighth of the curve's second derivative over it.
    const double first = radiusAt(from);
    const double last = radiusAt(to);
    const double circling = std::max(first, last) * sweep * sweep;
    const double spiralling = 2 * std::abs((last - first) * sweep);
    const double bending = circling + spiralling;
    return bending / 8 / chords / chords;
}

int Arc::chordsWithin(const Axes& from, const Axes& to, double sag) const {
    // Ours: it bounds the work that one line can ask for.
    constexpr double mostChords = 200'000;

    // The sag falls with the square of the number of chords.
    const double needed = std::ceil(std::sqrt(sagOf(from, to, 1) / sag));
    return static_cast<int>(std::clamp(needed, 1.0, mostChords));
}

Arc arcBetween(const Axes& from, const Axes& to, const ArcRequest& request, Source& source) {
    Arc arc{.plane = request.plane};
    const Vec2 start = arc.inPlane(from);
    const Vec2 end = arc.inPlane(to);

    if (request.radius) {
        arc.centre = centreFromRadius(start, end, request, source);
    } else {
        arc.centre = request.centreIsAbsolute ? request.centre : Vec2(start + request.centre);
        checkRadii(arc.radiusAt(from), arc.radiusAt(to), request, source);
    }

    // Ours, in mm: far beyond any machine.
    constexpr double furthestCentre = 1e7;
    if (arc.centre.cwiseAbs().maxCoeff() > furthestCentre) {
        source.fail(say("a number is absurdly large"));
    }

    // An arc that ends at the angle where it starts is a full turn.
    const double sense = request.clockwise ? -1 : 1;
    const double startToEnd = angleOf(end - arc.centre) - angleOf(start - arc.centre);
    double turned = std::fmod(sense * startToEnd + fullTurn, fullTurn);
    const double lengthTurned = turned * arc.radiusAt(from);
    if (lengthTurned < samePoint) {
        turned = fullTurn;
    } else if (turned < leastSureAngle || lengthTurned < leastSureLength) {
        source.doubt(say("the arc ends so near its start that a control may run it as a full "
                         "circle; make it straight, or end it at its start"));
    }

    arc.sweep = sense * (turned + (request.turns - 1) * fullTurn);
    return arc;
}

} // namespace facetcam
