#pragma once
#include "base/progress.h"
#include "job/figure.h"
#include "program/array_plan.h"
#include "program/selection.h"
#include "program/statistics.h"

namespace facetcam {

struct TurningPlan;

/// A job that can be cut, counted and timed.
struct Plan {
    Job job;
    Machine machine;
    /// One of the two.
    std::shared_ptr<const ArrayPlan> array;
    std::shared_ptr<const TurningPlan> turning;
    /// On the machine's own control.
    Statistics statistics;
    std::vector<Figure> figures;
    /// Those that hold on any control.
    std::vector<Problem> warnings;

    std::size_t cellCount() const;
    /// Streams the program, or a share of it. `controlled` is the plan's machine, perhaps under another dialect.
    void emit(ProgramSink& sink, const Machine& controlled, const Selection& selection = {},
              const Progress& progress = {}) const;
};

/// Throws InputError, with the reason and the way out, when the job cannot be cut.
Plan makePlan(const Job& job, const Progress& progress = {});
Statistics statisticsUnder(const Plan& plan, const Dialect& dialect, const Progress& progress = {});
/// Throws InputError.
std::shared_ptr<const Setup> makeSetup(const Job& job);

} // namespace facetcam
