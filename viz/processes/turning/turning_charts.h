#pragma once
#include "cam/processes/turning/check/turning_run.h"
#include "cam/processes/turning/plan/spiral.h"
#include "core/surfaces/zernike.h"
#include "viz/drawing/chart.h"

namespace facetcam {

/// A face is mapped from the front. A roller's side is unrolled, and a few of its lenslets shown.
Chart heightChart(const TurnedPart& part);
/// Where the job's tool cannot reach, and where its flank rubs.
Chart reachChart(const Settings& job, const Progress& progress = {});
Chart clearanceChart(const Settings& job, const Progress& progress = {});
/// The plunging slide's speed and acceleration over its hardest turn.
Chart slideChart(const TurningPlan& plan, const Progress& progress = {});
/// Throws InputError unless the job has a servo with a response.
Chart servoChart(const TurningPlan& plan);
/// What a verified program leaves or gouges, along the normal.
Chart formErrorChart(const TurningRun& run);
/// The terms up to a radial order, their convention and what they leave.
Rows zernikeRows(const std::vector<ZernikeTerm>& terms, double residual);

} // namespace facetcam
