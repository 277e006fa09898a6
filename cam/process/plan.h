#pragma once
#include "cam/process/job.h"
#include "cam/process/program.h"
#include "cam/process/workpiece.h"

namespace facetcam {

/// A job that can be cut, counted and timed.
struct Plan {
    Job job;
    Machine machine;
    std::shared_ptr<const Workpiece> workpiece;
    std::shared_ptr<const Program> program;
    /// On the machine's own control.
    Statistics statistics;
    std::vector<Figure> figures;
    /// Those that hold on any control.
    std::vector<Problem> warnings;

    /// Whether its moves run into each other, as those of a spiral do.
    bool blends() const { return statistics.blendedRuns > 0; }
};

/// The plan's counts and times on another control than its machine's.
Statistics statisticsUnder(const Plan& plan, const Dialect& dialect, const Progress& progress = {});

} // namespace facetcam
