#include "core/settings/shown_value.h"

#include "core/base/message.h"
#include "core/base/problem.h"

#include <QString>
#include <QStringList>

namespace facetcam {

std::string shownNumber(const Parameter& parameter, double value, std::string_view unit) {
    return numberText(inUnit(value, parameter.dimension, unit) + parameter.shownOffset);
}

std::string shownRows(const Parameter& parameter, const Numbers& numbers, std::string_view unit) {
    std::string text;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        if (i > 0 && !parameter.repeats) {
            text += ", ";
        } else if (i > 0) {
            const bool startsRow = i % parameter.size == 0;
            text += startsRow ? "; " : " ";
        }
        text += shownNumber(parameter, numbers[i], unit);
    }
    return text;
}

Numbers parseRows(const Parameter& parameter, std::string_view text, std::string_view unit) {
    Numbers numbers;
    for (const QString& row : QString::fromUtf8(text).split(';')) {
        const QStringList words = row.split(' ', Qt::SkipEmptyParts);
        if (!words.empty() && words.size() != static_cast<qsizetype>(parameter.size)) {
            throw InputError(
                say("each row needs {} numbers parted by spaces, and rows are parted by semicolons",
                    parameter.size));
        }

        for (const QString& word : words) {
            numbers.push_back(parseQuantity(word.toStdString(), parameter.dimension, unit) -
                              parameter.shownOffset);
        }
    }
    return numbers;
}

std::string shownWithUnit(const Parameter& parameter, const Value& value) {
    if (const auto* text = std::get_if<std::string>(&value)) {
        const Choice* choice = findNamed(parameter.choices, *text);
        return choice != nullptr ? translated(choice->label) : *text;
    }
    if (const auto* flag = std::get_if<bool>(&value)) {
        return *flag ? say("yes") : say("no");
    }

    const std::string_view unit = parameter.shownUnit();
    const char* const gap = unit.empty() || unit == "°" ? "" : " ";
    const std::string suffix = gap + std::string(unit);
    if (const auto* number = std::get_if<double>(&value)) {
        return shownNumber(parameter, *number, unit) + suffix;
    }
    return shownRows(parameter, std::get<Numbers>(value), unit) + suffix;
}

} // namespace facetcam
