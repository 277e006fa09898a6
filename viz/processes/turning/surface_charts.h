#pragma once
// The pictures by which a turned face is checked against its drawing or its file.

#include "core/surfaces/surface.h"
#include "viz/drawing/chart.h"

namespace facetcam {

/// The sections along X and Y, under the surface's shape in words.
Chart sagChart(const Surface& surface);
/// How far the file's points lie above the fit. Throws InputError for a surface that is no fit.
Chart residualChart(const Surface& surface);

} // namespace facetcam
