#include "cam/processes/turning/plan/spiral.h"

#include "cam/cutting/depths.h"
#include "cam/cutting/job_keys.h"
#include "cam/processes/turning/part/lathe_bodies.h"
#include "cam/processes/turning/part/turning_keys.h"
#include "cam/processes/turning/plan/spindle_pacer.h"
#include "core/base/parallel.h"

namespace facetcam {
namespace {

struct SpiralPass {
    double feed;
    /// The tool stays this far off the design, and at or above the floor.
    double allowance;
    double floor;
    bool finishing;
};

/// How far the servo may reach below the slide.
double servoReach(const TurningPlan& plan) {
    return plan.servo ? strokeOf(plan.precompensation ? plan.precompensation->command
                                                      : plan.servo->offsets) /
                            2
                      : 0;
}

std::vector<SpiralPass> passesOf(const TurningPlan& plan) {
    const Settings& job = plan.lathe->job.values;
    const TurnedPart& part = plan.lathe->part;
    const double feed = job.number(keys::process::feedPerRev);
    std::vector<SpiralPass> passes;
    if (job.has(keys::process::roughDepth)) {
        const double allowance = job.number(keys::process::finishDepth);
        const double top = part.blank + servoReach(plan);
        const double bottom =
            (plan.servo ? plan.servo->profile.values.minCoeff() : part.lowest) + allowance;
        const int layers = layerCount(top - bottom, job.number(keys::process::roughDepth),
                                      keys::process::roughDepth);
        for (int layer = 1; layer <= layers; ++layer) {
            passes.push_back({roughFeedOf(job), allowance,
                              std::lerp(top, bottom, static_cast<double>(layer) / layers), false});
        }
    }
    passes.push_back({feed, 0, -infinity, true});
    return passes;
}

/// The angle from one point to the next.
class PointSpacing {
public:
    explicit PointSpacing(const TurningPlan& plan) : part_(plan.lathe->part) {
        const Settings& job = plan.lathe->job.values;
        // With a servo the slides only follow the profile, and a quarter turn a move keeps any wrap
        // rule unambiguous.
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

class SpiralWriter {
public:
    SpiralWriter(const TurningPlan& plan, ProgramSink& sink, const SpiralWatcher& watcher)
        : plan_(plan), lathe_(*plan.lathe), job_(lathe_.job.values), sink_(sink), watcher_(watcher),
          spacing_(plan), degreesASecond_(6 * job_.number(keys::process::rpm)),
          clear_(lathe_.part.blank + job_.number(keys::process::clearanceHeight) +
                 servoReach(plan)),
          linkFeed_(std::min({job_.number(keys::process::rapidFeed), lathe_.machine.axes[0].speed,
                              lathe_.machine.axes[2].speed})),
          refineFrom_(!plan.servo && job_.flag(keys::process::refine)
                          ? job_.number(keys::process::tolerance) / 4
                          : infinity) {
        if (!plan.servo && (refineFrom_ < infinity || job_.has(keys::process::roughDepth))) {
            pacer_.emplace(lathe_, [this](double seconds) {
                emit(waiting_.front(), seconds);
                waiting_.pop_front();
            });
        }
    }

    void write(const Progress& progress) {
        const std::vector<SpiralPass> passes = passesOf(plan_);
        constexpr double safeMargin = 5;
        const double safe = std::ceil(std::max(
            clear_ + safeMargin, LatheBodies(lathe_).safeHeight(true) + servoReach(plan_) + 1));
        place_ = {lathe_.machine.rounded(lathe_.part.pass[0]), safe, 0};
        const unsigned plunging = 1U << lathe_.plungeAxis;
        for (const unsigned axes : {plunging, rotaryAxes, linearAxes & ~plunging}) {
            sink_.move({lathe_.axesAt(place_), Motion::Rapid}, axes, Purpose::Link);
        }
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
        bool added;
    };

    struct TimedMove {
        ToolPlace to;
        Purpose purpose;
        /// Only on the spiral itself.
        std::optional<double> chordError;
    };

    /// Computed where the program's rounded words will put the tool.
    ToolPlace placeAt(double u, double turn) const {
        u = lathe_.machine.rounded(u);
        turn = lathe_.machine.rounded(turn);
        const double design = plan_.servo ? plan_.servo->profile.at(u, 0) : lathe_.touch(u, turn).w;
        return {u, std::max(design + pass_.allowance, pass_.floor), turn};
    }

    void link(double u, double w) {
        if (pacer_) {
            pacer_->flush();
        }
        if (u == place_.u && w == place_.w) {
            return;
        }
        place_ = {u, w, place_.turn};
        sink_.move({lathe_.axesAt(place_), Motion::Feed, linkFeed_}, linearAxes, Purpose::Link);
    }

    void emit(const TimedMove& move, double seconds) {
        sink_.move({lathe_.axesAt(move.to), Motion::Blended, seconds}, linearAxes | rotaryAxes,
                   move.purpose);
        if (watcher_ && move.chordError) {
            watcher_({move.to, seconds, pass_.finishing, *move.chordError});
        }
    }

    void timed(const ToolPlace& to, double seconds, Purpose purpose,
               std::optional<double> chordError = {}) {
        const ToolPlace from = std::exchange(place_, to);
        if (pacer_) {
            waiting_.push_back({to, purpose, chordError});
            pacer_->add(from, to, seconds);
        } else {
            emit({to, purpose, chordError}, seconds);
        }
    }

    /// How far the path at this `u` must be raised for the tool to be above the blank all the way
    /// round.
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
        const double seconds = std::max(200 * rise / std::min(linkFeed_, slide.speed / 4),
                                        std::sqrt(20 * rise / slide.acceleration));
        const double angle =
            360 * std::ceil(std::max({rise / mostATurn, seconds * degreesASecond_ / 360, 1.0}));
        const int steps = static_cast<int>(std::ceil(angle / spacing_.at(place_.u) - 1e-9));
        const double start = place_.turn;
        for (int i = 1; i <= steps; ++i) {
            ToolPlace to = placeAt(place_.u, start + angle * i / steps);
            to.w += std::lerp(fromLift, toLift, (1 - degrees(180.0 * i / steps).cos()) / 2);
            timed(to, (to.turn - place_.turn) / degreesASecond_,
                  toLift <= fromLift ? cutting() : Purpose::Link);
        }
    }

    /// Brings the spindle up to speed, or to a stand, above the blank.
    void spin(double lift, bool up) {
        const double acceleration = 0.8 * lathe_.machine.rotary(0).acceleration;
        const double step = spacing_.at(place_.u);
        const int steps = std::max(2, static_cast<int>(std::ceil(degreesASecond_ * degreesASecond_ /
                                                                 (2 * acceleration) / step)));
        const double start = place_.turn;
        for (int i = 1; i <= steps; ++i) {
            const int fromRest = up ? i : steps + 1 - i;
            ToolPlace to = placeAt(place_.u, start + i * step);
            to.w += lift;
            timed(to,
                  2 * std::sqrt(steps) * step / degreesASecond_ *
                      (std::sqrt(fromRest) - std::sqrt(fromRest - 1)),
                  Purpose::Link);
        }
    }

    Purpose cutting() const { return pass_.finishing ? Purpose::Finishing : Purpose::Roughing; }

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

    /// A corner and a curve can cancel at a move's middle, so one whose error is no parabola is
    /// tried all along.
    double worstError(const ToolPlace& from, const ToolPlace& to, double atMiddle) const {
        double worst = atMiddle;
        const auto isParabolicAt = [&](double share) {
            const double error =
                std::lerp(from.w, to.w, share) -
                placeAt(std::lerp(from.u, to.u, share), std::lerp(from.turn, to.turn, share)).w;
            worst = std::abs(error) > std::abs(worst) ? error : worst;
            return std::abs(error - 4 * share * (1 - share) * atMiddle) < refineFrom_ / 8;
        };
        if (isParabolicAt(0.2) && isParabolicAt(0.8)) {
            return worst;
        }
        constexpr int steps = 32;
        for (int i = 1; i < steps && std::abs(worst) <= refineFrom_; ++i) {
            isParabolicAt(static_cast<double>(i) / steps);
        }
        return worst;
    }

    /// Appends the points after `from`, up to `to`.
    void subdivide(const ToolPlace& from, const ToolPlace& to, int depth,
                   std::vector<Point>& points) const {
        constexpr int deepest = 12;
        // Roughing only has to keep within its allowance.
        const double allowed = pass_.finishing ? refineFrom_ : pass_.allowance / 4;
        if (plan_.servo || (!watcher_ && allowed == infinity)) {
            points.push_back({to, 0, false});
            return;
        }
        const ToolPlace middle = placeAt((from.u + to.u) / 2, (from.turn + to.turn) / 2);
        double error = (from.w + to.w) / 2 - middle.w;
        if (allowed == refineFrom_ && std::abs(to.w - from.w) > allowed &&
            std::abs(error) <= allowed) {
            error = worstError(from, to, error);
        }
        if (std::abs(error) <= allowed || depth == deepest || middle.turn == from.turn ||
            middle.turn == to.turn) {
            points.push_back({to, error, depth > 0});
            return;
        }
        subdivide(from, middle, depth + 1, points);
        subdivide(middle, to, depth + 1, points);
    }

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
        for (double turned = 0; turned < angle - 1e-6;) {
            progress.report(turned / angle);
            for (angles = {turned}; angles.size() <= batch && turned < angle - 1e-6;) {
                angles.push_back(turned += spacing_.at(uAt(turned)));
            }
            forEachInParallel(batch / chunk, [&](int number) {
                chunks[number].clear();
                const auto at = [&](int i) {
                    return placeAt(uAt(angles[i]), startTurn + angles[i]);
                };
                const int last =
                    std::min<int>((number + 1) * chunk, static_cast<int>(angles.size()) - 1);
                ToolPlace from = number * chunk < last ? at(number * chunk) : ToolPlace();
                for (int i = number * chunk + 1; i <= last; ++i) {
                    subdivide(from, at(i), 0, chunks[number]);
                    from = chunks[number].back().place;
                }
            });
            for (const auto& points : chunks) {
                for (const Point& point : points) {
                    // No PMAC move is shorter than a millisecond, so the spindle slows where added
                    // points crowd.
                    const double seconds = std::max(
                        (point.place.turn - place_.turn) / degreesASecond_, point.added ? 1e-3 : 0);
                    timed(point.place, seconds, cutting(), point.chordError);
                }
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
    return job.numberOr(keys::process::roughFeedPerRev, 4 * job.number(keys::process::feedPerRev));
}

double spiralPointCount(const TurningPlan& plan) {
    const Vec2& ends = plan.lathe->part.pass;
    double count = 0;
    for (const SpiralPass& pass : passesOf(plan)) {
        count += (ends[0] - ends[1]) / pass.feed * 360 / PointSpacing(plan).at(ends.mean());
    }
    return count;
}

void emitSpirals(const TurningPlan& plan, ProgramSink& sink, const Progress& progress,
                 const SpiralWatcher& watcher) {
    SpiralWriter(plan, sink, watcher).write(progress);
}

} // namespace facetcam
