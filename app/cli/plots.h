#pragma once

#include "command.h"
#include "drawing/chart.h"

namespace facetcam {

/// Pairs of a kind and a file.
using PlotRequests = std::vector<std::pair<std::string, std::string>>;
/// By kind, the plots that a run can make.
using Plots = std::map<std::string, std::function<Chart()>>;

/// `--plot KIND=FILE`. A wrong kind or extension is refused before any work starts.
void addPlotOption(CLI::App& app, PlotRequests& requests, const std::vector<std::string>& kinds);
void checkPlotFiles(const PlotRequests& requests, const Job& job);
/// Writes none unless the run has every kind that is asked for.
void savePlots(const PlotRequests& requests, const Plots& plots, Outcome& outcome);

} // namespace facetcam
