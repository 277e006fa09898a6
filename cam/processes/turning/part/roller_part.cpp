#include "cam/processes/turning/part/roller_part.h"

#include "cam/cutting/job_keys.h"
#include "cam/processes/turning/part/round_edge.h"
#include "cam/processes/turning/part/turning_keys.h"
#include "core/base/message.h"
#include "core/solid/turned_solid.h"
#include "core/surfaces/surface_keys.h"

namespace facetcam {
namespace {

/// The most drop that a job may have, and that we advise,
/// as shares of the radius at the lenslets' floor. Ours.
constexpr double mostDropShare = 0.95;
constexpr double mostSearchedShare = 0.94;

} // namespace

RollerPart::RollerPart(const Settings& job) : lenses_(job) {
    drop = job.number(keys::process::drop);
    const double radius = lenses_.rollerRadius;
    const double floor = radius - lenses_.depth;
    if (drop > mostDropShare * floor) {
        throw InputError(keys::process::drop,
                         say("the tool would miss the lenslets; keep the drop under {}",
                             lengthText(mostDropShare * floor)));
    }

    const double end = lenses_.ringZ(lenses_.rings - 1) + lenses_.aperture / 2;
    feedAxis = 2;
    span = {-end, end};
    pass = Vec2(1, -1) * (end + job.number(keys::process::feedPerRev));
    // The cylinder beside the rings is part of the design.
    designEnd = halfBlank = job.number(keys::stock::length) / 2;

    blank = std::sqrt(radius * radius - drop * drop);
    lowest = std::sqrt(floor * floor - drop * drop);
    toolAzimuth = Angle::fromRadians(std::atan2(drop, blank));
    blankBounds = {Vec3(-radius, -radius, -halfBlank), Vec3(radius, radius, halfBlank)};

    detail = lenses_.aperture;
    longestArc = detail / 8;
    gridLimits = {.leastFormColumns = 200, .leastShownColumns = 20, .mostShownRows = 1700};
}

TurnedPart::Stance RollerPart::stanceAt(Angle spindle) const {
    const double step = lenses_.step().degrees();
    // Two whole turns keep the remainder positive.
    const double azimuth = std::fmod(toolAzimuth.degrees() - spindle.degrees() + 720, 360);
    // In the seam, the last lenslet is the one before.
    const int before = std::min(static_cast<int>(azimuth / step), lenses_.perRing - 1);

    Stance centres;
    for (const int i : {0, 1}) {
        const Angle now = degrees((before + i) % lenses_.perRing * step) + spindle;
        centres[i] = lenses_.centreRadius() * Vec2(now.cos(), now.sin());
    }
    return centres;
}

double RollerPart::meet(const Stance& stance, double u, double y) const {
    const double w = blankAt(y);
    const double ring =
        std::clamp(u / lenses_.ringPitch + lenses_.rings / 2.0, 0.0, lenses_.rings - 1.0);
    const double along = u - lenses_.ringZ(static_cast<int>(ring));

    // Where the cylinder's own point lies in a lenslet's sphere,
    // the line goes on to the far side of that sphere.
    for (const Vec2& centre : stance) {
        const double across = y - centre.y();
        const double halfChordSquared =
            lenses_.lensRadius * lenses_.lensRadius - along * along - across * across;
        if ((w - centre.x()) * (w - centre.x()) < halfChordSquared) {
            return centre.x() - std::sqrt(halfChordSquared);
        }
    }
    // Written so that a line which misses the roller gives `nowhere`.
    return w > nowhere ? w : nowhere;
}

TurnedPart::Crossing RollerPart::crossing(const RoundEdge& edge, double u, double w, double line,
                                          double) const {
    if (std::abs(line - u) > edge.halfWidth) {
        return {};
    }

    // The point is turned about the axis until it lies at the tool's Y, where the line is.
    const Vec2 back = edge.setBack(line - u);
    const Vec2 point(w + back[0], drop + back[1]);
    const double onLine = std::sqrt(point.squaredNorm() - drop * drop);
    const double lag = std::atan2(point.y(), point.x()) - std::atan2(drop, onLine);
    return {.w = onLine, .lag = Angle::fromRadians(lag).degrees()};
}

double RollerPart::lowestOfPath(const RoundEdge&) const {
    return lowest;
}

double RollerPart::nearestToChuck(const Box& tool, double) const {
    return pass[1] + tool.min().z();
}

double RollerPart::clearHeight(double chuckRadius, double, double y) const {
    // No height clears a chuck of unknown size; the checks doubt every move over it instead.
    const double radius = std::max(lenses_.rollerRadius, chuckRadius < infinity ? chuckRadius : 0);
    return std::sqrt(radius * radius - y * y);
}

PartGrid RollerPart::adviceGrid() const {
    // One lenslet stands for all. Finely round the roller,
    // since the steepest place is the very rim.
    const Eigen::Vector2i counts(61, 600);
    const Vec2 size(lenses_.aperture, lenses_.step().degrees());
    const Vec2 centre(lenses_.ringZ(0), toolAzimuth.degrees());
    const Vec2 step = size.cwiseQuotient(counts.cast<double>());
    return {.first = centre - (size - step) / 2, .step = step, .counts = counts};
}

Angle RollerPart::clearanceNeeded() const {
    const PartGrid grid = adviceGrid();
    double steepest = -infinity;
    for (int j = 0; j < grid.counts[1]; ++j) {
        const View view = at(degrees(grid.first[1] + j * grid.step[1]));
        steepest = std::max(steepest, view.slopes(lenses_.ringZ(0), drop)[1]);
    }
    return Angle::fromRadians(std::atan(steepest));
}

std::optional<double> RollerPart::leastDrop(const Settings& job) const {
    auto clears = [trial = job](double trialDrop) mutable {
        trial.set(keys::process::drop, trialDrop);
        // A little to spare, for the rim between two samples.
        const Angle spare = degrees(0.2);
        return RollerPart(trial).clearanceNeeded() < trial.angle(keys::tool::clearance) - spare;
    };

    double low = 0;
    double high = mostSearchedShare * (lenses_.rollerRadius - lenses_.depth);
    if (clears(low)) {
        return 0;
    }
    if (!clears(high)) {
        return std::nullopt;
    }

    // More drop gives more clearance, so bisection finds the least.
    // It is rounded up to stay enough.
    while (high - low > micrometre / 2) {
        const double middle = (low + high) / 2;
        if (clears(middle)) {
            high = middle;
        } else {
            low = middle;
        }
    }
    return std::ceil(high / micrometre) * micrometre;
}

const Surface& RollerPart::face() const {
    throw InputError(say("Zernike terms describe a face, not a roller"));
}

std::size_t RollerPart::cellCount() const {
    return static_cast<std::size_t>(lenses_.rings) * lenses_.perRing;
}

PartModel RollerPart::model() const {
    return {.solid = solidOf(lenses_, 2 * halfBlank)};
}

std::vector<Figure> RollerPart::figures(const Settings& job) const {
    const Angle rim = Angle::fromRadians(std::asin(lenses_.aperture / 2 / lenses_.lensRadius));
    // A drop turns the surface under the tool, which trades rake for clearance.
    const Angle gained = Angle::fromRadians(std::asin(drop / lenses_.rollerRadius));
    const Angle clearance = job.angle(keys::tool::clearance) + gained;
    const Angle rake = job.angle(keys::tool::rake) - gained;

    return {{"lens_depth_um", phrase("Lenslet depth"), lenses_.depth / micrometre, "µm"},
            {"rim_angle_deg", phrase("Rim angle"), rim.degrees(), "°"},
            {"pitch_mm", phrase("Pitch round the roller"), lenses_.pitch, "mm"},
            {"effective_clearance_deg", phrase("Effective clearance"), clearance.degrees(), "°"},
            {"effective_rake_deg", phrase("Effective rake"), rake.degrees(), "°"},
            {"least_drop_mm", phrase("Least drop"), leastDrop(job).value_or(drop), "mm"}};
}

std::vector<Problem> RollerPart::warnings() const {
    if (lenses_.seam() <= nanometre) {
        return {};
    }
    return {{keys::surface::closure,
             say("{} lenslets go round the roller and leave a seam {} wider than the pitch; the "
                 "nearest pitch that closes can be chosen instead",
                 lenses_.perRing, lengthText(lenses_.seam()))}};
}

void RollerPart::checkTakesServo() const {
    throw InputError(keys::process::strategy, say("a roller is cut by slow slide only"));
}

} // namespace facetcam
