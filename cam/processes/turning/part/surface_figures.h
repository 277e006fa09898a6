#pragma once

#include "cam/processes/turning/part/tool_advice.h"
#include "core/base/figure.h"

namespace facetcam {

/// The ideal ridge between two turns of the finishing pass, along the normal and in mm:
/// feed² / (8 × nose radius × cos² slope), with the slope along the feed.
double cuspHeight(const Settings& job, Angle slope = {});
/// At the part's steepest place.
double highestCusp(const Settings& job, const ToolAdvice& advice);

/// What is known of a part and its tool before any path is made.
std::vector<Figure> surfaceFigures(const Settings& job, const TurnedPart& part,
                                   const ToolAdvice& advice);

} // namespace facetcam
