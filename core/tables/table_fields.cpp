#include "core/tables/table_fields.h"

#include "core/base/message.h"
#include "core/base/problem.h"
#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace facetcam {
namespace {

/// Such as #DIV/0! or #N/A, which stands for a number and so is no comment.
bool isSpreadsheetError(const std::string& field) {
    return field.starts_with('#') && field.find(' ') == std::string::npos &&
           (field.ends_with('!') || field.ends_with('?') || field == "#N/A" || field == "#NV");
}

/// Whether the field is meant as a number. One that is, but cannot be read, is an error later.
bool looksNumeric(const std::string& field) {
    if (marksMissing(field)) {
        return true;
    }

    const auto digit = field.find_first_not_of("+-.,−");
    if (digit == std::string::npos || field[digit] < '0' || field[digit] > '9') {
        return isSpreadsheetError(field);
    }

    // "5 2" is two numbers; "5 um" is one.
    const auto space = field.find(' ');
    return space == std::string::npos ||
           field.find_first_of("0123456789", space) == std::string::npos;
}

/// Such as `0,5 1,25`, which its commas would cut in the wrong places.
bool hasOnlyDecimalCommas(std::string_view line, std::size_t columns) {
    const auto isOneNumber = [](const std::string& field) {
        return looksNumeric(field) && std::count(field.begin(), field.end(), ',') <= 1 &&
               !field.starts_with(',') && !field.ends_with(',');
    };
    const Fields fields = fieldsOf(line, ' ');
    return fields.size() >= columns && std::all_of(fields.begin(), fields.end(), isOneNumber);
}

/// Such as `[mm]` or `um` after a heading's name.
bool continuesHeading(const std::string& word) {
    static constexpr std::array others{"/", "in", "mm", "um", "µm", "μm", "nm", "cm"};
    return word.starts_with('[') || word.starts_with('(') ||
           std::ranges::count(others, word.substr(0, word.find(','))) > 0;
}

} // namespace

Fields allFieldsOf(std::string_view line, char separator) {
    const bool byBlanks = separator == ' ';
    Fields fields(1);
    bool quoted = false;
    for (const char c : byBlanks ? trimmed(line) : line) {
        const bool separates = c == separator || (byBlanks && c == '\t');
        if (c == '"') {
            quoted = !quoted;
        } else if (quoted || !separates) {
            fields.back() += c;
        } else if (!byBlanks || !fields.back().empty()) {
            fields.emplace_back();
        }
    }

    for (std::string& field : fields) {
        field = std::string(trimmed(field));
    }
    return fields;
}

Fields fieldsOf(std::string_view line, char separator) {
    Fields fields = allFieldsOf(line, separator);
    const bool isComment = fields[0].starts_with('#') && !isSpreadsheetError(fields[0]);
    while (!fields.empty() && (isComment || fields.back().empty())) {
        fields.pop_back();
    }
    return fields;
}

Fields headingFieldsOf(std::string_view line, char separator) {
    line.remove_prefix(std::min(line.find_first_not_of("#% "), line.size()));
    Fields fields = fieldsOf(line, separator);
    if (separator != ' ' && fields.size() != 1) {
        return fields;
    }

    // Blanks part the headings, and also each from its unit. A row of units has no names.
    Fields headings;
    for (const std::string& word : fieldsOf(separator == ' ' ? line : fields[0], ' ')) {
        if (!headings.empty() && continuesHeading(word) && !continuesHeading(headings.back())) {
            headings.back() += " " + word;
        } else {
            headings.push_back(word);
        }
    }
    return headings;
}

bool marksMissing(const std::string& field) {
    static constexpr std::array marks{"nan",     "-nan", "+nan", "nan(ind)", "-nan(ind)",
                                      "1.#qnan", "na",   "n/a",  "#n/a",     "#nv",
                                      "null",    "none", "bad",  "no data",  "-1.#ind"};
    // Most fields are numbers, and none of the marks ends in a digit.
    if (field.empty() || (field.back() >= '0' && field.back() <= '9')) {
        return false;
    }
    return std::ranges::count(marks, lowerCase(field)) > 0;
}

std::size_t numericCount(const Fields& fields) {
    return std::count_if(fields.begin(), fields.end(), looksNumeric);
}

char separatorOf(std::string_view text, std::size_t columns) {
    // A table may have millions of lines, so only its start is tried. Ours.
    constexpr int sampledLines = 200;

    char best = ',';
    int most = 0;
    for (const char separator : {'\t', ';', '|', ',', ' '}) {
        std::string_view rest = text;
        int good = 0;
        for (int line = 0; line < sampledLines && !rest.empty(); ++line) {
            const std::string_view row = takeLine(rest);
            const std::size_t numbers = numericCount(fieldsOf(row, separator));
            if (separator == ',' && hasOnlyDecimalCommas(row, columns)) {
                continue;
            }
            // A cloud may start with many rows whose heights are empty, so those decide a tie.
            if (numbers >= columns) {
                good += sampledLines;
            } else if (numbers > 1) {
                ++good;
            }
        }

        if (good > most) {
            most = good;
            best = separator;
        }
    }
    return best;
}

bool usesDecimalCommas(std::string_view text, char separator) {
    while (!text.empty()) {
        for (const std::string& field : fieldsOf(takeLine(text), separator)) {
            if (looksNumeric(field) && field.find(',') != std::string::npos &&
                !commaIsAmbiguous(field)) {
                return true;
            }
        }
    }
    return false;
}

double numberInField(std::string field, const Column& column, std::string_view unit,
                     bool decimalCommas) {
    if (column.mayBeMissing && (field.empty() || marksMissing(field))) {
        return std::nan("");
    }

    if (decimalCommas) {
        if (field.find('.') != std::string::npos) {
            throw InputError(
                say("this table has decimal commas, so a point may mark thousands; remove it"));
        }
        std::replace(field.begin(), field.end(), ',', '.');
    }

    double value = parseQuantity(field, column.dimension, unit);
    const bool namesOwnUnit = field.find_last_of("0123456789.,") + 1 < field.size();
    if (column.unit && unit.empty() && !namesOwnUnit) {
        value *= *column.unit;
    }
    if (std::abs(value) > largestTableNumber) {
        throw InputError(say("a number is absurdly large"));
    }
    return value;
}

} // namespace facetcam
