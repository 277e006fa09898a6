#pragma once
#include "cam/processes/array/playback/cut_stock.h"
#include "viz/drawing/chart.h"

namespace facetcam {

/// The stock as it stands against the design, in the upright plane through a point of the work
/// frame, along its row or across it.
Chart sectionChart(CutStock& stock, const Vec3& through, bool alongRow);

} // namespace facetcam
