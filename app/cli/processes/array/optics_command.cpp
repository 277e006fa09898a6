// `facetcam optics`: traces rays through an array of retroreflectors, to find how much of the light
// goes back toward its source.
#include "app/cli/command.h"
#include "app/cli/plots.h"
#include "cam/nc/nc_reader.h"
#include "core/base/message.h"
#include "viz/processes/array/optics_charts.h"

namespace facetcam {
namespace {

struct OpticsArguments {
    /// Each is a series of angles, as parseSeries reads them.
    std::string incidence = "0";
    std::string azimuth = "0";
    bool endless = false;
    bool asCut = false;
    std::vector<std::string> programs;
    bool photometry = false;
    std::string sweep;
    PlotRequests plots;
};

/// Naming a program asks for the part as that program cuts it.
Traced tracedPartFor(const OpticsArguments& arguments, const std::vector<TextFile>& programs) {
    if (arguments.asCut || !programs.empty()) {
        return Traced::AsCut;
    }
    if (arguments.endless) {
        return Traced::Endless;
    }
    return Traced::Design;
}

void reportDirections(const std::vector<EfficiencyPoint>& points, Outcome& outcome) {
    outcome.text +=
        fmt::format("{:>10} {:>8}  {}\n", say("Incidence"), say("Azimuth"), say("Efficiency, %"));

    for (const auto& [light, result] : points) {
        outcome.json["results"].push_back({{"incidence_deg", light.incidence.degrees()},
                                           {"azimuth_deg", light.azimuth.degrees()},
                                           {"efficiency", result.shares.returned},
                                           {"error", result.efficiencyError},
                                           {"transmitted", result.shares.transmitted},
                                           {"scattered", result.shares.scattered},
                                           {"cut_off", result.shares.cutOff}});
        outcome.text += fmt::format("{:>9g}° {:>7g}°  {:.2f} ± {:.2f}\n", light.incidence.degrees(),
                                    light.azimuth.degrees(), 100 * result.shares.returned,
                                    100 * result.efficiencyError);
    }
}

void reportPhotometry(const Job& job, const OpticalPart& part, Outcome& outcome, Plots& plots) {
    const std::vector<TestPoint> points = measureIntensity(job.values, part, consoleProgress());
    for (const TestPoint& point : points) {
        outcome.json["photometry"].push_back({{"observation_deg", point.observation.degrees()},
                                              {"vertical_deg", point.vertical.degrees()},
                                              {"horizontal_deg", point.horizontal.degrees()},
                                              {"mcd_per_lx", point.traced.value},
                                              {"error", point.traced.error},
                                              {"least", point.least}});
    }

    outcome.addText(photometryRows(points));
    outcome.warnings.push_back({"", photometryCaveats(part)});
    plots["photometry"] = [points] { return photometryChart(points); };
}

void reportSweep(const Job& job, const OpticsArguments& arguments, const Illumination& light,
                 Outcome& outcome, Plots& plots) {
    const auto equals = arguments.sweep.find('=');
    if (equals == std::string::npos) {
        throw InputError(say("--sweep needs table.key=from:to:step"));
    }

    const std::string key = arguments.sweep.substr(0, equals);
    const Parameter& parameter = sweptParameter(job, key);
    const Numbers values = parseSeries(arguments.sweep.substr(equals + 1), parameter.dimension);
    const auto points =
        sweep(job, parameter.key, values, light, arguments.endless, consoleProgress());

    for (const SweepPoint& point : points) {
        outcome.json["sweep"].push_back({{"value", point.value},
                                         {"efficiency", point.efficiency.value},
                                         {"error", point.efficiency.error},
                                         {"time_s", point.seconds ? Json(*point.seconds) : Json()},
                                         {"note", point.note}});
    }

    outcome.addText(sweepRows(parameter, points));
    plots["sweep"] = [&parameter, points] { return sweepChart(parameter, points); };
}

Outcome runOptics(const Job& job, const OpticsArguments& arguments) {
    checkPlotFiles(arguments.plots, job);
    const Numbers incidences = parseSeries(arguments.incidence, Dimension::Angle);
    const Numbers azimuths = parseSeries(arguments.azimuth, Dimension::Angle);
    const std::vector<TextFile> programs = openPrograms(arguments.programs);

    const OpticalPart part =
        opticalPartOf(job, tracedPartFor(arguments, programs), programs, consoleProgress());
    const auto points = traceDirections(part, incidences, azimuths, consoleProgress());
    Outcome outcome;
    reportDirections(points, outcome);

    // Whatever needs a single direction of light takes the first.
    const Illumination& light = points[0].light;
    // A chart is made only if it is asked for, since some trace rays of their own.
    Plots plots{{"curves", [&] { return efficiencyChart(points); }},
                {"polar", [&] { return polarChart(part, consoleProgress()); }},
                {"aperture", [&] { return apertureChart(part, light, consoleProgress()); }},
                {"far-field", [&] { return farFieldChart(part, light, consoleProgress()); }}};

    if (arguments.photometry) {
        reportPhotometry(job, part, outcome, plots);
    }
    if (!arguments.sweep.empty()) {
        reportSweep(job, arguments, light, outcome, plots);
    }

    savePlots(arguments.plots, plots, outcome);
    return outcome;
}

} // namespace

Action defineOptics(CLI::App& app) {
    const auto arguments = std::make_shared<OpticsArguments>();
    app.add_option("--incidence", arguments->incidence,
                   "Degrees from the optical axis: 10, or 0,5,10, or from:to:step");
    app.add_option("--azimuth", arguments->azimuth,
                   "Degrees, in the same forms; 0 tilts the light in the YZ plane");

    CLI::Option* endless = app.add_flag("--periodic", arguments->endless, "Trace an endless array");
    CLI::Option* swept = app.add_option("--sweep", arguments->sweep,
                                        "Efficiency and machine time over table.key=from:to:step");
    app.add_flag("--as-cut", arguments->asCut, "Trace the facets that the posted program cuts")
        ->excludes(endless)
        ->excludes(swept);
    app.add_option("--nc", arguments->programs, "Trace the facets that this program cuts")
        ->allow_extra_args(false)
        ->excludes(endless)
        ->excludes(swept);

    app.add_flag("--photometry", arguments->photometry,
                 "Luminous intensity at the regulation's test points");
    addPlotOption(app, arguments->plots,
                  {"curves", "polar", "aperture", "far-field", "photometry", "sweep"});

    return [arguments](const CommonOptions& common) { return runOptics(common.job(), *arguments); };
}

} // namespace facetcam
