#include "cam/processes/turning/plan/spiral.h"

#include "cam/cutting/depths.h"
#include "cam/cutting/job_keys.h"
#include "cam/processes/turning/part/lathe_bodies.h"
#include "cam/processes/turning/part/turning_keys.h"
#include "cam/processes/turning/plan/spindle_pacer.h"
#include "core/base/parallel.h"

namespace facetcam {
namespace {

/// Of one move between two of the job's own points. Ours.
constexpr int mostHalvings = 12;

struct SpiralPass {
    /// Along `u`, a turn.
    double feed;
    /// The tool stays this far off the design, and at or above the floor.
    double allowance;
    double floor;
    bool finishing;
};

/// How far the servo may reach below the slide.
double servoReach(const TurningPlan& plan) {
    if (!plan.servo) {
        return 0;
    }
    if (plan.precompensation) {
        return strokeOf(plan.precompensation->command) / 2;
    }
    return strokeOf(plan.servo->offsets) / 2;
}

/// Roughing takes equal layers off the blank, and the finishing pass comes last.
std::vector<SpiralPass> passesOf(const TurningPlan& plan) {
    const Settings& job = plan.lathe->job.values;
    const TurnedPart& part = plan.lathe->part;
    const double feed = job.number(keys::process::feedPerRev);

    std::vector<SpiralPass> passes;
    if (job.has(keys::process::roughDepth)) {
        const double allowance = job.number(keys::process::finishDepth);
        const double top = part.blank + servoReach(plan);
        const double lowest = plan.servo ? plan.servo->profile.values.minCoeff() : part.lowest;
        const double bottom = lowest + allowance;
        const int layers = layerCount(top - bottom, job.number(keys::process::roughDepth),
                                      keys::process::roughDepth);
        for (int layer = 1; layer <= layers; ++layer) {
            const double floor = std::lerp(top, bottom, static_cast<double>(layer) / layers);
            passes.push_back({.feed = roughFeedOf(job),
                              .allowance = allowance,
                              .floor = floor,
                              .finishing = false});
        }
    }

    passes.push_back({.feed = feed, .allowance = 0, .floor = -infinity, .finishing = true});
    return passes;
}

/// The degrees from one point to the next.
class PointSpacing {
public:
    explicit PointSpacing(const TurningPlan& plan) : part_(plan.lathe->part) {
        const Settings& job = plan.lathe->job.values;
        // With a servo the slides only follow the profile,
        // and a quarter turn a move keeps any wrap rule unambiguous.
        most_ = plan.servo ? 90 : 360 / job.number(keys::process::pointsPerRev);
        if (job.parameter(keys::process::arcLength) != nullptr) {
            arc_ = job.number(keys::process::arcLength);
        }
    }

    double at(double u) const {
        return std::min(most_, Angle::fromRadians(arc_ / part_.radiusAt(u)).degrees());
    }

private:
    const TurnedPart& part_;
    double most_;
    double arc_ = infinity;
};

/// The chord error from which a finishing move is halved; infinite where no points are added.
double chordLimitOf(const TurningPlan& plan) {
    const Settings& job = plan.lathe->job.values;
    if (plan.servo || !job.flag(keys::process::refine)) {
        return infinity;
    }
    return job.number(keys::process::tolerance) / 4;
}

/// Writes every pass once, keeping track of where the tool is.
class SpiralWriter {
public:
    SpiralWriter(const TurningPlan& plan, ProgramSink& sink, const SpiralWatcher& watcher)
        : plan_(plan), lathe_(*plan.lathe), job_(lathe_.job.values), sink_(sink), watcher_(watcher),
          spacing_(plan), degreesASecond_(degreesASecondPerRpm * job_.number(keys::process::rpm)),
          clear_(lathe_.part.blank + job_.number(keys::process::clearanceHeight) +
                 servoReach(plan)),
          linkFeed_(std::min({job_.number(keys::process::rapidFeed), lathe_.machine.axes[0].speed,
                              lathe_.machine.axes[2].speed})),
          refineFrom_(chordLimitOf(plan)) {
        if (!plan.servo && (refineFrom_ < infinity || job_.has(keys::process::roughDepth))) {
            pacer_.emplace(lathe_, [this](double seconds) {
                emit(waiting_.front(), seconds);
                waiting_.pop_front();
            });
        }
    }

    void write(const Progress& progress) {
        const std::vector<SpiralPass> passes = passesOf(plan_);
        const double safe = safeHeight();

        // The tool retracts first, since nothing is known of where it stands.
        place_ = {.u = lathe_.machine.rounded(lathe_.part.pass[0]), .w = safe, .turn = 0};
        const unsigned plunging = 1U << lathe_.plungeAxis;
        for (const unsigned axes : {plunging, rotaryAxes, linearAxes & ~plunging}) {
            sink_.move({lathe_.axesAt(place_), Motion::Rapid}, axes, Purpose::Link);
        }

        // A pass's share of the progress is that of its turns.
        double total = 0;
        for (const SpiralPass& pass : passes) {
            total += 1 / pass.feed;
        }

        double done = 0;
        for (const SpiralPass& pass : passes) {
            pass_ = pass;
            sink_.heading(pass.finishing ? "finishing" : "roughing");
            enter();
            cut(progress.part(done / total, (done + 1 / pass.feed) / total));
            leave();
            done += 1 / pass.feed;
        }

        link(place_.u, safe);
    }

private:
    struct Point {
        ToolPlace place;
        double chordError;
        /// Whether it comes of halving a move.
        bool added;
    };

    struct TimedMove {
        ToolPlace to;
        Purpose purpose;
        /// Only on the spiral itself.
        std::optional<double> chordError;
    };

    /// The `w` at which the program starts and ends: a whole number of mm, clear of the blank and
    /// the chuck. The margins are ours.
    double safeHeight() const {
        constexpr double safeMargin = 5;
        const double overBodies = LatheBodies(lathe_).safeHeight(true) + servoReach(plan_) + 1;
        const double overWork = std::ceil(std::max(clear_ + safeMargin, overBodies));

        // The machine's own bodies may stand anywhere, and the end of the travel is furthest off.
        const int up = lathe_.plungeAxis;
        const double top = lathe_.machine.axes[up].travel[1] - lathe_.origin[up];
        return lathe_.machine.hasBodies() ? std::max(overWork, top) : overWork;
    }

    /// Computed where the program's rounded words will put the tool.
    ToolPlace placeAt(double u, double turn) const {
        u = lathe_.machine.rounded(u);
        turn = lathe_.machine.rounded(turn);
        const double design = plan_.servo ? plan_.servo->profile.at(u, 0) : lathe_.touch(u, turn).w;
        return {.u = u, .w = std::max(design + pass_.allowance, pass_.floor), .turn = turn};
    }

    /// A straight move through the air, with the spindle at rest.
    void link(double u, double w) {
        if (pacer_) {
            pacer_->flush();
        }
        if (u == place_.u && w == place_.w) {
            return;
        }

        place_ = {.u = u, .w = w, .turn = place_.turn};
        sink_.move({lathe_.axesAt(place_), Motion::Feed, linkFeed_}, linearAxes, Purpose::Link);
    }

    void emit(const TimedMove& move, double seconds) {
        sink_.move({lathe_.axesAt(move.to), Motion::Blended, seconds}, linearAxes | rotaryAxes,
                   move.purpose);
        if (watcher_ && move.chordError) {
            watcher_({.to = move.to,
                      .seconds = seconds,
                      .finishing = pass_.finishing,
                      .chordError = *move.chordError});
        }
    }

    /// A move with the spindle turning. The pacer may give it more than `seconds`.
    void timed(const ToolPlace& to, double seconds, Purpose purpose,
               std::optional<double> chordError = {}) {
        const ToolPlace from = std::exchange(place_, to);
        const TimedMove move{.to = to, .purpose = purpose, .chordError = chordError};
        if (pacer_) {
            waiting_.push_back(move);
            pacer_->add(from, to, seconds);
        } else {
            emit(move, seconds);
        }
    }

    /// How far the path at this `u` must be raised to be above the blank all the way round.
    double liftAt(double u) const {
        constexpr double air = 0.02;
        double lowest = infinity;
        for (int i = 0; i < 720; ++i) {
            lowest = std::min(lowest, placeAt(u, i * 0.5).w);
        }
        return std::max(0.0, lathe_.part.blank + servoReach(plan_) - lowest) + air;
    }

    /// Whole turns on the spot, easing from one lift to another.
    void ramp(double fromLift, double toLift, double mostATurn) {
        const double rise = std::abs(toLift - fromLift);
        const Axis& slide = lathe_.machine.axes[lathe_.plungeAxis];

        // The cosine ease peaks at π/2 of its mean speed, and at π²/2 × rise / time² of
        // acceleration. These times keep both well within the slide's limits; speeds are in mm/min.
        const double secondsForSpeed = 200 * rise / std::min(linkFeed_, slide.speed / 4);
        const double secondsForAcceleration = std::sqrt(20 * rise / slide.acceleration);
        const double seconds = std::max(secondsForSpeed, secondsForAcceleration);
        const double turns = std::max({rise / mostATurn, seconds * degreesASecond_ / 360, 1.0});
        const double angle = 360 * std::ceil(turns);

        const int steps = static_cast<int>(std::ceil(angle / spacing_.at(place_.u) - 1e-9));
        const Purpose purpose = toLift <= fromLift ? cutting() : Purpose::Link;
        const double start = place_.turn;
        for (int i = 1; i <= steps; ++i) {
            ToolPlace to = placeAt(place_.u, start + angle * i / steps);
            const double eased = (1 - degrees(180.0 * i / steps).cos()) / 2;
            to.w += std::lerp(fromLift, toLift, eased);
            timed(to, (to.turn - place_.turn) / degreesASecond_, purpose);
        }
    }

    /// Brings the spindle up to speed, or to a stand, above the blank.
    void spin(double lift, bool up) {
        // A fifth of the spindle's acceleration is kept in hand. Ours.
        const double acceleration = 0.8 * lathe_.machine.rotary(0).acceleration;
        const double runUp = degreesASecond_ * degreesASecond_ / (2 * acceleration);
        const double step = spacing_.at(place_.u);
        const int steps = std::max(2, static_cast<int>(std::ceil(runUp / step)));

        // At a steady acceleration, the time from rest grows as the root of the angle.
        const double firstSeconds = 2 * std::sqrt(steps) * step / degreesASecond_;
        const double start = place_.turn;
        for (int i = 1; i <= steps; ++i) {
            const int fromRest = up ? i : steps + 1 - i;
            ToolPlace to = placeAt(place_.u, start + i * step);
            to.w += lift;
            const double seconds = firstSeconds * (std::sqrt(fromRest) - std::sqrt(fromRest - 1));
            timed(to, seconds, Purpose::Link);
        }
    }

    Purpose cutting() const { return pass_.finishing ? Purpose::Finishing : Purpose::Roughing; }

    /// The spindle starts in the air, so that the edge never meets the blank at rest.
    void enter() {
        const double u = lathe_.machine.rounded(lathe_.part.pass[0]);
        const double lift = liftAt(u);
        link(u, place_.w);
        link(u, placeAt(u, place_.turn).w + lift);
        spin(lift, true);
        ramp(lift, 0, entryPlungeATurn);
    }

    void leave() {
        const double lift = liftAt(place_.u);
        // One turn on the spot, or the end of the spiral would leave a higher cusp on one side.
        ramp(0, 0, infinity);
        ramp(0, lift, infinity);
        spin(lift, false);
        link(place_.u, std::max(clear_, place_.w + micrometre));
    }

    /// How far the straight move lies above the true path, at a share of its way.
    double errorAt(const ToolPlace& from, const ToolPlace& to, double share) const {
        return std::lerp(from.w, to.w, share) -
               placeAt(std::lerp(from.u, to.u, share), std::lerp(from.turn, to.turn, share)).w;
    }

    /// A move may step over a whole lenslet, so a long one is tried at steps in which no feature
    /// can hide. The search stops once the error is more than is `allowed`.
    double errorOverFeatures(const ToolPlace& from, const ToolPlace& to, double known,
                             double allowed) const {
        const TurnedPart& part = lathe_.part;
        const double radius = std::max(part.radiusAt(from.u), part.radiusAt(to.u));
        const double arc = radius * degrees(to.turn - from.turn).radians();
        const double needed = std::ceil(arc / part.longestArc);
        const int steps = static_cast<int>(std::min<double>(needed, 1 << mostHalvings));

        double worst = known;
        // The middle is known already, which covers two steps.
        for (int i = 1; steps > 2 && i < steps && std::abs(worst) <= allowed; ++i) {
            const double error = errorAt(from, to, static_cast<double>(i) / steps);
            if (std::abs(error) > std::abs(worst)) {
                worst = error;
            }
        }
        return worst;
    }

    /// A corner and a curve can cancel at a move's middle,
    /// so one whose error is no parabola is tried all along.
    double worstError(const ToolPlace& from, const ToolPlace& to, double atMiddle) const {
        double worst = atMiddle;
        const auto isParabolicAt = [&](double share) {
            const double error = errorAt(from, to, share);
            if (std::abs(error) > std::abs(worst)) {
                worst = error;
            }
            const double parabola = 4 * share * (1 - share) * atMiddle;
            return std::abs(error - parabola) < refineFrom_ / 8;
        };

        if (isParabolicAt(0.2) && isParabolicAt(0.8)) {
            return worst;
        }

        // These trials serve only to raise `worst`.
        constexpr int steps = 32;
        for (int i = 1; i < steps && std::abs(worst) <= refineFrom_; ++i) {
            isParabolicAt(static_cast<double>(i) / steps);
        }
        return worst;
    }

    /// Appends the points after `from`, up to `to`.
    void subdivide(const ToolPlace& from, const ToolPlace& to, int depth,
                   std::vector<Point>& points) const {
        // Roughing only has to keep within its allowance.
        const double allowed = pass_.finishing ? refineFrom_ : pass_.allowance / 4;
        if (plan_.servo || (!watcher_ && allowed == infinity)) {
            points.push_back({.place = to, .chordError = 0, .added = false});
            return;
        }

        const ToolPlace middle = placeAt((from.u + to.u) / 2, (from.turn + to.turn) / 2);
        double error = (from.w + to.w) / 2 - middle.w;
        if (allowed == refineFrom_ && std::abs(to.w - from.w) > allowed &&
            std::abs(error) <= allowed) {
            error = worstError(from, to, error);
        }
        error = errorOverFeatures(from, to, error, allowed);

        // The program's words cannot tell a finer step from none.
        const bool isFinest = middle.turn == from.turn || middle.turn == to.turn;
        if (std::abs(error) <= allowed || depth == mostHalvings || isFinest) {
            points.push_back({.place = to, .chordError = error, .added = depth > 0});
            return;
        }
        subdivide(from, middle, depth + 1, points);
        subdivide(middle, to, depth + 1, points);
    }

    void cutThrough(const std::vector<Point>& points) {
        // No PMAC move is shorter than a millisecond, so the spindle slows
        // where added points crowd.
        constexpr double leastAddedSeconds = 1e-3;
        for (const Point& point : points) {
            const double atFullSpeed = (point.place.turn - place_.turn) / degreesASecond_;
            const double seconds = std::max(atFullSpeed, point.added ? leastAddedSeconds : 0);
            timed(point.place, seconds, cutting(), point.chordError);
        }
    }

    /// The spiral itself. A batch's chunks are computed side by side and written in order, so the
    /// path does not depend on the number of cores.
    void cut(const Progress& progress) {
        constexpr int chunk = 128;
        constexpr int batch = 64 * chunk;
        const double startTurn = place_.turn;
        const Vec2 ends(place_.u, lathe_.part.pass[1]);
        const double angle = 360 * (ends[0] - ends[1]) / pass_.feed;
        const auto uAt = [&](double turned) {
            return std::lerp(ends[0], ends[1], std::min(1.0, turned / angle));
        };

        std::vector<double> angles;
        std::vector<std::vector<Point>> chunks(batch / chunk);
        // Short of the end, so that the rounding of the sum adds no step.
        const double nearEnd = angle - 1e-6;
        for (double turned = 0; turned < nearEnd;) {
            progress.report(turned / angle);
            angles = {turned};
            while (angles.size() <= batch && turned < nearEnd) {
                turned += spacing_.at(uAt(turned));
                angles.push_back(turned);
            }

            forEachInParallel(batch / chunk, [&](int number) {
                chunks[number].clear();
                const auto at = [&](int i) {
                    return placeAt(uAt(angles[i]), startTurn + angles[i]);
                };
                const int first = number * chunk;
                const int last = std::min<int>(first + chunk, static_cast<int>(angles.size()) - 1);
                ToolPlace from = first < last ? at(first) : ToolPlace();
                for (int i = first + 1; i <= last; ++i) {
                    subdivide(from, at(i), 0, chunks[number]);
                    from = chunks[number].back().place;
                }
            });

            for (const auto& points : chunks) {
                cutThrough(points);
            }
        }
    }

    const TurningPlan& plan_;
    const Lathe& lathe_;
    const Settings& job_;
    ProgramSink& sink_;
    const SpiralWatcher& watcher_;
    PointSpacing spacing_;
    double degreesASecond_;

    /// The `w` to which the tool retracts between passes.
    double clear_;
    double linkFeed_;
    double refineFrom_;
    SpiralPass pass_{};
    ToolPlace place_{};
    /// Only where points may be added. The moves wait for their times.
    std::optional<SpindlePacer> pacer_;
    std::deque<TimedMove> waiting_;
};

} // namespace

double roughFeedOf(const Settings& job) {
    constexpr double timesFinishing = 4;
    return job.numberOr(keys::process::roughFeedPerRev,
                        timesFinishing * job.number(keys::process::feedPerRev));
}

double spiralPointCount(const TurningPlan& plan) {
    const Vec2& ends = plan.lathe->part.pass;
    double count = 0;
    for (const SpiralPass& pass : passesOf(plan)) {
        const double turns = (ends[0] - ends[1]) / pass.feed;
        count += turns * 360 / PointSpacing(plan).at(ends.mean());
    }
    return count;
}

void emitSpirals(const TurningPlan& plan, ProgramSink& sink, const Progress& progress,
                 const SpiralWatcher& watcher) {
    SpiralWriter(plan, sink, watcher).write(progress);
}

} // namespace facetcam
