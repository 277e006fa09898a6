#pragma once
// Charts and tables of how an array returns light. Incidences and azimuths are in degrees.
#include "cam/job/analysis/optical_studies.h"
#include "core/base/figure.h"
#include "core/optics/photometry.h"
#include "viz/drawing/chart.h"

namespace facetcam {

struct EfficiencyPoint {
    Illumination light;
    TraceResult result;
};

/// Every incidence at every azimuth. Throws InputError for light that would not reach the part.
std::vector<EfficiencyPoint> traceDirections(const OpticalPart& part, const Numbers& incidences,
                                             const Numbers& azimuths,
                                             const Progress& progress = {});

/// Against incidence with a curve for each azimuth, or against azimuth if there are more of those.
Chart efficiencyChart(const std::vector<EfficiencyPoint>& points);
/// Efficiency for every direction of the source, out to an incidence of 50°.
Chart polarChart(const OpticalPart& part, const Progress& progress = {});
/// A few cells, with each place coloured by how much of the light that first meets it comes back.
Chart apertureChart(const OpticalPart& part, const Illumination& light,
                    const Progress& progress = {});
/// Where the light goes about the way back, out to twice the acceptance angle.
Chart farFieldChart(const OpticalPart& part, const Illumination& light,
                    const Progress& progress = {});
/// Each test point's luminous intensity beside the least that is allowed.
Chart photometryChart(const std::vector<TestPoint>& points);
/// Efficiency and machine time against the parameter's values.
Chart sweepChart(const Parameter& parameter, const std::vector<SweepPoint>& points);

Rows sharesRows(const TraceResult& result);
Rows photometryRows(const std::vector<TestPoint>& points);
Rows sweepRows(const Parameter& parameter, const std::vector<SweepPoint>& points);

/// Where a ray enters, so that it meets the surface near a point given in plan.
Vec3 entryToward(const OpticalPart& part, const Illumination& light, const Vec3& target);

} // namespace facetcam
