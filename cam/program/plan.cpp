#include "program/plan.h"

#include "base/message.h"
#include "post/dialect.h"
#include "program/array_program.h"
#include "turning/spiral.h"
#include "turning/turning_plan.h"

namespace facetcam {
namespace {

constexpr double mostMoves = 2e9;

void checkMoveCount(const ArrayPlan& plan) {
    const Toolpath& toolpath = plan.toolpath;
    const double sites = toolpath.siteCount();
    double moves = 0;
    for (const Stage& stage : toolpath.stages) {
        for (const auto& layer : stage.layers) {
            for (const Segment& segment : toolpath.patterns[layer[0]].segments) {
                moves += static_cast<double>(segment.steps.size()) *
                         (segment.at == Segment::At::Each ? sites : static_cast<double>(toolpath.runs.size()));
            }
        }
    }
    if (moves > mostMoves) {
        throw InputError("process.rough_depth",
                         say("this would take {:.0f} moves; the limit is {:.0f}", moves, mostMoves));
    }
}

void planArray(Plan& plan, const Progress& progress) {
    plan.array = std::make_shared<const ArrayPlan>(makeSetup(plan.job));
    checkMoveCount(*plan.array);
    plan.warnings = plan.array->warnings;
    plan.figures = plan.array->toolpath.figures;
    if (plan.machine.rotaryCount() == 0) {
        plan.figures.push_back({"fixture_angle_deg", phrase("Fixture angle"),
                                angleBetween(Vec3::UnitZ(), plan.array->setup->mounting.turn.col(2)).degrees(), "°"});
    }
    StatisticsSink sink(plan.machine);
    plan.emit(sink, plan.machine, {}, progress);
    plan.statistics = sink.result();
    if (plan.job.values.flag("finish_tool.enabled") && plan.statistics.cutLength[1] == 0) {
        plan.warnings.push_back(
            {"finish_tool.enabled", say("the job has no finishing cuts, so this tool is never used")});
    }
}

void warnOfRounding(Plan& plan) {
    const double step = plan.machine.resolution();
    if (const double tolerance = plan.job.values.number("process.tolerance"); step > 1.001 * tolerance) {
        plan.warnings.push_back(
            {"process.tolerance", say("the machine's decimals round positions to {}, which is coarser than this, so "
                                      "the program is likely to fail verification",
                                      lengthText(step))});
    }
}

} // namespace

std::size_t Plan::cellCount() const {
    if (array) {
        return array->setup->design.cells.size();
    }
    const auto& roller = turning->lathe->part.roller;
    return roller ? static_cast<std::size_t>(roller->rings) * roller->perRing : 0;
}

void Plan::emit(ProgramSink& sink, const Machine& controlled, const Selection& selection,
                const Progress& progress) const {
    if (array) {
        emitArrayProgram(*array, controlled, selection, sink, progress);
    } else {
        emitSpirals(*turning, sink, progress);
    }
}

Statistics statisticsUnder(const Plan& plan, const Dialect& dialect, const Progress& progress) {
    if (dialect.name == plan.machine.settings.text("dialect")) {
        return plan.statistics;
    }
    if (plan.turning) {
        return plan.turning->statistics[static_cast<int>(dialect.rules.timing)];
    }
    const Machine machine = plan.machine.under(dialect);
    StatisticsSink sink(machine);
    plan.emit(sink, machine, {}, progress);
    return sink.result();
}

std::shared_ptr<const Setup> makeSetup(const Job& job) {
    return withPlaces(job, [&] { return std::make_shared<const Setup>(job); });
}

Plan makePlan(const Job& job, const Progress& progress) {
    return withPlaces(job, [&] {
        Plan plan{job, Machine(job.machine)};
        (isTurning(job.values) ? planTurning : planArray)(plan, progress);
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
