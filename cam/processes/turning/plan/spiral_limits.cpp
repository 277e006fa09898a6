#include "cam/processes/turning/plan/spiral_limits.h"

#include "cam/machine/machine_keys.h"
#include "cam/processes/turning/part/turning_keys.h"
#include "core/base/message.h"

#include <fmt/ranges.h>

namespace facetcam {
namespace {

/// The key that makes a spiral's step shorter than the points a turn do, or nothing.
std::optional<std::string> shortenerOf(const Plan& plan, double degrees) {
    const Settings& job = plan.job.values;
    if (job.parameter(keys::process::pointsPerRev) == nullptr ||
        degrees > 0.999 * 360 / job.number(keys::process::pointsPerRev)) {
        return std::nullopt;
    }

    if (job.parameter(keys::process::arcLength) != nullptr) {
        return keys::process::arcLength.text();
    }
    if (job.parameter(keys::process::refine) != nullptr && job.flag(keys::process::refine)) {
        return keys::process::refine.text();
    }
    return std::nullopt;
}

/// What would let the control hold the spindle's speed on the move that it slows the most.
std::vector<std::string> waysToHoldSpeed(const Plan& plan, const Machine& machine,
                                         const Statistics::Stretch& worst) {
    if (machine.timing != Timing::LinuxCnc && machine.segmentSeconds == 0.0) {
        return {say("set a segmentation time above 0, with lookahead")};
    }

    // The least step that the control takes at full speed. On a PMAC it lasts a millisecond.
    const double speed = worst.degrees / worst.commanded;
    double leastDegrees = speed * 1e-3;
    std::vector<std::string> ways;
    if (machine.timing == Timing::LinuxCnc) {
        const Axis& spindle = machine.rotary(0);
        leastDegrees =
            std::max(2 * speed * speed / spindle.acceleration, speed * machine.servoSeconds);
        if (worst.commanded >= machine.servoSeconds) {
            ways.push_back(say("an acceleration of {:.0f} °/s² on {}",
                               std::ceil(2 * speed / worst.commanded), spindle.letter));
        }
        ways.push_back(say("a control that looks ahead through rotary moves"));
    }

    // Advice is moved half a per cent to the safe side, so that it still holds as it is printed.
    const Parameter* points = plan.job.values.parameter(keys::process::pointsPerRev);
    if (const auto shortener = shortenerOf(plan, worst.degrees)) {
        ways.insert(ways.begin(), say("steps of {:.3g}° or more, where {} makes them shorter",
                                      1.005 * leastDegrees, *shortener));
    } else if (points != nullptr && 360 / leastDegrees >= points->least) {
        ways.insert(ways.begin(),
                    say("at most {:.0f} points a turn", std::floor(360 / leastDegrees)));
    }
    const double heldRpm = 0.995 * worst.degrees / worst.taken / degreesASecondPerRpm;
    ways.push_back(say("a spindle speed of {:.3g} rpm", heldRpm));
    return ways;
}

void warnOfSlowSpindle(const Plan& plan, const TurningPlan& turning, const Dialect& dialect,
                       std::vector<Problem>& warnings) {
    const Statistics statistics = statisticsUnder(plan, dialect);
    const Statistics::Stretch& worst = statistics.mostStretched;

    // A few slow moves do no harm, unless a servo's table counts on the speed. The limits are ours.
    constexpr double harmlessShare = 0.005;
    constexpr double harmlessStretch = 1.01;
    const bool isBrief = statistics.stretchedSeconds < harmlessShare * statistics.seconds() &&
                         !turning.precompensation;
    if (worst.taken <= harmlessStretch * worst.commanded || isBrief) {
        return;
    }

    const double slowestRpm = worst.degrees / worst.taken / degreesASecondPerRpm;
    const double commandedSeconds = statistics.seconds() - statistics.stretchedSeconds;
    const std::vector<std::string> ways =
        waysToHoldSpeed(plan, plan.machine.under(dialect.rules.motion), worst);
    warnings.push_back(
        {keys::process::rpm,
         say("{} cannot hold the spindle's speed: in steps of {:.4g}° it turns at {:.3g} rpm, so "
             "the program takes {} in place of {}. Any of these would help: {}",
             translated(dialect.label), worst.degrees, slowestRpm,
             durationText(statistics.seconds()), durationText(commandedSeconds),
             fmt::format("{}", fmt::join(ways, "; ")))});
    if (turning.precompensation) {
        warnings.push_back(
            {keys::servo::response, say("the pre-compensated table holds only at the job's spindle "
                                        "speed, so do not run it on this control as it is")});
    }
}

void warnOfShortMoves(const Plan& plan, const Dialect& dialect, std::vector<Problem>& warnings) {
    const Machine& machine = plan.machine;
    const double shortest = plan.statistics.shortestTimed;
    if (isPmac(dialect.rules.motion.timing) && machine.segmentSeconds >= shortest) {
        warnings.push_back({keys::machine::segmentTime,
                            say("moves last only {:.3f} ms, no longer than a segment, so the run "
                                "may abort; shorten the segments, or lengthen the moves",
                                1000 * shortest)});
    }

    // Under G93, F is the inverse of a move's minutes, so the shortest move has the largest.
    constexpr double fanucLargest = 9999.999;
    if (dialect.rules.hasModelLimits && !machine.settings.has(keys::machine::largestInverseFeed) &&
        60 / shortest > fanucLargest) {
        warnings.push_back(
            {keys::machine::largestInverseFeed,
             say("the control is assumed to take F{:.0f} under G93, where a Fanuc 16 or 18 takes "
                 "{}; set this and word_digits to have the program checked",
                 60 / shortest, fanucLargest)});
    }
}

} // namespace

std::vector<Problem> spiralWarnings(const Plan& plan, const TurningPlan& turning,
                                    const Dialect& dialect) {
    std::vector<Problem> warnings;
    warnOfSlowSpindle(plan, turning, dialect, warnings);
    warnOfShortMoves(plan, dialect, warnings);
    return warnings;
}

std::string wayToLongerSteps(const Plan& plan, double leastSeconds) {
    const double finest = plan.statistics.finestTurn;
    const std::string shortener =
        shortenerOf(plan, finest).value_or(keys::process::pointsPerRev.text());
    // A little under the limit, so that it still holds as it is printed.
    const double highestRpm = 0.9995 * finest / leastSeconds / degreesASecondPerRpm;
    return say("no move may last under {:.4g} ms, so take longer steps than {} gives, or turn at "
               "{:.4g} rpm or less",
               1000 * leastSeconds, shortener, highestRpm);
}

} // namespace facetcam
