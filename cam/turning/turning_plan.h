#pragma once
#include "program/plan.h"
#include "turning/spiral.h"

namespace facetcam {

/// Fills in a turning job's plan: its path's counts and times, and its figures. Throws InputError.
void planTurning(Plan& plan, const Progress& progress);

/// The plunging slide over the turn of the finishing pass in which it accelerates most.
struct SlideTrace {
    /// Each move's angle within that turn, speed in mm/s and acceleration in mm/s².
    std::vector<Vec3> moves;
    double u = 0;
};

SlideTrace hardestTurn(const TurningPlan& plan, const Progress& progress = {});

} // namespace facetcam
