#include "core/settings/toml_writer.h"

#include "core/settings/toml_reader.h"

#include <fmt/format.h>

namespace facetcam {
namespace {

std::string tomlString(std::string_view text) {
    std::string result = "\"";
    for (const char c : text) {
        if (c == '"' || c == '\\') {
            result += {'\\', c};
        } else if (c == '\n') {
            result += "\\n";
        } else if (static_cast<unsigned char>(c) < 0x20 || c == 0x7f) {
            result += fmt::format("\\u{:04x}", static_cast<int>(c));
        } else {
            result += c;
        }
    }
    return result + '"';
}

/// In the unit that forms show if that reads back to the same bits, and else bare in the base unit.
std::string tomlNumber(const Parameter& parameter, double value) {
    if (!parameter.unit.empty() && value != 0) {
        const std::string number = numberText(inUnit(value, parameter.dimension, parameter.unit));
        const std::string unit = parameter.unit == "µm" ? "um" : parameter.unit;
        const std::string shown = number + " " + unit;
        if (parseQuantity(shown, parameter.dimension) == value) {
            return tomlString(shown);
        }
    }
    return fmt::format("{}", value + 0.0);
}

/// A numbered table, such as `rotary.2`, is one of an array of tables.
std::string tableHeader(const std::string& table) {
    const bool numbered = table.back() >= '0' && table.back() <= '9' && leafOf(table).size() == 1;
    if (numbered) {
        return "[[" + tableOf(table) + "]]";
    }
    return "[" + table + "]";
}

} // namespace

std::string tomlValue(const Parameter& parameter, const Value& value) {
    if (const auto* number = std::get_if<double>(&value)) {
        return tomlNumber(parameter, *number);
    }
    if (const auto* text = std::get_if<std::string>(&value)) {
        return tomlString(*text);
    }
    if (const auto* flag = std::get_if<bool>(&value)) {
        return *flag ? "true" : "false";
    }

    std::vector<std::string> rows;
    std::vector<std::string> row;
    for (const double number : std::get<Numbers>(value)) {
        row.push_back(tomlNumber(parameter, number));
        if (parameter.repeats && row.size() == parameter.size) {
            rows.push_back(fmt::format("[{}]", fmt::join(row, ", ")));
            row.clear();
        }
    }
    return fmt::format("[{}]", fmt::join(parameter.repeats ? rows : row, ", "));
}

std::string tomlTables(const Settings& settings, const std::string& parent) {
    std::string text;
    for (const std::string& table : tablesOf(settings.schema())) {
        std::string body;
        for (const Parameter& parameter : settings.schema()) {
            if (tableOf(parameter.key) == table && settings.uses(parameter) &&
                (parameter.required || settings.has(parameter.key))) {
                body += fmt::format("{} = {}\n", leafOf(parameter.key),
                                    tomlValue(parameter, *settings.find(parameter.key)));
            }
        }
        if (body.empty()) {
            continue;
        }

        const char* const dot = parent.empty() || table.empty() ? "" : ".";
        const std::string name = fmt::format("{}{}{}", parent, dot, table);
        if (name.empty()) {
            text += body;
        } else {
            text += fmt::format("\n{}\n{}", tableHeader(name), body);
        }
    }
    return text;
}

std::string tomlFile(const Settings& settings) {
    return fmt::format("format = {}\n{}", fileFormat, tomlTables(settings));
}

} // namespace facetcam
