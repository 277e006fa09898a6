#include "post/program_header.h"

#include "post/nc_text.h"
#include "turning/spiral.h"

namespace facetcam {
namespace {

using Header = std::vector<std::string>;

void addWrapRules(const Machine& machine, Header& header) {
    const std::map<Wrap, const char*> rules{{Wrap::Shortest, "the shortest way"},
                                            {Wrap::SignAndMagnitude, "by sign, so that -90 goes backward to 90"},
                                            {Wrap::SignedPosition, "by sign, so that -90 goes backward to 270"}};
    for (const Axis& axis : machine.axes) {
        if (axis.wrap != Wrap::None) {
            header.push_back(fmt::format("assumes: {} wraps {}", axis.letter, rules.at(axis.wrap)));
        }
    }
}

void addModelLimits(const Settings& machine, const Statistics& statistics, Header& header) {
    if (!machine.has("word_digits")) {
        header.push_back(
            fmt::format("assumes: words hold every digit written, with {} decimals", machine.integer("decimals")));
    }
    if (!machine.has("largest_inverse_feed") && statistics.shortestTimed < infinity) {
        header.push_back(
            fmt::format("assumes: G93 takes a feed of up to {:.0f}", std::ceil(60 / statistics.shortestTimed - 1e-3)));
    }
}

/// The rules of the Turbo PMAC's manual for blended moves.
void addSegmentation(const Machine& machine, double shortestSeconds, Header& header) {
    // The lookahead must hold the longest stop from top speed, at half that speed on average, and a third more.
    double stoppingMs = 0;
    for (const Axis& axis : machine.axes) {
        stoppingMs = std::max(stoppingMs, axis.moves() ? 1000 * axis.speed / 60 / axis.acceleration : 0);
    }
    const double lookaheadMs = std::ceil(4.0 / 3 * stoppingMs / 2);

    header.push_back(fmt::format("shortest move: {:.3f} ms", 1000 * shortestSeconds));
    if (machine.timing == Timing::TurboPmac) {
        header.emplace_back(
            "needs: Isx13 above 0 and below the shortest move, and an I8 period shorter than that move");
        header.push_back(fmt::format(
            "needs: DEFINE LOOKAHEAD after each reset, and Isx20 of at least {:.0f} divided by Isx13", lookaheadMs));
    } else {
        header.emplace_back(
            "needs: SegMoveTime above 0 and below the shortest move, and a shorter real-time interrupt");
        header.push_back(fmt::format(
            "needs: a lookahead buffer, and LHDistance of at least {:.0f} divided by SegMoveTime", lookaheadMs));
    }
}

void addTurning(const TurningPlan& turning, const Machine& machine, Header& header) {
    if (turning.lathe->part.drop > 0 && !machine.axes[1].moves()) {
        header.push_back(fmt::format("assumes: the tool set {} mm off centre, the way that the material moves",
                                     numberText(turning.lathe->part.drop)));
    }
    if (turning.servo) {
        header.emplace_back("assumes: a fast tool servo running this job's table");
    }
}

} // namespace

std::vector<std::string> headerOf(const Plan& plan, const Dialect& dialect, const Machine& machine,
                                  const Selection& selection) {
    const Settings& file = machine.settings;
    Header header{"job: " + commentSafe(plan.job.values.text("name")), "machine: " + commentSafe(file.text("name")),
                  "dialect: " + dialect.name};
    if (!selection.description.empty()) {
        header.push_back("cuts: " + commentSafe(selection.description));
    }
    if (plan.turning) {
        addTurning(*plan.turning, machine, header);
    }

    for (const std::string& pattern : dialect.assumes) {
        header.push_back("assumes: " + fmt::format(fmt::runtime(pattern),
                                                   fmt::arg("feedTime", numberText(file.number("feed_time_ms")))));
    }
    addWrapRules(machine, header);
    if (dialect.rules.hasModelLimits) {
        addModelLimits(file, plan.statistics, header);
    }
    if (dialect.rules.inverseTimeIsModal && plan.statistics.shortestTimed < infinity) {
        header.emplace_back(file.text("inverse_time") == "seconds" ? "assumes: under G93, F is seconds a line"
                                                                   : "assumes: under G93, F is lines a minute");
    }
    if (isPmac(machine.timing) && plan.turning) {
        addSegmentation(machine, plan.statistics.shortestTimed, header);
    }
    return header;
}

} // namespace facetcam
