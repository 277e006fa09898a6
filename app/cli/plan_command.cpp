// `facetcam plan`: checks a job, then counts and times its moves without writing a program.
#include "app/cli/command.h"
#include "cam/job/export/fit.h"
#include "cam/job/planning.h"
#include "cam/job/post/control_limits.h"
#include "cam/machine/machine_keys.h"
#include "cam/process/summary.h"

namespace facetcam {
namespace {

/// Whether the program fits the control's memory, which some count in words and others in bytes.
void describeFit(const Fit& fit, Outcome& outcome) {
    const std::string unit = fit.buffer.inWords ? "words" : "bytes";
    outcome.json.update({{unit, fit.flat},
                         {"buffer_" + unit, fit.buffer.room},
                         {"fits", fit.flat <= fit.buffer.room}});
    if (fit.compact) {
        outcome.json["compact_" + unit] = *fit.compact;
    }

    outcome.addText(fit.rows());
    if (fit.flat > fit.buffer.room) {
        outcome.addText({{say("To make it fit"), fit.wayOut(false)}});
    }
}

void addStatistics(const Plan& plan, const std::string& dialect, Json& json) {
    const Statistics& counts = plan.statistics;
    json = {{"cells", plan.workpiece->cellCount()},
            {"moves", counts.moves},
            {"cut_length_mm", counts.cutLength[0] + counts.cutLength[1]},
            {"link_length_mm", counts.linkLength},
            {"rotations", counts.rotations},
            {"time_s", counts.seconds()},
            {"dialect", dialect}};

    for (int i = 0; i < purposeCount; ++i) {
        json["time_split_s"][purposeNames[i]] = counts.secondsBy[i];
    }
    json["tool_cut_length_mm"] = counts.cutLength;

    for (int i = 0; i < std::ssize(plan.machine.axes); ++i) {
        const std::string letter(1, plan.machine.axes[i].letter);
        json["axis_ranges"][letter] = {counts.least[i], counts.most[i]};
    }
}

/// The rotaries' angles at each pose, and how far they leave the tool from its ideal direction.
void addSolvedPoses(const Plan& plan, Json& json) {
    for (const SolvedPose& pose : plan.program->traits().poses) {
        Json& entry = json["poses"].emplace_back();
        for (int i = 0; i < plan.machine.rotaryCount(); ++i) {
            entry[std::string(1, plan.machine.rotary(i).letter)] = pose.turns[i];
        }
        entry["misalignment_mrad"] = 1000 * pose.misalignment.radians();
    }
}

} // namespace

Action definePlan(CLI::App& app) {
    const auto dialect = std::make_shared<std::string>();
    app.add_option("--dialect", *dialect,
                   "Time and measure it on this control; the machine's own if left out");

    return [dialect](const CommonOptions& common) {
        Job job = common.job();
        if (!dialect->empty()) {
            job.machine.set(keys::machine::dialect, dialectNamed(*dialect).name);
        }

        // The share of the progress for planning; the rest is for measuring the program's size.
        constexpr double planningShare = 0.6;
        const Progress progress = consoleProgress();
        const Plan plan = makePlan(job, progress.part(0, planningShare));

        Outcome outcome{.warnings = warningsOf(plan)};
        addStatistics(plan, job.machine.text(keys::machine::dialect), outcome.json);
        outcome.addJson(plan.figures);
        addSolvedPoses(plan, outcome.json);
        outcome.addText(summaryOf(plan));

        if (const auto fit = fitOf(plan, {}, {}, progress.part(planningShare, 1))) {
            describeFit(*fit, outcome);
        }
        return outcome;
    };
}

} // namespace facetcam
