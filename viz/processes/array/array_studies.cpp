#include "viz/processes/array/array_studies.h"

#include "viz/processes/array/optics_charts.h"
#include "viz/processes/array/ray_meshes.h"

namespace facetcam {
namespace {

OpticalPart partOf(const StudyInput& input, const Progress& progress) {
    return opticalPartOf(input.job, input.traced, {}, progress.part(0, 0.1));
}

EfficiencyPoint oneDirection(const OpticalPart& part, const StudyInput& input,
                             const Progress& progress) {
    return traceDirections(part, {parseQuantity(input.incidence, Dimension::Angle)},
                           {parseQuantity(input.azimuth, Dimension::Angle)},
                           progress.part(0.1, 0.5))[0];
}

std::string marginNote(const StudyInput& input) {
    return input.traced == Traced::Endless
               ? ""
               : say("Efficiency counts all light on the layout's area, uncut margins "
                     "included. Trace an endless array to judge the cell alone.");
}

StudyResult studyCurves(const StudyInput& input, const Progress& progress) {
    const auto points =
        traceDirections(partOf(input, progress), parseSeries(input.incidence, Dimension::Angle),
                        parseSeries(input.azimuth, Dimension::Angle), progress.part(0.1, 1));
    return {efficiencyChart(points), sharesRows(points[0].result),
            say("The figures are for the first direction.") + " " + marginNote(input)};
}

StudyResult studyPolar(const StudyInput& input, const Progress& progress) {
    return {polarChart(partOf(input, progress), progress.part(0.1, 1))};
}

template <Chart (*MakeChart)(const OpticalPart&, const Illumination&, const Progress&)>
StudyResult studyDirection(const StudyInput& input, const Progress& progress) {
    const OpticalPart part = partOf(input, progress);
    const EfficiencyPoint point = oneDirection(part, input, progress);
    return {MakeChart(part, point.light, progress.part(0.5, 1)), sharesRows(point.result),
            marginNote(input)};
}

StudyResult studyRays(const StudyInput& input, const Progress& progress) {
    const OpticalPart part = partOf(input, progress);
    const EfficiencyPoint point = oneDirection(part, input, progress);
    return {{},
            sharesRows(point.result),
            say("Seen from the light's side. Green comes back; red does not."),
            rayMeshes(part, point.light)};
}

StudyResult studyPhotometry(const StudyInput& input, const Progress& progress) {
    const OpticalPart part = partOf(input, progress);
    const auto points = measureIntensity(input.job.values, part, progress.part(0.1, 1));
    return {photometryChart(points), photometryRows(points), photometryCaveats(part)};
}

StudyResult studySweep(const StudyInput& input, const Progress& progress) {
    if (input.traced == Traced::AsCut) {
        throw InputError(say("A sweep traces the design, not the cut."));
    }
    const Parameter& parameter = sweptParameter(input.job, input.sweptKey);
    const Illumination light = checkedLight(parseQuantity(input.incidence, Dimension::Angle),
                                            parseQuantity(input.azimuth, Dimension::Angle));
    const auto points =
        sweep(input.job, parameter.key, parseSeries(input.sweptValues, parameter.dimension), light,
              input.traced == Traced::Endless, progress);
    return {sweepChart(parameter, points), sweepRows(parameter, points), marginNote(input)};
}

} // namespace

std::vector<Study> arrayStudies() {
    using Asks = Study::Asks;
    return {{phrase("Efficiency curves"), Asks::Directions, studyCurves},
            {phrase("Polar map"), Asks::Nothing, studyPolar},
            {phrase("Working aperture"), Asks::Direction, studyDirection<apertureChart>},
            {phrase("Far field"), Asks::Direction, studyDirection<farFieldChart>},
            {phrase("Rays in 3D"), Asks::Direction, studyRays},
            {phrase("Luminous intensity"), Asks::Nothing, studyPhotometry},
            {phrase("Sweep a parameter"), Asks::Sweep, studySweep}};
}

} // namespace facetcam
