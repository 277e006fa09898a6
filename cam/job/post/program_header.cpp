#include "cam/job/post/program_header.h"

#include "cam/cutting/job_keys.h"
#include "cam/machine/machine_keys.h"
#include "cam/nc/writer/nc_text.h"

namespace facetcam {
namespace {

using Header = std::vector<std::string>;

void addWrapRules(const Machine& machine, Header& header) {
    const std::map<Wrap, const char*> rules{
        {Wrap::Shortest, "the shortest way"},
        {Wrap::SignAndMagnitude, "by sign, so that -90 goes backward to 90"},
        {Wrap::SignedPosition, "by sign, so that -90 goes backward to 270"}};
    for (const Axis& axis : machine.axes) {
        if (axis.wrap != Wrap::None) {
            header.push_back(fmt::format("assumes: {} wraps {}", axis.letter, rules.at(axis.wrap)));
        }
    }
}

/// A limit that the machine file does not give cannot be checked, so the header states the need.
void addModelLimits(const Settings& machine, const Statistics& statistics, Header& header) {
    if (!machine.has(keys::machine::wordDigits)) {
        header.push_back(fmt::format("assumes: words hold every digit written, with {} decimals",
                                     machine.integer(keys::machine::decimals)));
    }
    if (!machine.has(keys::machine::largestInverseFeed) && statistics.shortestTimed < infinity) {
        // Rounding must not raise a whole feed to the next.
        constexpr double slack = 1e-3;
        const double feed = std::ceil(60 / statistics.shortestTimed - slack);
        header.push_back(fmt::format("assumes: G93 takes a feed of up to {:.0f}", feed));
    }
}

/// The rules of the Turbo PMAC's manual for blended moves.
void addSegmentation(const Machine& machine, double shortestSeconds, Header& header) {
    double stoppingMs = 0;
    for (const Axis& axis : machine.axes) {
        if (axis.moves()) {
            stoppingMs = std::max(stoppingMs, 1000 * axis.speed / 60 / axis.acceleration);
        }
    }
    // The lookahead must hold the longest stop from top speed, which averages half that speed, and
    // then a third more.
    const double lookaheadMs = std::ceil(4.0 / 3 * stoppingMs / 2);

    header.push_back(fmt::format("shortest move: {:.3f} ms", 1000 * shortestSeconds));
    if (machine.timing == Timing::TurboPmac) {
        header.emplace_back("needs: Isx13 above 0 and below the shortest move, and an I8 period "
                            "shorter than that move");
        header.push_back(fmt::format("needs: DEFINE LOOKAHEAD after each reset, and Isx20 of at "
                                     "least {:.0f} divided by Isx13",
                                     lookaheadMs));
    } else {
        header.emplace_back("needs: SegMoveTime above 0 and below the shortest move, and a shorter "
                            "real-time interrupt");
        header.push_back(fmt::format(
            "needs: a lookahead buffer, and LHDistance of at least {:.0f} divided by SegMoveTime",
            lookaheadMs));
    }
}

} // namespace

std::vector<std::string> headerOf(const Plan& plan, const Dialect& dialect, const Machine& machine,
                                  const Selection& selection) {
    const Settings& file = machine.settings;
    Header header{"job: " + commentSafe(plan.job.values.text(keys::name)),
                  "machine: " + commentSafe(file.text(keys::machine::name)),
                  "dialect: " + dialect.name};
    if (!selection.description.empty()) {
        header.push_back("cuts: " + commentSafe(selection.description));
    }
    for (const std::string& assumption : plan.program->traits().assumes) {
        header.push_back("assumes: " + assumption);
    }

    const std::string feedTime = numberText(file.number(keys::machine::feedTimeMs));
    for (const std::string& pattern : dialect.assumes) {
        header.push_back("assumes: " +
                         fmt::format(fmt::runtime(pattern), fmt::arg("feedTime", feedTime)));
    }
    addWrapRules(machine, header);
    if (dialect.rules.hasModelLimits) {
        addModelLimits(file, plan.statistics, header);
    }

    if (dialect.rules.inverseTimeIsModal && plan.statistics.shortestTimed < infinity) {
        header.emplace_back(file.text(keys::machine::inverseTime) == "seconds"
                                ? "assumes: under G93, F is seconds a line"
                                : "assumes: under G93, F is lines a minute");
    }
    if (isPmac(machine.timing) && plan.blends()) {
        addSegmentation(machine, plan.statistics.shortestTimed, header);
    }
    return header;
}

} // namespace facetcam
