#include "core/settings/key_reference.h"

#include "core/settings/toml_writer.h"

#include <fmt/format.h>

namespace facetcam {
namespace {

std::string conditionsCell(const Parameter& parameter) {
    std::vector<std::string> conditions;
    conditions.reserve(parameter.conditions.size());
    for (const Condition& condition : parameter.conditions) {
        if (condition.names.empty()) {
            conditions.push_back(fmt::format("`{}`", condition.key));
        } else {
            conditions.push_back(
                fmt::format("`{}` is {}", condition.key, fmt::join(condition.names, " or ")));
        }
    }
    return fmt::format("{}", fmt::join(conditions, ", "));
}

std::string defaultCell(const Parameter& parameter) {
    // A required key's fallback is only where its form starts, so it is no default.
    if (parameter.required) {
        return "required";
    }
    if (parameter.fallback) {
        return "`" + tomlValue(parameter, *parameter.fallback) + "`";
    }
    return "optional";
}

} // namespace

std::string referenceTables(const Schema& schema) {
    std::string text;
    for (const std::string& table : tablesOf(schema)) {
        const std::string title = table.empty() ? "Top level" : "`" + table + "`";
        text += fmt::format("\n### {}\n\n"
                            "| Key | Meaning | Allowed | Default | Applies when |\n"
                            "| --- | --- | --- | --- | --- |\n",
                            title);

        for (const Parameter& p : schema) {
            if (tableOf(p.key) == table) {
                text += fmt::format("| `{}` | {} | {} | {} | {} |\n", leafOf(p.key), p.help,
                                    p.allowed(), defaultCell(p), conditionsCell(p));
            }
        }
    }
    return text;
}

} // namespace facetcam
