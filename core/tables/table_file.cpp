// Tables come from spreadsheets and instruments in any locale, so the separator and the decimal
// mark are inferred from the text. A table that could be read in two ways is refused.
#include "core/tables/table_file.h"

#include "core/base/message.h"
#include "core/base/problem.h"
#include "core/base/text.h"
#include "core/tables/table_heading.h"

#include <algorithm>

namespace facetcam {
namespace {

using Fields = std::vector<std::string>;

/// Such as #DIV/0! or #N/A, which stands for a number and so is no comment.
bool isSpreadsheetError(const std::string& field) {
    return field.starts_with('#') && field.find(' ') == std::string::npos &&
           (field.ends_with('!') || field.ends_with('?') || field == "#N/A" || field == "#NV");
}

/// Without empty fields at the end, and none for a comment. A space as the separator stands for any
/// run of spaces and tabs.
Fields fieldsOf(std::string_view line, char separator) {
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

    const bool isComment = fields[0].starts_with('#') && !isSpreadsheetError(fields[0]);
    while (!fields.empty() && (isComment || fields.back().empty())) {
        fields.pop_back();
    }
    return fields;
}

/// Whether the field is meant as a number. One that is, but cannot be read, is an error later.
bool looksNumeric(const std::string& field) {
    const auto digit = field.find_first_not_of("+-.,−");
    if (digit == std::string::npos || field[digit] < '0' || field[digit] > '9') {
        return isSpreadsheetError(field);
    }

    // "5 2" is two numbers; "5 um" is one.
    const auto space = field.find(' ');
    return space == std::string::npos ||
           field.find_first_of("0123456789", space) == std::string::npos;
}

std::size_t numericCount(const Fields& fields) {
    return std::count_if(fields.begin(), fields.end(), looksNumeric);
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

/// The separator under which the most lines hold enough numbers.
/// Of equals, it is the one that numbers never contain.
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
            const bool enoughNumbers = numericCount(fieldsOf(row, separator)) >= columns;
            if (enoughNumbers && (separator != ',' || !hasOnlyDecimalCommas(row, columns))) {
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

/// Whether some comma in the numbers can only be a decimal mark, which settles the doubtful ones.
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

void checkTableSize(const TextFile& file, long mostLines) {
    constexpr std::size_t longestLine = 65536;

    long line = 0;
    for (std::string_view rest = file.text(); !rest.empty();) {
        if (++line > mostLines) {
            throw InputError::inFile(
                file.name(),
                say("holds more than {} lines, which is the limit for a table", mostLines));
        }
        if (takeLine(rest).size() > longestLine) {
            throw InputError::inFile(
                file.name(),
                say("the line is longer than {} characters; this is not a table", longestLine),
                line);
        }
    }
}

/// Whether a row above the numbers is a title or headings: it is one field, or too few are numbers.
/// A row of numbers with a slip in it must not pass, or it would be dropped unseen.
bool precedesNumbers(const Fields& fields, std::size_t columns) {
    const std::size_t numbers = numericCount(fields);
    return 2 * numbers < columns || 2 * numbers + 1 < fields.size() || fields.size() == 1;
}

/// In the column's base unit. Decimal commas become points in `field` itself. Throws InputError.
double numberInField(std::string& field, const Column& column, std::string_view unit,
                     bool decimalCommas) {
    // No length, angle or frequency of a real table comes near this. Ours.
    constexpr double largest = 1e9;

    if (decimalCommas) {
        if (field.find('.') != std::string::npos) {
            throw InputError(
                say("this table has decimal commas, so a point may mark thousands; remove it"));
        }
        std::replace(field.begin(), field.end(), ',', '.');
    }

    const double value = parseQuantity(field, column.dimension, unit);
    if (std::abs(value) > largest) {
        throw InputError(say("a number is absurdly large"));
    }
    return value;
}

} // namespace

NumberTable readTable(const TextFile& file, const std::vector<Column>& columns, long mostLines) {
    constexpr std::size_t mostQuotedBytes = 40;

    checkTableSize(file, mostLines);
    const char separator = separatorOf(file.text(), columns.size());
    const bool decimalCommas = usesDecimalCommas(file.text(), separator);

    TableHeading heading(columns, file.name());
    NumberTable table;
    long line = 0;
    const auto refuse = [&](const std::string& why) {
        return InputError::inFile(file.name(), why, line);
    };
    for (std::string_view rest = file.text(); !rest.empty();) {
        ++line;
        const std::string_view text = takeLine(rest);
        Fields fields = fieldsOf(text, separator);

        if (table.empty() && precedesNumbers(fields, columns.size())) {
            // Some programs write the headings as a comment.
            const std::size_t start = std::min(text.find_first_not_of("# "), text.size());
            const Fields words = fieldsOf(text.substr(start), separator);
            if (!words.empty()) {
                heading.read(words, line);
            }
            continue;
        }
        if (fields.empty()) {
            continue;
        }

        if (table.empty()) {
            heading.finish(fields.size());
        }
        const std::size_t lastPlace =
            *std::max_element(heading.places.begin(), heading.places.end());
        if (fields.size() > heading.width || fields.size() <= lastPlace) {
            throw refuse(say(
                "this row has {} values; the columns {} are needed, and any others need headings",
                fields.size(), heading.wanted()));
        }

        auto& row = table.emplace_back();
        for (std::size_t i = 0; i < columns.size(); ++i) {
            std::string& field = fields[heading.places[i]];
            try {
                row.push_back(numberInField(field, columns[i], heading.units[i], decimalCommas));
            } catch (const InputError& error) {
                const std::string quoted = printableAscii(field.substr(0, mostQuotedBytes));
                throw refuse(say("{} is \"{}\": {}", columns[i].names[0], quoted, error.what()));
            }
        }
    }

    if (table.empty()) {
        throw InputError::inFile(file.name(),
                                 say("holds no rows with the columns {}", heading.wanted()));
    }
    return table;
}

NumberTable loadTable(const std::string& path, const std::vector<Column>& columns) {
    constexpr std::size_t mostBytes = std::size_t{256} << 20;
    return readTable(TextFile::open(path, mostBytes), columns);
}

} // namespace facetcam
