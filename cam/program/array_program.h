#pragma once
#include "base/progress.h"
#include "program/array_plan.h"
#include "program/program_sink.h"
#include "program/selection.h"

namespace facetcam {

/// Streams the selected passes with the links between them, from an unknown position to a retracted one.
void emitArrayProgram(const ArrayPlan& plan, const Machine& machine, const Selection& selection, ProgramSink& sink,
                      const Progress& progress = {});

} // namespace facetcam
