#include "cam/job/planning.h"

#include "cam/cutting/job_keys.h"
#include "cam/job/processes.h"

namespace facetcam {
namespace {

void warnOfRounding(Plan& plan) {
    // A tolerance that equals the step, but for rounding, gets no warning.
    constexpr double allowance = 1.001;
    const double step = plan.machine.resolution();
    const double tolerance = plan.job.values.number(keys::process::tolerance);
    if (step > allowance * tolerance) {
        plan.warnings.push_back(
            {keys::process::tolerance,
             say("the machine's decimals round positions to {}, which is coarser than this, so the "
                 "program is likely to fail verification",
                 lengthText(step))});
    }
}

} // namespace

Plan makePlan(const Job& job, const Progress& progress) {
    return withPlaces(job, [&] {
        Plan plan{.job = job, .machine = machineOf(job.machine)};
        processOf(job.values).plan(plan, progress);
        ensure(plan.workpiece && plan.program, "a process left its plan unfilled");

        std::vector<Problem> problems;
        checkTravel(plan.machine, plan.statistics, problems);
        throwIfAny(problems);

        warnOfRounding(plan);
        for (const std::string& key : job.values.unusedKeys()) {
            plan.warnings.push_back({key, say("has no effect with the present choices")});
        }
        return plan;
    });
}

} // namespace facetcam
