#include "app/cli/plots.h"

#include "cam/job/job_files.h"
#include "core/base/message.h"
#include "core/base/text.h"

namespace facetcam {

void addPlotOption(CLI::App& app, PlotRequests& requests, const std::vector<std::string>& kinds) {
    const auto take = [&requests, kinds](const std::vector<std::string>& words) {
        for (const std::string& word : words) {
            const auto equals = word.find('=');
            const std::string kind = word.substr(0, equals);
            const bool isKnown = std::find(kinds.begin(), kinds.end(), kind) != kinds.end();
            if (equals == std::string::npos || !isKnown) {
                throw InputError(say("--plot needs KIND=FILE, not \"{}\"; the kinds are {}", word,
                                     commaList(kinds)));
            }

            const std::string path = word.substr(equals + 1);
            requests.emplace_back(kind, path);
            checkChartExtension(path);
        }
    };

    app.add_option_function<std::vector<std::string>>("--plot", take,
                                                      "KIND=FILE.png or .csv; " + commaList(kinds))
        ->allow_extra_args(false);
}

void checkPlotFiles(const PlotRequests& requests, const Job& job) {
    for (const auto& request : requests) {
        checkNotAnInput(job, request.second);
    }
}

void savePlots(const PlotRequests& requests, const Plots& plots, Outcome& outcome) {
    for (const auto& request : requests) {
        if (!plots.contains(request.first)) {
            throw InputError(
                say("this run has no plot {}; it needs its own option, or another kind of job",
                    request.first));
        }
    }

    for (const auto& [kind, path] : requests) {
        plots.at(kind)().save(path);
        outcome.json["files"].push_back(path);
        outcome.text += say("Wrote {}", path) + "\n";
    }
}

} // namespace facetcam
