#include "command.h"
#include "program/summary.h"

namespace facetcam {

Action definePlan(CLI::App&) {
    return [](const CommonOptions& common) {
        const Plan plan = makePlan(common.job(), consoleProgress());
        const Statistics& counts = plan.statistics;
        Outcome outcome{.warnings = plan.warnings};
        Json& json = outcome.json;
        json = {{"cells", plan.cellCount()},
                {"moves", counts.moves},
                {"cut_length_mm", counts.cutLength[0] + counts.cutLength[1]},
                {"link_length_mm", counts.linkLength},
                {"rotations", counts.rotations},
                {"time_s", counts.seconds()}};
        for (int i = 0; i < purposeCount; ++i) {
            json["time_split_s"][purposeNames[i]] = counts.secondsBy[i];
        }
        json["tool_cut_length_mm"] = counts.cutLength;
        for (int i = 0; i < std::ssize(plan.machine.axes); ++i) {
            json["axis_ranges"][std::string(1, plan.machine.axes[i].letter)] = {counts.least[i], counts.most[i]};
        }
        outcome.addJson(plan.figures);
        for (const SolvedPose& pose : plan.array ? plan.array->poses : std::vector<SolvedPose>()) {
            Json& entry = json["poses"].emplace_back();
            for (int i = 0; i < plan.machine.rotaryCount(); ++i) {
                entry[std::string(1, plan.machine.rotary(i).letter)] = pose.turns[i];
            }
            entry["misalignment_mrad"] = 1000 * pose.misalignment.radians();
        }
        outcome.addText(summaryOf(plan));
        return outcome;
    };
}

} // namespace facetcam
