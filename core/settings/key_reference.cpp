#include "core/settings/key_reference.h"

#include "core/settings/toml_writer.h"

#include <fmt/format.h>

namespace facetcam {

std::string referenceTables(const Schema& schema) {
    std::string text;
    for (const std::string& table : tablesOf(schema)) {
        text += fmt::format("\n### {}\n\n| Key | Meaning | Allowed | Default | Applies when |\n| "
                            "--- | --- | --- | --- | --- |\n",
                            table.empty() ? "Top level" : "`" + table + "`");
        for (const Parameter& p : schema) {
            if (tableOf(p.key) != table) {
                continue;
            }
            std::vector<std::string> conditions;
            conditions.reserve(p.conditions.size());
            for (const Condition& c : p.conditions) {
                conditions.push_back(
                    c.names.empty() ? fmt::format("`{}`", c.key)
                                    : fmt::format("`{}` is {}", c.key, fmt::join(c.names, " or ")));
            }
            const std::string fallback = p.required   ? "required"
                                         : p.fallback ? "`" + tomlValue(p, *p.fallback) + "`"
                                                      : "optional";
            text += fmt::format("| `{}` | {} | {} | {} | {} |\n", leafOf(p.key), p.help,
                                p.allowed(), fallback, fmt::join(conditions, ", "));
        }
    }
    return text;
}

} // namespace facetcam
