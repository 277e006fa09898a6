// `facetcam surface`: describes a turned surface, and the round-nosed tool that it needs.
#include "app/cli/command.h"
#include "app/cli/plots.h"
#include "cam/job/planning.h"
#include "cam/job/processes.h"
#include "cam/processes/turning/part/surface_figures.h"
#include "cam/processes/turning/part/tool_advice.h"
#include "cam/processes/turning/plan/turning_program.h"
#include "cam/processes/turning/turning_process.h"
#include "core/base/message.h"
#include "core/surfaces/sag.h"
#include "viz/processes/turning/surface_charts.h"
#include "viz/processes/turning/turning_charts.h"

namespace facetcam {
namespace {

struct SurfaceArguments {
    /// Negative for no fit.
    int zernikeOrder = -1;
    /// Empty for a round one.
    std::string sagStep;
    PlotRequests plots;
};

/// Zernike polynomials are the terms in which optics describes a surface over a round aperture.
void reportZernike(const TurnedPart& part, int order, Outcome& outcome) {
    const auto [terms, residual] = fitZernike(part.face(), order);
    outcome.json["zernike"] = {{"convention", "ANSI Z80.28"},
                               {"residual_rms_nm", residual / nanometre}};
    for (const ZernikeTerm& term : terms) {
        outcome.json["zernike"]["terms"].push_back(
            {{"n", term.n}, {"m", term.m}, {"coefficient_mm", term.coefficient}});
    }
    outcome.addText(zernikeRows(terms, residual));
}

void reportSag(const Surface& surface, const std::string& step, Outcome& outcome) {
    const std::vector<SagRow> table = underKey("--sag-step", [&] {
        return step.empty() ? sagTable(surface)
                            : sagTable(surface, parseQuantity(step, Dimension::Length));
    });
    for (const auto& [radius, sags] : table) {
        outcome.json["sag"].push_back({{"r_mm", radius},
                                       {"plus_x_mm", sags[0]},
                                       {"plus_y_mm", sags[1]},
                                       {"minus_x_mm", sags[2]},
                                       {"minus_y_mm", sags[3]}});
    }
    outcome.addText(sagRows(table));
}

Outcome describeSurface(const Job& job, const SurfaceArguments& arguments) {
    if (&processOf(job.values) != &turningProcess()) {
        throw InputError(say("this is not a turning job, so it has no turned surface"));
    }
    checkPlotFiles(arguments.plots, job);

    const Progress progress = consoleProgress();
    const auto held = turnedPartOf(job.values);
    const TurnedPart& part = *held;
    const ToolAdvice advice = adviseOnTool(part, RoundEdge(job.values, part), progress);

    Outcome outcome{.warnings = part.warnings()};
    // A tool that does not fit is what this command is there to show, so here it is only a warning.
    checkRoundTool(job.values, part, advice, outcome.warnings, outcome.warnings);

    const std::vector<Figure> figures = surfaceFigures(job.values, part, advice);
    outcome.addJson(figures);
    outcome.addText(rowsOf(figures));
    // A roller has no face, and says so if its sag is asked for.
    const auto drawn = [&]() -> const Surface& {
        return part.drawnFace() != nullptr ? *part.drawnFace() : part.face();
    };
    if (part.drawnFace() != nullptr || !arguments.sagStep.empty()) {
        reportSag(drawn(), arguments.sagStep, outcome);
    }
    if (arguments.zernikeOrder >= 0) {
        reportZernike(part, arguments.zernikeOrder, outcome);
    }

    // Only the last two need a plan, so the others can be drawn for a job that cannot be cut.
    const Plots plots{
        {"height", [&] { return heightChart(part); }},
        {"sag", [&] { return sagChart(drawn()); }},
        {"residual", [&] { return residualChart(drawn()); }},
        {"reach", [&] { return reachChart(job.values, progress); }},
        {"clearance", [&] { return clearanceChart(job.values, progress); }},
        {"slide", [&] { return slideChart(turningPlanOf(makePlan(job, progress)), progress); }},
        {"servo", [&] { return servoChart(turningPlanOf(makePlan(job, progress))); }}};
    savePlots(arguments.plots, plots, outcome);
    return outcome;
}

} // namespace

Action defineSurface(CLI::App& app) {
    const auto arguments = std::make_shared<SurfaceArguments>();
    app.add_option("--zernike", arguments->zernikeOrder,
                   "Fit Zernike terms up to this radial order")
        ->check(CLI::Range(0, 30));
    app.add_option("--sag-step", arguments->sagStep, "The step between the sag table's radii");
    addPlotOption(app, arguments->plots,
                  {"height", "sag", "residual", "reach", "clearance", "slide", "servo"});

    return [arguments](const CommonOptions& common) {
        const Job job = common.job();
        return withPlaces(job, [&] { return describeSurface(job, *arguments); });
    };
}

} // namespace facetcam
