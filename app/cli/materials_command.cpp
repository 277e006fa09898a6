#include "command.h"
#include "library/materials.h"

#include <fmt/format.h>

namespace facetcam {

Action defineMaterials(CLI::App&) {
    return [](const CommonOptions&) {
        Outcome outcome;
        for (const StartingValues& material : materials()) {
            Json& entry =
                outcome.json["materials"].emplace_back(Json{{"name", material.name}, {"source", material.source}});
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
