#include "viz/processes/array/array_studies.h"

#include "viz/processes/array/optics_charts.h"
#include "viz/processes/array/ray_meshes.h"

namespace facetcam {
namespace {

/// Takes the first tenth of a study's progress.
OpticalPart partOf(const StudyInput& input, const Progress& progress) {
    return opticalPartOf(input.job, input.traced, {}, progress.part(0, 0.1));
}

/// Takes the progress on to a half.
EfficiencyPoint oneDirection(const OpticalPart& part, const StudyInput& input,
                             const Progress& progress) {
    return traceDirections(part, {parseQuantity(input.incidence, Dimension::Angle)},
                           {parseQuantity(input.azimuth, Dimension::Angle)},
                           progress.part(0.1, 0.5))[0];
}

std::string marginNote(const StudyInput& input) {
    if (input.traced == Traced::Endless) {
        return "";
    }
    return say("Efficiency counts all light on the layout's area, uncut margins included. Trace an "
               "endless array to judge the cell alone.");
}

StudyResult studyCurves(const StudyInput& input, const Progress& progress) {
    const auto points =
        traceDirections(partOf(input, progress), parseSeries(input.incidence, Dimension::Angle),
                        parseSeries(input.azimuth, Dimension::Angle), progress.part(0.1, 1));
    return {.chart = efficiencyChart(points),
            .rows = sharesRows(points[0].result),
            .note = say("The figures are for the first direction.") + " " + marginNote(input)};
}

StudyResult studyPolar(const StudyInput& input, const Progress& progress) {
    return {.chart = polarChart(partOf(input, progress), progress.part(0.1, 1))};
}

template <Chart (*MakeChart)(const OpticalPart&, const Illumination&, const Progress&)>
StudyResult studyDirection(const StudyInput& input, const Progress& progress) {
    const OpticalPart part = partOf(input, progress);
    const EfficiencyPoint point = oneDirection(part, input, progress);
    return {.chart = MakeChart(part, point.light, progress.part(0.5, 1)),
            .rows = sharesRows(point.result),
            .note = marginNote(input)};
}

StudyResult studyRays(const StudyInput& input, const Progress& progress) {
    const OpticalPart part = partOf(input, progress);
    const EfficiencyPoint point = oneDirection(part, input, progress);
    return {.rows = sharesRows(point.result),
            .note = say("Seen from the light's side. Green comes back; red does not."),
            .meshes = rayMeshes(part, point.light)};
}

StudyResult studyPhotometry(const StudyInput& input, const Progress& progress) {
    const OpticalPart part = partOf(input, progress);
    const auto points = measureIntensity(input.job.values, part, progress.part(0.1, 1));
    return {.chart = photometryChart(points),
            .rows = photometryRows(points),
            .note = photometryCaveats(part)};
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
    return {.chart = sweepChart(parameter, points),
            .rows = sweepRows(parameter, points),
            .note = marginNote(input)};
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
