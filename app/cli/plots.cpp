#include "base/message.h"
#include "command.h"

namespace facetcam {

void savePlots(const std::vector<std::string>& requests, const Plots& plots, Outcome& outcome) {
    for (const std::string& request : requests) {
        const auto equals = request.find('=');
        const auto plot = plots.find(request.substr(0, equals));
        if (equals == std::string::npos || plot == plots.end()) {
            std::string kinds;
            for (const auto& entry : plots) {
                kinds += " " + entry.first;
            }
            throw InputError(say("--plot needs KIND=FILE, not \"{}\"; the kinds that this run has:{}", request, kinds));
        }
        plot->second().save(request.substr(equals + 1));
        outcome.json["files"].push_back(request.substr(equals + 1));
        outcome.text += say("Wrote {}", request.substr(equals + 1)) + "\n";
    }
}

} // namespace facetcam
