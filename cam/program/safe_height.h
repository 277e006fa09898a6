#pragma once
#include "job/setup.h"
#include "machine/pose.h"

namespace facetcam {

/// The Z at which the tool clears the stock, fixture and table at any X, Y and rotary angles. If that is past Z's
/// travel, the top of the travel, provided that it clears the swing between the poses.
double findSafeHeight(const Setup& setup, const std::vector<SolvedPose>& poses);

} // namespace facetcam
