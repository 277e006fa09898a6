#pragma once
// What point clouds and CAD faces share: a B-spline through points, and the account of its error.

#include "core/surfaces/surface.h"

namespace facetcam {

constexpr int mostSpans = 250;

Schema fitParameters();

/// Throws InputError.
Surface fittedTo(const std::vector<Vec3>& points, int spans, int stiffOrder = 3);
/// Sets the surface's `misfit` and `misses` by those of the points that lie within its radius.
void measureMisfit(Surface& surface, const std::vector<Vec3>& points);
/// Whether the misfit leaves most of the job's tolerance for the cut.
bool fitsWell(const Surface& surface, const Settings& job);
/// A misfit that the job accepts becomes an assumption, and no longer counts against the tolerance.
/// Any other that passes the tolerance gets a warning.
void judgeMisfit(Surface& surface, const Settings& job);

} // namespace facetcam
