#pragma once

#include "cam/processes/turning/part/tool_advice.h"
#include "core/base/figure.h"

namespace facetcam {

/// The ideal ridge between two turns of the finishing pass, in mm: feed² / (8 × nose radius).
double cuspHeight(const Settings& job);

/// What is known of a part and its tool before any path is made.
std::vector<Figure> surfaceFigures(const Settings& job, const TurnedPart& part,
                                   const ToolAdvice& advice);

} // namespace facetcam
