#include "post/control_limits.h"

#include "base/message.h"
#include "base/text.h"
#include "post/move_writer.h"
#include "turning/spiral.h"

namespace facetcam {
namespace {

void checkDigits(const Machine& machine, const Statistics& statistics, std::vector<Problem>& problems) {
    const int digits = machine.settings.integer("word_digits");
    const int decimals = machine.settings.integer("decimals");
    for (int i = 0; i < std::ssize(machine.axes); ++i) {
        const Axis& axis = machine.axes[i];
        double largest = std::max(std::abs(statistics.least[i]), std::abs(statistics.most[i]));
        // A backward move to a small angle may be written as nearly -360.
        if (axis.wrap != Wrap::None && statistics.least[i] < statistics.most[i]) {
            largest = 360;
        }
        const int needed = wholeDigits(largest, decimals) + decimals;
        if (!axis.moves() || needed <= digits) {
            continue;
        }

        const bool wrapHelps = i >= 3 && largest > 360;
        const std::string wayOut = wrapHelps ? say("let the axis wrap, which leaves room for {} decimals", digits - 3)
                                             : say("set decimals to {} or fewer", decimals - (needed - digits));
        problems.push_back(
            {"word_digits", say("axis {} reaches {:.3f}, which takes {} digits, and the control's words hold {}; {}",
                                axis.letter, largest, needed, digits, wayOut)});
    }
}

void checkSignRules(const Machine& machine, const Dialect& dialect, std::vector<Problem>& problems) {
    for (int i = 3; i < std::ssize(machine.axes); ++i) {
        if (machine.axes[i].controlLacksWrap && machine.axes[i].wrap != Wrap::Shortest) {
            problems.push_back(
                {axisTable(machine, i) + ".wrap",
                 say("{} reads a sign by the other rule, and would turn to the wrong angle; set this to sign",
                     translated(dialect.label))});
        }
    }
}

/// The key that makes a spiral's step shorter than the points a turn do, or nothing.
const char* shortenerOf(const Plan& plan, double degrees) {
    const Settings& job = plan.job.values;
    if (job.parameter("process.points_per_rev") == nullptr ||
        degrees > 0.999 * 360 / job.number("process.points_per_rev")) {
        return nullptr;
    }
    if (job.parameter("process.arc_length") != nullptr) {
        return "process.arc_length";
    }
    return job.parameter("process.refine") != nullptr && job.flag("process.refine") ? "process.refine" : nullptr;
}

std::string longerMoves(const Plan& plan, double leastSeconds) {
    if (!plan.turning) {
        return say("lower process.rapid_feed");
    }
    const double finest = plan.statistics.finestTurn;
    const char* shortener = shortenerOf(plan, finest);
    return say("no move may last under {:.4g} ms, so take longer steps than {} gives, or turn at {:.4g} rpm or less",
               1000 * leastSeconds, shortener != nullptr ? shortener : "process.points_per_rev",
               0.9995 * finest / leastSeconds / 6);
}

std::vector<Problem> passedLimits(const Plan& plan, const Dialect& dialect) {
    const Settings& machine = plan.machine.settings;
    std::vector<Problem> problems;
    checkSignRules(plan.machine.under(dialect), dialect, problems);
    if (!dialect.rules.hasModelLimits) {
        return problems;
    }
    if (machine.text("g_code_system") == "A") {
        problems.push_back(
            {"g_code_system", say("in system A, G90 and G94 are cutting cycles, so no program is written for it")});
    }
    if (machine.flag("x_is_diameter")) {
        problems.push_back({"x_is_diameter", say("programs are written with X as a radius only")});
    }
    if (machine.has("word_digits")) {
        checkDigits(plan.machine.under(dialect), statisticsUnder(plan, dialect), problems);
    }
    const double largest = machine.numberOr("largest_inverse_feed", infinity);
    if (const double feed = 60 / plan.statistics.shortestTimed; feed > largest + 5e-7) {
        problems.push_back({"largest_inverse_feed",
                            say("the shortest move needs F{:.3f} under G93, and the control takes up to {}; {}", feed,
                                numberText(largest), longerMoves(plan, 60 / largest))});
    }
    return problems;
}

/// What would let the control hold the spindle's speed on the move that it slows the most.
std::vector<std::string> waysToHoldSpeed(const Plan& plan, const Machine& machine, const Statistics::Stretch& worst) {
    if (machine.timing != Timing::LinuxCnc && machine.segmentSeconds == 0.0) {
        return {say("set a segmentation time above 0, with lookahead")};
    }
    const double speed = worst.degrees / worst.commanded;
    std::vector<std::string> ways;
    double leastDegrees = speed * 1e-3;
    if (machine.timing == Timing::LinuxCnc) {
        const Axis& spindle = machine.rotary(0);
        leastDegrees = std::max(2 * speed * speed / spindle.acceleration, speed * machine.servoSeconds);
        if (worst.commanded >= machine.servoSeconds) {
            ways.push_back(
                say("an acceleration of {:.0f} °/s² on {}", std::ceil(2 * speed / worst.commanded), spindle.letter));
        }
        ways.push_back(say("a control that looks ahead through rotary moves"));
    }
    const Parameter* points = plan.job.values.parameter("process.points_per_rev");
    if (const char* shortener = shortenerOf(plan, worst.degrees)) {
        ways.insert(ways.begin(),
                    say("steps of {:.3g}° or more, where {} makes them shorter", 1.005 * leastDegrees, shortener));
    } else if (points != nullptr && 360 / leastDegrees >= points->least) {
        ways.insert(ways.begin(), say("at most {:.0f} points a turn", std::floor(360 / leastDegrees)));
    }
    ways.push_back(say("a spindle speed of {:.3g} rpm", 0.995 * worst.degrees / worst.taken / 6));
    return ways;
}

void warnOfSlowSpindle(const Plan& plan, const Dialect& dialect, std::vector<Problem>& warnings) {
    const Statistics statistics = statisticsUnder(plan, dialect);
    const Statistics::Stretch& worst = statistics.mostStretched;
    // A few slow moves do no harm, unless a servo's table counts on the speed.
    const bool isBrief = statistics.stretchedSeconds < 0.005 * statistics.seconds() && !plan.turning->precompensation;
    if (worst.taken <= 1.01 * worst.commanded || isBrief) {
        return;
    }
    warnings.push_back(
        {"process.rpm",
         say("{} cannot hold the spindle's speed: in steps of {:.4g}° it turns at {:.3g} rpm, so the program takes {} "
             "in place of {}. Any of these would help: {}",
             translated(dialect.label), worst.degrees, worst.degrees / worst.taken / 6,
             durationText(statistics.seconds()), durationText(statistics.seconds() - statistics.stretchedSeconds),
             fmt::format("{}", fmt::join(waysToHoldSpeed(plan, plan.machine.under(dialect), worst), "; ")))});
    if (plan.turning->precompensation) {
        warnings.push_back({"servo.response", say("the pre-compensated table holds only at the job's spindle speed, so "
                                                  "do not run it on this control as it is")});
    }
}

void warnOfShortMoves(const Plan& plan, const Dialect& dialect, std::vector<Problem>& warnings) {
    const Machine& machine = plan.machine;
    const double shortest = plan.statistics.shortestTimed;
    if (isPmac(dialect.rules.timing) && machine.segmentSeconds >= shortest) {
        warnings.push_back(
            {"segment_time",
             say("moves last only {:.3f} ms, no longer than a segment, so the run may abort; shorten the "
                 "segments, or lengthen the moves",
                 1000 * shortest)});
    }
    constexpr double fanucLargest = 9999.999;
    if (dialect.rules.hasModelLimits && !machine.settings.has("largest_inverse_feed") && 60 / shortest > fanucLargest) {
        warnings.push_back(
            {"largest_inverse_feed",
             say("the control is assumed to take F{:.0f} under G93, where a Fanuc 16 or 18 takes {}; set "
                 "this and word_digits to have the program checked",
                 60 / shortest, fanucLargest)});
    }
}

} // namespace

void checkControlLimits(const Plan& plan, const Dialect& dialect) {
    withPlaces(plan.job, [&] { throwIfAny(passedLimits(plan, dialect)); });
}

std::vector<Problem> controlWarnings(const Plan& plan, const Dialect& dialect) {
    std::vector<Problem> warnings;
    if (plan.turning) {
        warnOfSlowSpindle(plan, dialect, warnings);
        warnOfShortMoves(plan, dialect, warnings);
    }
    const Machine machine = plan.machine.under(dialect);
    for (int i = 3; i < std::ssize(machine.axes); ++i) {
        if (machine.axes[i].controlLacksWrap && machine.axes[i].wrap == Wrap::Shortest) {
            warnings.push_back(
                {axisTable(machine, i) + ".wrap",
                 say("{} wraps by sign, and is not known to go the shortest way; check that, or set this to sign",
                     translated(dialect.label))});
        }
        if (machine.axes[i].signRuleIsAssumed && plan.array) {
            warnings.push_back({axisTable(machine, i) + ".wrap",
                                say("such controls differ in what a sign means, and here -90 is taken to go backward "
                                    "to {}°; check that, and choose sign-magnitude or sign-position",
                                    machine.axes[i].wrap == Wrap::SignedPosition ? 270 : 90)});
        }
    }
    return warnings;
}

std::vector<Problem> warningsOn(const Plan& plan, const Dialect& dialect) {
    std::vector<Problem> warnings = plan.warnings;
    std::ranges::move(controlWarnings(plan, dialect), std::back_inserter(warnings));
    return warnings;
}

std::vector<Problem> warningsOf(const Plan& plan) {
    const Dialect& own = dialectNamed(plan.machine.settings.text("dialect"));
    std::vector<Problem> warnings = warningsOn(plan, own);
    std::ranges::move(passedLimits(plan, own), std::back_inserter(warnings));
    return warnings;
}

} // namespace facetcam
