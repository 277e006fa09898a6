#include "core/settings/parameter.h"

#include "core/base/message.h"
#include "core/base/problem.h"
#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace facetcam {
namespace {

/// Whether the value has the parameter's count of numbers, each in its range.
bool numbersAreAllowed(const Parameter& parameter, const Value& value) {
    const auto inRange = [&](double x) {
        return x >= parameter.least && x <= parameter.most &&
               (parameter.type == ValueType::Number || x == std::floor(x));
    };
    if (parameter.size <= 1) {
        return std::holds_alternative<double>(value) && inRange(std::get<double>(value));
    }

    const auto* list = std::get_if<Numbers>(&value);
    if (list == nullptr) {
        return false;
    }
    const bool countFits =
        parameter.repeats ? list->size() % parameter.size == 0 : list->size() == parameter.size;
    return countFits && std::all_of(list->begin(), list->end(), inRange);
}

/// Such lines go into an NC program, so they must be short and in printable ASCII.
bool linesAreAllowed(const std::string& text) {
    constexpr std::size_t tooLong = 120;

    std::size_t column = 0;
    for (const char c : text) {
        if (c == '\n') {
            column = 0;
            continue;
        }
        ++column;
        if (column >= tooLong || c < ' ' || c > '~') {
            return false;
        }
    }
    return true;
}

} // namespace

Parameter Parameter::quantity(const NumericKey& key, const char* label, Dimension dimension,
                              double least, double most, const char* help) {
    return {.key = key,
            .label = label,
            .help = help,
            .type = ValueType::Number,
            .dimension = dimension,
            .least = least,
            .most = most};
}

Parameter Parameter::length(const NumericKey& key, const char* label, double least, double most,
                            const char* help) {
    return quantity(key, label, Dimension::Length, least, most, help);
}

Parameter Parameter::fineLength(const NumericKey& key, const char* label, double least, double most,
                                const char* help) {
    return length(key, label, least, most, help).shownIn("µm");
}

Parameter Parameter::angle(const NumericKey& key, const char* label, double least, double most,
                           const char* help) {
    return quantity(key, label, Dimension::Angle, least, most, help);
}

Parameter Parameter::feed(const NumericKey& key, const char* label, const char* help) {
    // In mm/min. Ours.
    constexpr double slowest = 0.01;
    constexpr double fastest = 100000;
    return quantity(key, label, Dimension::Feed, slowest, fastest, help);
}

Parameter Parameter::integer(const NumericKey& key, const char* label, double least, double most,
                             const char* help) {
    return {.key = key,
            .label = label,
            .help = help,
            .type = ValueType::Integer,
            .least = least,
            .most = most};
}

Parameter Parameter::text(const TextKey& key, const char* label, const char* help) {
    const Parameter plain{.key = key, .label = label, .help = help, .type = ValueType::Text};
    return plain.byDefault(std::string());
}

Parameter Parameter::lines(const TextKey& key, const char* label, const char* help) {
    const Parameter plain{.key = key, .label = label, .help = help, .type = ValueType::Lines};
    return plain.byDefault(std::string());
}

Parameter Parameter::file(const TextKey& key, const char* label, const char* help) {
    const Parameter plain{.key = key, .label = label, .help = help, .type = ValueType::File};
    return plain.needed(std::string());
}

Parameter Parameter::choice(const TextKey& key, const char* label, std::vector<Choice> choices,
                            const char* help) {
    Parameter result{.key = key, .label = label, .help = help, .type = ValueType::Choice};
    result.fallback = choices.front().name;
    result.choices = std::move(choices);
    return result;
}

Parameter Parameter::flag(const FlagKey& key, const char* label, const char* help) {
    const Parameter plain{.key = key, .label = label, .help = help, .type = ValueType::Flag};
    return plain.byDefault(false);
}

Parameter Parameter::byDefault(Value value) const {
    Parameter result = *this;
    if (const auto* list = std::get_if<Numbers>(&value)) {
        result.size = list->size();
    }
    result.fallback = std::move(value);
    result.required = false;
    return result;
}

Parameter Parameter::needed(Value start) const {
    Parameter result = byDefault(std::move(start));
    result.required = true;
    return result;
}

Parameter Parameter::listOf(std::size_t count) const {
    Parameter result = *this;
    result.size = count;
    return result;
}

Parameter Parameter::rowsOf(std::size_t count) const {
    Parameter result = listOf(count);
    result.repeats = true;
    return result;
}

Parameter Parameter::withParts(std::vector<const char*> labels) const {
    Parameter result = *this;
    result.partLabels = std::move(labels);
    return result;
}

Parameter Parameter::countedFromOne() const {
    Parameter result = *this;
    result.shownOffset = 1;
    return result;
}

Parameter Parameter::shownIn(std::string shownUnit) const {
    Parameter result = *this;
    result.unit = std::move(shownUnit);
    return result;
}

Parameter Parameter::when(const Key& otherKey, std::vector<std::string> names) const {
    Parameter result = *this;
    result.conditions.push_back({otherKey, std::move(names)});
    return result;
}

std::string Parameter::allowed() const {
    if (type == ValueType::Text) {
        return say("text");
    }
    if (type == ValueType::File) {
        return say("a file's path");
    }
    if (type == ValueType::Lines) {
        return say("lines of printable ASCII, each under 120 characters");
    }
    if (type == ValueType::Flag) {
        return say("true or false");
    }
    if (type == ValueType::Choice) {
        return say("one of {}", commaList(namesOf(choices)));
    }

    const std::string from = numberText(inUnit(least, dimension, unit));
    const std::string mostText = numberText(inUnit(most, dimension, unit));
    const std::string to(trimmed(fmt::format("{} {}", mostText, shownUnit())));

    if (repeats) {
        return say("rows of {} values, each from {} to {}", size, from, to);
    }
    if (type == ValueType::Integer) {
        return say("a whole number from {} to {}", from, to);
    }
    if (size > 1) {
        return say("a list of {} values, each from {} to {}", size, from, to);
    }
    return say("from {} to {}", from, to);
}

Value Parameter::checked(Value value) const {
    const auto* words = std::get_if<std::string>(&value);

    bool good = false;
    switch (type) {
    case ValueType::Number:
    case ValueType::Integer:
        good = numbersAreAllowed(*this, value);
        break;
    case ValueType::File:
    case ValueType::Text:
        good = words != nullptr;
        break;
    case ValueType::Lines:
        good = words != nullptr && linesAreAllowed(*words);
        break;
    case ValueType::Flag:
        good = std::holds_alternative<bool>(value);
        break;
    case ValueType::Choice:
        for (const Choice& option : choices) {
            if (words != nullptr && lowerCase(trimmed(*words)) == lowerCase(option.name)) {
                return option.name;
            }
        }
        break;
    }

    if (!good) {
        throw InputError(key, say("allowed: {}", allowed()));
    }
    return value;
}

void appendFor(Schema& schema, const Schema& parameters, const TextKey& key,
               const std::string& name) {
    for (const Parameter& parameter : parameters) {
        schema.push_back(parameter.when(key, {name}));
    }
}

std::vector<std::string> tablesOf(const Schema& schema) {
    std::vector<std::string> tables{""};
    for (const Parameter& parameter : schema) {
        if (std::find(tables.begin(), tables.end(), tableOf(parameter.key)) == tables.end()) {
            tables.push_back(tableOf(parameter.key));
        }
    }
    return tables;
}

} // namespace facetcam
