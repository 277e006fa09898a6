#pragma once
// Measures a rotary's axis from one target, probed at several of its angles.
//
// Method: the angles give points on a unit circle, which is turned, scaled and moved onto the
// probed points by least squares (a Procrustes fit). That has a closed form, so it needs no first
// guess. The circle's normal is the axis, and its centre lies on the axis.
//
// Invariant: the direction is a unit vector about which rising angles follow the right-hand rule.
//
// Tolerance: a fit that fixes the direction to worse than 1 mrad is refused. Ours: such a tilt is
// already 100 nm, the default tolerance, over a facet of 0.1 mm.

#include "cam/machine/machine.h"
#include "core/base/figure.h"
#include "core/base/problem.h"
#include "core/tables/table_file.h"

namespace facetcam {

/// In the machine frame, with lengths in mm.
struct AxisFit {
    Vec3 direction;
    /// The point of the axis that is nearest to the machine file's pivot.
    Vec3 point;
    /// The target's distance from the axis.
    double radius;
    /// For each probed point, its angle and its distance from where the fitted axis puts it.
    std::vector<Vec2> residuals;
    /// Of those distances.
    double rms;
    double worst;
    /// One standard deviation of the direction.
    Angle uncertainty;
};

/// Reads the columns angle, x, y, z.
NumberTable loadProbedPoints(const std::string& path);

/// Fits a rotary to one target, probed at several of its angles with the other rotaries at zero.
/// Throws InputError for points that cannot fix the axis.
AxisFit fitRotary(const Machine& machine, char letter, const NumberTable& points);
/// The machine's settings with the fitted direction and pivot.
Settings withFittedRotary(const Machine& machine, char letter, const AxisFit& fit);

Rows fitSummary(const AxisFit& fit);
/// Empty unless the points lie further off their circle than any probe would put them.
std::vector<Problem> fitWarnings(const AxisFit& fit);

} // namespace facetcam
