#include "core/settings/parameter.h"

#include "core/base/message.h"
#include "core/base/problem.h"
#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace facetcam {

Parameter Parameter::quantity(const NumericKey& key, const char* label, Dimension dimension,
                              double least, double most, const char* help) {
    return {key, label, help, ValueType::Number, dimension, 1, least, most};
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
    return quantity(key, label, Dimension::Feed, 0.01, 100000, help);
}

Parameter Parameter::integer(const NumericKey& key, const char* label, double least, double most,
                             const char* help) {
    return {key, label, help, ValueType::Integer, Dimension::None, 1, least, most};
}

Parameter Parameter::text(const TextKey& key, const char* label, const char* help) {
    return Parameter{key, label, help, ValueType::Text}.byDefault(std::string());
}

Parameter Parameter::lines(const TextKey& key, const char* label, const char* help) {
    return Parameter{key, label, help, ValueType::Lines}.byDefault(std::string());
}

Parameter Parameter::file(const TextKey& key, const char* label, const char* help) {
    return Parameter{key, label, help, ValueType::File}.needed(std::string());
}

Parameter Parameter::choice(const TextKey& key, const char* label, std::vector<Choice> choices,
                            const char* help) {
    Parameter result{key, label, help, ValueType::Choice};
    result.fallback = choices.front().name;
    result.choices = std::move(choices);
    return result;
}

Parameter Parameter::flag(const FlagKey& key, const char* label, const char* help) {
    return Parameter{key, label, help, ValueType::Flag}.byDefault(false);
}

Parameter Parameter::byDefault(Value value) const {
    Parameter result = *this;
    if (const auto* list = std::get_if<Numbers>(&value)) {
        result.size = list->size();
    }
    result.fallback = std::move(value);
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
    const std::string to(
        trimmed(fmt::format("{} {}", numberText(inUnit(most, dimension, unit)), shownUnit())));
    if (repeats) {
        return say("rows of {} values, each from {} to {}", size, from, to);
    }
    if (type == ValueType::Integer) {
        return say("a whole number from {} to {}", from, to);
    }
    return size > 1 ? say("a list of {} values, each from {} to {}", size, from, to)
                    : say("from {} to {}", from, to);
}

Value Parameter::checked(Value value) const {
    const auto inRange = [&](double x) {
        return x >= least && x <= most && (type == ValueType::Number || x == std::floor(x));
    };
    const auto* words = std::get_if<std::string>(&value);
    const auto* list = std::get_if<Numbers>(&value);
    bool good = false;
    switch (type) {
    case ValueType::Number:
    case ValueType::Integer:
        good = size > 1 ? list != nullptr &&
                              (repeats ? list->size() % size == 0 : list->size() == size) &&
                              std::all_of(list->begin(), list->end(), inRange)
                        : std::holds_alternative<double>(value) && inRange(std::get<double>(value));
        break;
    case ValueType::File:
    case ValueType::Text:
        good = words != nullptr;
        break;
    case ValueType::Lines:
        good = words != nullptr;
        for (std::size_t i = 0, column = 0; good && i < words->size(); ++i) {
            const char c = (*words)[i];
            column = c == '\n' ? 0 : column + 1;
            good = column < 120 && (c == '\n' || (c >= ' ' && c <= '~'));
        }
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
