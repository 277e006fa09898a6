#include "cam/job/post/control_limits.h"

#include "cam/machine/machine_keys.h"
#include "cam/nc/writer/move_writer.h"
#include "core/base/message.h"
#include "core/base/text.h"

namespace facetcam {
namespace {

/// A position's whole digits and its decimals must fit into one of the control's words.
void checkDigits(const Machine& machine, const Statistics& statistics,
                 std::vector<Problem>& problems) {
    const int digits = machine.settings.integer(keys::machine::wordDigits);
    const int decimals = machine.settings.integer(keys::machine::decimals);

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

        // An angle within one turn has three whole digits.
        const bool wrapHelps = i >= 3 && largest > 360;
        const std::string wayOut =
            wrapHelps ? say("let the axis wrap, which leaves room for {} decimals", digits - 3)
                      : say("set decimals to {} or fewer", decimals - (needed - digits));
        const std::string message = say(
            "axis {} reaches {:.3f}, which takes {} digits, and the control's words hold {}; {}",
            axis.letter, largest, needed, digits, wayOut);
        problems.push_back({keys::machine::wordDigits, message});
    }
}

void checkSignRules(const Machine& machine, const Dialect& dialect,
                    std::vector<Problem>& problems) {
    for (int i = 3; i < std::ssize(machine.axes); ++i) {
        const Axis& axis = machine.axes[i];
        if (axis.controlLacksWrap && axis.wrap != Wrap::Shortest) {
            const std::string message = say("{} reads a sign by the other rule, and would turn to "
                                            "the wrong angle; set this to sign",
                                            translated(dialect.label));
            problems.push_back({keysOfAxis(machine, i).wrap, message});
        }
    }
}

/// All that keeps the program from being written for this control.
std::vector<Problem> passedLimits(const Plan& plan, const Dialect& dialect) {
    const Settings& machine = plan.machine.settings;
    std::vector<Problem> problems;
    checkSignRules(plan.machine.under(dialect.rules.motion), dialect, problems);
    if (!dialect.rules.hasModelLimits) {
        return problems;
    }

    if (machine.text(keys::machine::gCodeSystem) == "A") {
        problems.push_back(
            {keys::machine::gCodeSystem,
             say("in system A, G90 and G94 are cutting cycles, so no program is written for it")});
    }
    if (machine.flag(keys::machine::xIsDiameter)) {
        problems.push_back(
            {keys::machine::xIsDiameter, say("programs are written with X as a radius only")});
    }
    if (machine.has(keys::machine::wordDigits)) {
        checkDigits(plan.machine.under(dialect.rules.motion), statisticsUnder(plan, dialect),
                    problems);
    }

    // Under G93, F is one over the move's minutes. The slack is half of a sixth decimal.
    constexpr double slack = 5e-7;
    const double largest = machine.numberOr(keys::machine::largestInverseFeed, infinity);
    const double feed = 60 / plan.statistics.shortestTimed;
    if (feed > largest + slack) {
        problems.push_back(
            {keys::machine::largestInverseFeed,
             say("the shortest move needs F{:.3f} under G93, and the control takes up to {}; {}",
                 feed, numberText(largest), plan.program->wayToLongerMoves(plan, 60 / largest))});
    }
    return problems;
}

} // namespace

void checkControlLimits(const Plan& plan, const Dialect& dialect) {
    withPlaces(plan.job, [&] { throwIfAny(passedLimits(plan, dialect)); });
}

std::vector<Problem> controlWarnings(const Plan& plan, const Dialect& dialect) {
    std::vector<Problem> warnings = plan.program->warningsOn(plan, dialect);

    const Machine machine = plan.machine.under(dialect.rules.motion);
    for (int i = 3; i < std::ssize(machine.axes); ++i) {
        const Axis& axis = machine.axes[i];
        if (axis.controlLacksWrap && axis.wrap == Wrap::Shortest) {
            const std::string message = say("{} wraps by sign, and is not known to go the shortest "
                                            "way; check that, or set this to sign",
                                            translated(dialect.label));
            warnings.push_back({keysOfAxis(machine, i).wrap, message});
        }

        if (axis.signRuleIsAssumed && plan.program->traits().indexesRotaries) {
            const int reached = axis.wrap == Wrap::SignedPosition ? 270 : 90;
            const std::string message =
                say("such controls differ in what a sign means, and here -90 is taken to go "
                    "backward to {}°; check that, and choose sign-magnitude or sign-position",
                    reached);
            warnings.push_back({keysOfAxis(machine, i).wrap, message});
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
    const Dialect& own = ownDialect(plan.machine.settings);
    std::vector<Problem> warnings = warningsOn(plan, own);
    std::ranges::move(passedLimits(plan, own), std::back_inserter(warnings));
    return warnings;
}

} // namespace facetcam
