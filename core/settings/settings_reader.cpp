#include "core/settings/settings_reader.h"

#include "core/base/message.h"
#include "core/base/text.h"

#include <numeric>
#include <utility>

namespace facetcam {
namespace {

/// Levenshtein's distance: the fewest letters to add, drop or change to turn one into the other.
std::size_t editDistance(std::string_view a, std::string_view b) {
    // From the letters of `a` taken so far to each start of `b`.
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);

    for (const char c : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const std::size_t byDropping = row[j] + 1;
            const std::size_t byAdding = row[j - 1] + 1;
            const std::size_t byChanging = diagonal + (c == b[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({byDropping, byAdding, byChanging});
        }
    }
    return row.back();
}

const std::string& nearestKey(const Schema& schema, const std::string& key) {
    // The last part counts more, so that a right key in the wrong table finds its place.
    constexpr std::size_t leafWeight = 3;
    const auto score = [&](const Parameter& p) {
        return editDistance(key, p.key) + leafWeight * editDistance(leafOf(key), leafOf(p.key));
    };

    const auto isNearer = [&](const auto& a, const auto& b) { return score(a) < score(b); };
    return std::min_element(schema.begin(), schema.end(), isNearer)->key;
}

/// In base units, and checked against the parameter. Throws InputError.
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
            if (!words.empty()) {
                words += "\n";
            }
            words += *text;
        } else if (std::holds_alternative<double>(item) && numeric) {
            numbers.push_back(std::get<double>(item));
        } else {
            throw wrongType();
        }
    }

    if (!numeric) {
        return parameter.checked(words);
    }
    if (entry.isList) {
        return parameter.checked(numbers);
    }
    return parameter.checked(numbers[0]);
}

/// The last entry for each key, under the schema's spelling of it. Unknown keys become problems.
std::map<std::string, const RawEntry*> entriesByKey(const Schema& schema, const RawEntries& entries,
                                                    std::vector<Problem>& problems) {
    // The search for a likely key takes longer with each letter.
    constexpr std::size_t mostComparedLetters = 100;

    std::map<std::string, const RawEntry*> given;
    for (const RawEntry& entry : entries) {
        const std::string key = lowerCase(entry.key);
        const auto known = std::find_if(schema.begin(), schema.end(), [&](const Parameter& p) {
            return lowerCase(p.key) == key;
        });
        if (known != schema.end()) {
            given[known->key] = &entry;
            continue;
        }

        const std::string start = entry.key.substr(0, mostComparedLetters);
        const std::string message = say("unknown key, set to {}; did you mean {}?", entry.spelling,
                                        nearestKey(schema, start));
        problems.push_back(
            {.key = entry.key, .message = message, .file = entry.file, .line = entry.line});
    }
    return given;
}

Problem refusedValue(const RawEntry& entry, const Parameter& parameter, const InputError& error) {
    std::string message = say("found {}; {}", entry.spelling, error.problems()[0].message);

    // The range is told in the shown unit, such as µm, which is not the unit of a bare number.
    const bool isBare = entry.spelling.find('"') == std::string::npos;
    if (!parameter.unit.empty() && isBare) {
        message = say("{}; a bare number is in {}", message, baseUnit(parameter.dimension));
    }
    return {.key = parameter.key, .message = message, .file = entry.file, .line = entry.line};
}

} // namespace

Settings readSettings(const Schema& schema, const RawEntries& entries, const std::string& file,
                      std::vector<Problem>& problems) {
    const auto firstProblem = static_cast<std::ptrdiff_t>(problems.size());
    std::map<std::string, const RawEntry*> given = entriesByKey(schema, entries, problems);

    Settings settings(schema, file);
    std::set<std::string> broken;
    // Returns whether the key was given, rightly or not. Each entry is taken only once.
    const auto take = [&](const Parameter& parameter) {
        const auto found = given.extract(parameter.key);
        if (found.empty()) {
            return false;
        }

        const RawEntry& entry = *found.mapped();
        try {
            settings.set(parameter.key, valueOf(entry, parameter), entry.line);
        } catch (const InputError& error) {
            problems.push_back(refusedValue(entry, parameter, error));
            broken.insert(parameter.key);
        }
        return true;
    };

    // A schema lists each choice before the keys that depend on it.
    for (const Parameter& parameter : schema) {
        if (!settings.uses(parameter) || take(parameter) || !parameter.required) {
            continue;
        }

        // A key is not called missing when the choice that asks for it is itself wrong.
        const auto& conditions = parameter.conditions;
        const auto isBroken = [&](const Condition& c) { return broken.contains(c.key); };
        if (std::none_of(conditions.begin(), conditions.end(), isBroken)) {
            const std::string message = say("missing; allowed: {}", parameter.allowed());
            problems.push_back({.key = parameter.key, .message = message, .file = file});
        }
        broken.insert(parameter.key);
    }

    // What is left does not apply. It is still judged and kept, for Settings::unusedKeys to tell.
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
