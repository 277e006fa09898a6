#include "viz/processes/turning/turning_studies.h"

#include "cam/job/export/posted_program.h"
#include "cam/job/verify/verify.h"
#include "cam/process/summary.h"
#include "cam/processes/turning/part/surface_figures.h"
#include "cam/processes/turning/part/turning_keys.h"
#include "cam/processes/turning/plan/turning_program.h"
#include "core/surfaces/sag.h"
#include "core/surfaces/surface_keys.h"
#include "viz/processes/turning/surface_charts.h"
#include "viz/processes/turning/turning_charts.h"

namespace facetcam {
namespace {

/// Throws InputError if the job has no plan.
const TurningPlan& turningOf(const StudyInput& input) {
    if (!input.plan) {
        throw InputError(say("Correct the job first."));
    }
    return turningPlanOf(*input.plan);
}

template <Chart (*MakeChart)(const Settings&, const Progress&)>
StudyResult studyTool(const StudyInput& input, const Progress& progress) {
    const Settings& job = input.job.values;
    const auto held = turnedPartOf(job);
    const TurnedPart& part = *held;
    return {.chart = MakeChart(job, progress),
            .rows = rowsOf(
                surfaceFigures(job, part, adviseOnTool(part, RoundEdge(job, part), progress)))};
}

StudyResult studyZernike(const StudyInput& input, const Progress&) {
    constexpr int order = 8;
    const auto part = turnedPartOf(input.job.values);
    const auto [terms, residual] = fitZernike(part->face(), order);
    return {heightChart(*part), zernikeRows(terms, residual)};
}

StudyResult studySag(const StudyInput& input, const Progress&) {
    const Surface surface = buildSurface(input.job.values);
    Rows rows = rowsOf(shapeFigures(surface));
    append(rows, sagRows(sagTable(surface)));
    return {sagChart(surface), rows};
}

StudyResult studyResidual(const StudyInput& input, const Progress&) {
    const Surface surface = buildSurface(input.job.values);
    return {.chart = residualChart(surface),
            .rows = {{say("Fit residual, RMS"), lengthText((*surface.residual)[0])},
                     {say("Fit residual, largest"), lengthText((*surface.residual)[1])}}};
}

StudyResult studySlide(const StudyInput& input, const Progress& progress) {
    return {slideChart(turningOf(input), progress), summaryOf(*input.plan)};
}

StudyResult studyServo(const StudyInput& input, const Progress&) {
    return {servoChart(turningOf(input)), summaryOf(*input.plan)};
}

/// Posts the program and verifies it, so that the form comes from the NC text.
StudyResult studyForm(const StudyInput& input, const Progress& progress) {
    // Called only to refuse a job that has no plan.
    turningOf(input);

    const Verification result =
        verify(input.job, {postedProgram(*input.plan, {}, {}, progress.part(0, 0.3))}, {},
               progress.part(0.3, 1));
    return {.chart = formErrorChart(asOwn<TurningRun>(*result.record)), .note = result.summary()};
}

} // namespace

std::vector<Study> turningStudies(const Settings& job) {
    using Asks = Study::Asks;
    std::vector<Study> studies{
        {phrase("Slide speed and acceleration"), Asks::Nothing, studySlide},
        {phrase("Where the nose cannot reach"), Asks::Nothing, studyTool<reachChart>},
        {phrase("Where the flank rubs"), Asks::Nothing, studyTool<clearanceChart>},
        {phrase("Form error"), Asks::Nothing, studyForm}};

    if (!isRoller(job)) {
        studies.push_back({phrase("Zernike terms"), Asks::Nothing, studyZernike});
        studies.push_back({phrase("Sag table"), Asks::Nothing, studySag});
    }
    if (job.parameter(keys::surface::acceptResidual) != nullptr) {
        studies.push_back({phrase("Fit residual"), Asks::Nothing, studyResidual});
    }
    // That key applies only to a servo whose response is not ideal.
    if (job.parameter(keys::servo::gainLimit) != nullptr) {
        studies.push_back({phrase("Servo following error"), Asks::Nothing, studyServo});
    }
    return studies;
}

} // namespace facetcam
