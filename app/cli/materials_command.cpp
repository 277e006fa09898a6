// `facetcam materials`: the published depths and feeds that each process offers as a start.
#include "app/cli/command.h"
#include "cam/job/processes.h"

#include <fmt/format.h>

namespace facetcam {
namespace {

std::vector<StartingValues> allStartingValues() {
    std::vector<StartingValues> all;
    for (const Process* process : processes()) {
        std::ranges::copy(process->traits().startingValues, std::back_inserter(all));
    }
    return all;
}

} // namespace

Action defineMaterials(CLI::App&) {
    return [](const CommonOptions&) {
        Outcome outcome;
        for (const StartingValues& material : allStartingValues()) {
            Json& entry = outcome.json["materials"].emplace_back(
                Json{{"name", material.name}, {"source", material.source}});
            outcome.text += fmt::format("{}: {}\n", material.label, material.source);

            for (const auto& [key, value] : material.values) {
                entry["values"][key] = value;
                outcome.text += fmt::format("  {} = {}\n", key, value);
            }
        }
        return outcome;
    };
}

} // namespace facetcam
