#pragma once
#include "cam/cutting/program_sink.h"
#include "cam/cutting/selection.h"
#include "cam/processes/array/plan/array_plan.h"
#include "core/base/progress.h"

namespace facetcam {

/// Streams the selected passes with the links between them, from an unknown position to a retracted
/// one. `machine` is the plan's own, perhaps under another control.
void emitArrayProgram(const ArrayPlan& plan, const Machine& machine, const Selection& selection,
                      ProgramSink& sink, const Progress& progress = {});

} // namespace facetcam
