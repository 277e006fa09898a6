#include "cam/processes/turning/plan/spiral_times.h"

#include "cam/cutting/job_keys.h"
#include "cam/machine/timing.h"
#include "cam/processes/turning/plan/spindle_pacer.h"

namespace facetcam {

SpiralTimes::SpiralTimes(const Lathe& lathe)
    : tolerance_(lathe.job.values.number(keys::process::tolerance)),
      machines_(timingCount, lathe.machine), words_(lathe.machine) {
    for (int timing = 0; timing < timingCount; ++timing) {
        machines_[timing].timing = static_cast<Timing>(timing);
        sinks_.emplace_back(machines_[timing]);
    }
}

void SpiralTimes::move(const MachineMove& move, unsigned namedAxes, Purpose purpose) {
    for (StatisticsSink& sink : sinks_) {
        sink.move(move, namedAxes, purpose);
    }
    words_.add(move, namedAxes);
}

void SpiralTimes::watch(const SpiralMove& move) {
    if (!move.finishing) {
        return;
    }
    const std::optional<SpiralMove> before = std::exchange(last_, move);
    if (!before || move.to.turn <= before->to.turn) {
        return;
    }

    const double degrees = move.to.turn - before->to.turn;
    const double slope = (move.to.w - before->to.w) / degrees;
    const double speed = degrees / move.seconds;

    // A blend misses its point by the change of speed times its time, over 8. On a smooth path that
    // is no more than the straight moves miss the path by, and to the same side, so only a corner
    // needs a shorter blend.
    if (slope_) {
        const double bend = slope - *slope_;
        const double chordError = std::max(std::abs(move.chordError), std::abs(before->chordError));
        const double allowed = std::max(allowedMiss(bend, tolerance_), 1.1 * chordError);
        const double speedChange = std::abs(bend) * std::min(speed, speed_);
        longestBlend_ = std::min(longestBlend_, 8 * allowed / speedChange);
    }

    slope_ = slope;
    speed_ = speed;
}

void SpiralTimes::finish(TurningPlan& plan, double cutLength) {
    plan.turboWords = words_.words();
    plan.longestBlend = std::min(longestBlend_, sinks_[0].result().shortestTimed);

    for (int i = 0; i < timingCount; ++i) {
        Statistics& statistics = plan.statistics[i];
        statistics = sinks_[i].result();
        // The slides hardly move; the edge travels round the work.
        statistics.cutLength = {cutLength, 0};

        // On a PMAC, each run of blended moves takes one ramp longer than its moves do.
        if (const Timing timing = machines_[i].timing; isPmac(timing)) {
            statistics.secondsBy[static_cast<int>(Purpose::Link)] +=
                statistics.blendedRuns * blendingRampMs(timing, plan.longestBlend) / 1000;
        }
    }
}

} // namespace facetcam
