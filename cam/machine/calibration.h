#pragma once
#include "cam/machine/machine.h"
#include "core/base/figure.h"
#include "core/base/problem.h"
#include "core/tables/table_file.h"

namespace facetcam {

struct AxisFit {
    Vec3 direction;
    /// The point of the axis that is nearest to the machine file's pivot.
    Vec3 point;
    double radius;
    /// For each probed point, its angle and its distance from where the fitted axis puts it.
    std::vector<Vec2> residuals;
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
