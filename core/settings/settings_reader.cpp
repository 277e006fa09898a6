#include "core/settings/settings_reader.h"

#include "core/base/message.h"
#include "core/base/text.h"

#include <numeric>
#include <utility>

namespace facetcam {
namespace {

std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char c : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            diagonal = std::exchange(
                row[j], std::min({row[j] + 1, row[j - 1] + 1, diagonal + (c == b[j - 1] ? 0 : 1)}));
        }
    }
    return row.back();
}

const std::string& nearestKey(const Schema& schema, const std::string& key) {
    // The last part counts more, so that a right key in the wrong table finds its place.
    const auto score = [&](const Parameter& p) {
        return editDistance(key, p.key) + 3 * editDistance(leafOf(key), leafOf(p.key));
    };
    return std::min_element(schema.begin(), schema.end(),
                            [&](const auto& a, const auto& b) { return score(a) < score(b); })
        ->key;
}

Value valueOf(const RawEntry& entry, const Parameter& parameter) {
    const auto wrongType = [&] { return InputError(say("allowed: {}", parameter.allowed())); };
    const bool numeric =
        parameter.type == ValueType::Number || parameter.type == ValueType::Integer;
    if (entry.isList && !numeric && parameter.type != ValueType::Lines) {
        throw wrongType();
    }
    if (!entry.rowSizes.empty() &&
        (!parameter.repeats || entry.rowSizes != std::set{parameter.size})) {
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
    return parameter.checked(!numeric       ? Value(words)
                             : entry.isList ? Value(numbers)
                                            : Value(numbers[0]));
}

} // namespace

Settings readSettings(const Schema& schema, const RawEntries& entries, const std::string& file,
                      std::vector<Problem>& problems) {
    const auto firstProblem = static_cast<std::ptrdiff_t>(problems.size());
    std::map<std::string, const RawEntry*> given;
    for (const RawEntry& entry : entries) {
        const std::string key = lowerCase(entry.key);
        const auto known = std::find_if(schema.begin(), schema.end(), [&](const Parameter& p) {
            return lowerCase(p.key) == key;
        });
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
        if (!settings.uses(parameter) || take(parameter) || !parameter.required) {
            continue;
        }
        const auto& conditions = parameter.conditions;
        if (std::none_of(conditions.begin(), conditions.end(),
                         [&](const auto& c) { return broken.contains(c.key); })) {
            problems.push_back(
                {parameter.key, say("missing; allowed: {}", parameter.allowed()), file});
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

bool mentions(const RawEntries& entries, std::string_view prefix) {
    return std::any_of(entries.begin(), entries.end(), [&](const RawEntry& entry) {
        return lowerCase(entry.key).starts_with(prefix);
    });
}

} // namespace facetcam
