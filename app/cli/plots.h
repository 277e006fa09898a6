#pragma once

#include "app/cli/command.h"
#include "viz/drawing/chart.h"
#include "viz/process/process_view.h"

namespace facetcam {

/// Pairs of a kind and a file.
using PlotRequests = std::vector<std::pair<std::string, std::string>>;

/// `--plot KIND=FILE`. A wrong kind or extension is refused before any work starts.
void addPlotOption(CLI::App& app, PlotRequests& requests, const std::vector<std::string>& kinds);
/// Throws InputError if a plot would replace the job or a file that it names.
void checkPlotFiles(const PlotRequests& requests, const Job& job);
/// Writes none unless the run has every kind that is asked for.
void savePlots(const PlotRequests& requests, const Plots& plots, Outcome& outcome);

} // namespace facetcam
