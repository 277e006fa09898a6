#include "settings/toml_reader.h"

#include "base/message.h"

#include <toml++/toml.h>

#include <numeric>
#include <set>
#include <sstream>

namespace facetcam {
namespace {

RawEntry::Scalar scalarOf(const toml::node& node) {
    if (node.is_string()) {
        return node.as_string()->get();
    }
    if (node.is_boolean()) {
        return node.as_boolean()->get();
    }
    if (node.is_integer()) {
        return static_cast<double>(node.as_integer()->get());
    }
    if (node.is_floating_point()) {
        return node.as_floating_point()->get();
    }
    return {};
}

std::string spellingOf(const RawEntry::Scalar& item) {
    if (const auto* number = std::get_if<double>(&item)) {
        return numberText(*number);
    }
    if (const auto* text = std::get_if<std::string>(&item)) {
        return fmt::format("{:?}", text->substr(0, 80));
    }
    if (const auto* flag = std::get_if<bool>(&item)) {
        return *flag ? "true" : "false";
    }
    return "…";
}

RawEntry entryOf(const std::string& key, const toml::node& node, const std::string& file) {
    RawEntry entry{key, {}, node.is_array(), {}, file, static_cast<long>(node.source().begin.line)};
    if (entry.isList) {
        for (const toml::node& item : *node.as_array()) {
            if (!item.is_array()) {
                entry.items.push_back(scalarOf(item));
                continue;
            }
            entry.rowSizes.insert(item.as_array()->size());
            for (const toml::node& inner : *item.as_array()) {
                entry.items.push_back(scalarOf(inner));
            }
        }
    } else {
        entry.items.push_back(scalarOf(node));
    }
    for (std::size_t i = 0; i < std::min<std::size_t>(entry.items.size(), 8); ++i) {
        entry.spelling += (i > 0 ? ", " : "") + spellingOf(entry.items[i]);
    }
    if (entry.isList) {
        entry.spelling = "[" + entry.spelling + "]";
    }
    return entry;
}

void flatten(const toml::table& table, const std::string& prefix, const std::string& file, RawEntries& entries) {
    for (const auto& [name, node] : table) {
        const std::string key = prefix + std::string(name.str());
        if (node.is_table()) {
            flatten(*node.as_table(), key + ".", file, entries);
        } else if (node.is_array_of_tables()) {
            int number = 0;
            for (const toml::node& item : *node.as_array()) {
                flatten(*item.as_table(), fmt::format("{}.{}.", key, ++number), file, entries);
            }
        } else {
            entries.push_back(entryOf(key, node, file));
        }
    }
}

std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char c : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            diagonal =
                std::exchange(row[j], std::min({row[j] + 1, row[j - 1] + 1, diagonal + (c == b[j - 1] ? 0 : 1)}));
        }
    }
    return row.back();
}

const std::string& nearestKey(const Schema& schema, const std::string& key) {
    const auto leaf = [](const std::string& dotted) { return dotted.substr(dotted.rfind('.') + 1); };
    // The last part counts more, so that a right key in the wrong table finds its place.
    const auto score = [&](const Parameter& p) {
        return editDistance(key, p.key) + 3 * editDistance(leaf(key), leaf(p.key));
    };
    return std::min_element(schema.begin(), schema.end(),
                            [&](const auto& a, const auto& b) { return score(a) < score(b); })
        ->key;
}

Value valueOf(const RawEntry& entry, const Parameter& parameter) {
    const auto wrongType = [&] { return InputError(say("allowed: {}", parameter.allowed())); };
    const bool numeric = parameter.type == ValueType::Number || parameter.type == ValueType::Integer;
    if (entry.isList && !numeric && parameter.type != ValueType::Lines) {
        throw wrongType();
    }
    if (!entry.rowSizes.empty() && (!parameter.repeats || entry.rowSizes != std::set{parameter.size})) {
        throw wrongType();
    }
    Numbers numbers;
    std::string words;
    for (const auto& item : entry.items) {
        const auto* text = std::get_if<std::string>(&item);
        if (std::holds_alternative<bool>(item) && parameter.type == ValueType::Flag) {
            return std::get<bool>(item);
        }
        if (text != nullptr && numeric) {
            numbers.push_back(parseQuantity(*text, parameter.dimension));
        } else if (text != nullptr) {
            words += (words.empty() ? "" : "\n") + *text;
        } else if (std::holds_alternative<double>(item) && numeric) {
            numbers.push_back(std::get<double>(item));
        } else {
            throw wrongType();
        }
    }
    return parameter.checked(!numeric ? Value(words) : entry.isList ? Value(numbers) : Value(numbers[0]));
}

} // namespace

RawEntries readEntries(const TextFile& file) {
    RawEntries entries;
    try {
        flatten(toml::parse(file.text()), "", file.name(), entries);
    } catch (const toml::parse_error& error) {
        throw InputError({Problem{"", say("this is not valid TOML: {}", error.description()), file.name(),
                                  static_cast<long>(error.source().begin.line)}});
    }
    std::stable_sort(entries.begin(), entries.end(), [](const auto& a, const auto& b) { return a.line < b.line; });
    std::set<std::string> seen;
    for (const RawEntry& entry : entries) {
        if (!seen.insert(lowerCase(entry.key)).second) {
            throw InputError(
                {Problem{entry.key, say("given twice, in different letter case"), entry.file, entry.line}});
        }
    }
    const auto format =
        std::find_if(entries.begin(), entries.end(), [](const auto& e) { return lowerCase(e.key) == "format"; });
    if (format == entries.end()) {
        throw InputError(
            {Problem{"format", say("missing; the file must start with format = {}", fileFormat), file.name()}});
    }
    if (format->spelling != std::to_string(fileFormat) && format->spelling != fmt::format("\"{}\"", fileFormat)) {
        throw InputError(
            {Problem{"format",
                     say("found {}; this FacetCAM reads format {}, and a newer format needs a newer FacetCAM",
                         format->spelling, fileFormat),
                     file.name(), format->line}});
    }
    entries.erase(format);
    return entries;
}

RawEntries readEntries(const std::string& path) {
    return readEntries(TextFile::open(path, mostSettingsBytes));
}

RawEntry readAssignment(const std::string& assignment) {
    const auto equals = assignment.find('=');
    if (equals == std::string::npos) {
        throw InputError(say("--set needs table.key=value, not \"{}\"", assignment));
    }
    const std::string key(trimmed(assignment.substr(0, equals)));
    const std::string text = assignment.substr(equals + 1);
    RawEntry entry{key, {text}, false, spellingOf(text), "--set"};
    try {
        const toml::table table = toml::parse("value = " + text);
        if (table.size() == 1) {
            entry = entryOf(key, *table.get("value"), "--set");
        }
    } catch (const toml::parse_error&) {
        return entry;
    }
    entry.line = 0;
    return entry;
}

RawEntries takeTable(RawEntries& entries, std::string_view prefix) {
    const auto from = std::stable_partition(entries.begin(), entries.end(),
                                            [&](const auto& e) { return !lowerCase(e.key).starts_with(prefix); });
    RawEntries taken(from, entries.end());
    entries.erase(from, entries.end());
    for (RawEntry& entry : taken) {
        entry.key.erase(0, prefix.size());
    }
    return taken;
}

Settings readSettings(const Schema& schema, const RawEntries& entries, const std::string& file,
                      std::vector<Problem>& problems) {
    const auto firstProblem = static_cast<std::ptrdiff_t>(problems.size());
    std::map<std::string, const RawEntry*> given;
    for (const RawEntry& entry : entries) {
        const std::string key = lowerCase(entry.key);
        const auto known =
            std::find_if(schema.begin(), schema.end(), [&](const Parameter& p) { return lowerCase(p.key) == key; });
        if (known != schema.end()) {
            given[known->key] = &entry;
        } else {
            problems.push_back({entry.key,
                                say("unknown key, set to {}; did you mean {}?", entry.spelling,
                                    nearestKey(schema, entry.key.substr(0, 100))),
                                entry.file, entry.line});
        }
    }
    Settings settings(schema, file);
    std::set<std::string> broken;
    const auto take = [&](const Parameter& parameter) {
        const auto found = given.extract(parameter.key);
        if (found.empty()) {
            return false;
        }
        const RawEntry& entry = *found.mapped();
        try {
            settings.set(parameter.key, valueOf(entry, parameter), entry.line);
        } catch (const InputError& error) {
            std::string message = say("found {}; {}", entry.spelling, error.problems()[0].message);
            if (!parameter.unit.empty() && entry.spelling.find('"') == std::string::npos) {
                message = say("{}; a bare number is in {}", message, baseUnit(parameter.dimension));
            }
            problems.push_back({parameter.key, message, entry.file, entry.line});
            broken.insert(parameter.key);
        }
        return true;
    };
    // A schema lists each choice before the keys that depend on it.
    for (const Parameter& parameter : schema) {
        if (settings.parameter(parameter.key) != &parameter || take(parameter) || !parameter.required) {
            continue;
        }
        const auto& conditions = parameter.conditions;
        if (std::none_of(conditions.begin(), conditions.end(), [&](const auto& c) { return broken.contains(c.key); })) {
            problems.push_back({parameter.key, say("missing; allowed: {}", parameter.allowed()), file});
        }
        broken.insert(parameter.key);
    }
    for (const Parameter& parameter : schema) {
        take(parameter);
    }
    std::stable_sort(problems.begin() + firstProblem, problems.end(),
                     [](const auto& a, const auto& b) { return a.line < b.line; });
    return settings;
}

} // namespace facetcam
