#pragma once
#include "cam/machine/pose.h"
#include "cam/processes/array/plan/setup.h"

namespace facetcam {

/// The machine Z above which every tool clears the stock and the obstacles, for all X and Y and all
/// these angles of the two rotaries, in degrees.
double clearHeight(const Setup& setup, const Eigen::AlignedBox2d& angles);

/// The angles, widened to all the travel of the rotaries that `axes` names as bits, and
/// to no more than a turn.
Eigen::AlignedBox2d withAnyAngle(const Machine& machine, Eigen::AlignedBox2d angles, unsigned axes);

/// The Z at which the tool clears the stock, fixture and table at any X, Y and rotary
/// angles. If that is past Z's travel, or the machine has bodies, the top of the travel, provided
/// that it clears the swing between the poses.
double findSafeHeight(const Setup& setup, const std::vector<SolvedPose>& poses);

} // namespace facetcam
