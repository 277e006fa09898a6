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

Fields fieldsOf(std::string_view line, char separator) {
    Fields fields(1);
    bool quoted = false;
    for (const char c : separator == ' ' ? trimmed(line) : line) {
        if (c == '"') {
            quoted = !quoted;
        } else if (quoted || (c != separator && (separator != ' ' || c != '\t'))) {
            fields.back() += c;
        } else if (separator != ' ' || !fields.back().empty()) {
            fields.emplace_back();
        }
    }
    for (std::string& field : fields) {
        field = std::string(trimmed(field));
    }
    while (!fields.empty() && (fields.back().empty() ||
                               (fields[0].starts_with('#') && !isSpreadsheetError(fields[0])))) {
        fields.pop_back();
    }
    return fields;
}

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
    const Fields fields = fieldsOf(line, ' ');
    return fields.size() >= columns &&
           std::all_of(fields.begin(), fields.end(), [](const std::string& field) {
               return looksNumeric(field) && std::count(field.begin(), field.end(), ',') <= 1 &&
                      !field.starts_with(',') && !field.ends_with(',');
           });
}

/// The separator under which the most lines hold enough numbers; of equals, the one that numbers
/// never contain.
char separatorOf(std::string_view text, std::size_t columns) {
    char best = ',';
    int most = 0;
    for (const char separator : {'\t', ';', '|', ',', ' '}) {
        std::string_view rest = text;
        int good = 0;
        for (int line = 0; line < 200 && !rest.empty(); ++line) {
            const std::string_view row = takeLine(rest);
            good += numericCount(fieldsOf(row, separator)) >= columns &&
                            (separator != ',' || !hasOnlyDecimalCommas(row, columns))
                        ? 1
                        : 0;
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

} // namespace

NumberTable readTable(const TextFile& file, const std::vector<Column>& columns, long mostLines) {
    checkTableSize(file, mostLines);
    const char separator = separatorOf(file.text(), columns.size());
    const bool decimalCommas = usesDecimalCommas(file.text(), separator);
    TableHeading heading(columns, file.name());
    NumberTable table;
    long line = 0;
    for (std::string_view rest = file.text(); !rest.empty();) {
        ++line;
        const auto refuse = [&](const std::string& why) {
            return InputError::inFile(file.name(), why, line);
        };
        const std::string_view text = takeLine(rest);
        Fields fields = fieldsOf(text, separator);
        if (table.empty() && (2 * numericCount(fields) < columns.size() ||
                              2 * numericCount(fields) + 1 < fields.size() || fields.size() == 1)) {
            // Some programs write the headings as a comment.
            const Fields words = fieldsOf(
                text.substr(std::min(text.find_first_not_of("# "), text.size())), separator);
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
        if (fields.size() > heading.width ||
            fields.size() <= *std::max_element(heading.places.begin(), heading.places.end())) {
            throw refuse(say(
                "this row has {} values; the columns {} are needed, and any others need headings",
                fields.size(), heading.wanted()));
        }
        auto& row = table.emplace_back();
        for (std::size_t i = 0; i < columns.size(); ++i) {
            std::string& field = fields[heading.places[i]];
            try {
                if (decimalCommas) {
                    if (field.find('.') != std::string::npos) {
                        throw InputError(say("this table has decimal commas, so a point may mark "
                                             "thousands; remove it"));
                    }
                    std::replace(field.begin(), field.end(), ',', '.');
                }
                row.push_back(parseQuantity(field, columns[i].dimension, heading.units[i]));
                if (std::abs(row.back()) > 1e9) {
                    throw InputError(say("a number is absurdly large"));
                }
            } catch (const InputError& error) {
                throw refuse(say("{} is \"{}\": {}", columns[i].names[0],
                                 printableAscii(field.substr(0, 40)), error.what()));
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
    return readTable(TextFile::open(path, std::size_t{256} << 20), columns);
}

} // namespace facetcam
