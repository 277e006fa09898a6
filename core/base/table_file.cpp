#include "base/table_file.h"

#include "base/message.h"
#include "base/problem.h"
#include "base/text.h"

#include <algorithm>
#include <numeric>
#include <optional>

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
    while (!fields.empty() &&
           (fields.back().empty() || (fields[0].starts_with('#') && !isSpreadsheetError(fields[0])))) {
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
    return space == std::string::npos || field.find_first_of("0123456789", space) == std::string::npos;
}

std::size_t numericCount(const Fields& fields) {
    return std::count_if(fields.begin(), fields.end(), looksNumeric);
}

/// The separator under which the most lines hold enough numbers; of equals, the one that numbers never contain.
char separatorOf(std::string_view text, std::size_t columns) {
    char best = ',';
    int most = 0;
    for (const char separator : {'\t', ';', '|', ',', ' '}) {
        std::string_view rest = text;
        int good = 0;
        for (int line = 0; line < 200 && !rest.empty(); ++line) {
            good += numericCount(fieldsOf(takeLine(rest), separator)) >= columns ? 1 : 0;
        }
        if (good > most) {
            most = good;
            best = separator;
        }
    }
    return best;
}

/// Which field each column is in, and its unit.
struct Heading {
    std::vector<std::size_t> places;
    Fields units;
    std::size_t width;
};

std::optional<Heading> headingOf(const Fields& fields, const std::vector<Column>& columns) {
    Heading heading{{}, {}, fields.size()};
    for (const Column& column : columns) {
        for (std::size_t i = 0; i < fields.size(); ++i) {
            const std::string field = lowerCase(fields[i]);
            const auto end = std::min(field.find_first_of("([_/ "), field.size());
            if (std::find(column.names.begin(), column.names.end(), field.substr(0, end)) == column.names.end()) {
                continue;
            }
            std::string unit = field.substr(end);
            std::erase_if(unit, [](char c) { return std::string_view("()[]_/ ").find(c) != std::string_view::npos; });
            heading.places.push_back(i);
            heading.units.push_back(unit);
            break;
        }
    }
    return heading.places.size() == columns.size() ? std::optional(heading) : std::nullopt;
}

/// Whether some comma in the numbers can only be a decimal mark, which settles the doubtful ones.
bool usesDecimalCommas(std::string_view text, char separator) {
    while (!text.empty()) {
        for (const std::string& field : fieldsOf(takeLine(text), separator)) {
            if (looksNumeric(field) && field.find(',') != std::string::npos && !commaIsAmbiguous(field)) {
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
            throw InputError::inFile(file.name(),
                                     say("holds more than {} lines, which is the limit for a table", mostLines));
        }
        if (takeLine(rest).size() > longestLine) {
            throw InputError::inFile(
                file.name(), say("the line is longer than {} characters; this is not a table", longestLine), line);
        }
    }
}

} // namespace

NumberTable readTable(const TextFile& file, const std::vector<Column>& columns, long mostLines) {
    checkTableSize(file, mostLines);
    const char separator = separatorOf(file.text(), columns.size());
    const bool decimalCommas = usesDecimalCommas(file.text(), separator);
    Fields names;
    for (const Column& column : columns) {
        names.push_back(column.names[0]);
    }
    const std::string wanted = commaList(names);
    Heading heading{std::vector<std::size_t>(columns.size()), Fields(columns.size()), columns.size()};
    std::iota(heading.places.begin(), heading.places.end(), 0);
    NumberTable table;
    long line = 0;
    for (std::string_view rest = file.text(); !rest.empty();) {
        ++line;
        const auto refuse = [&](const std::string& why) { return InputError::inFile(file.name(), why, line); };
        Fields fields = fieldsOf(takeLine(rest), separator);
        if (fields.empty()) {
            continue;
        }
        if (table.empty() && (2 * numericCount(fields) < columns.size() ||
                              2 * numericCount(fields) < fields.size() - 1 || fields.size() == 1)) {
            heading = headingOf(fields, columns).value_or(heading);
            continue;
        }
        if (fields.size() > heading.width ||
            fields.size() <= *std::max_element(heading.places.begin(), heading.places.end())) {
            throw refuse(say("this row has {} values; the columns {} are needed, and any others need headings",
                             fields.size(), wanted));
        }
        auto& row = table.emplace_back();
        for (std::size_t i = 0; i < columns.size(); ++i) {
            std::string& field = fields[heading.places[i]];
            if (decimalCommas && field.find('.') != std::string::npos) {
                throw refuse(say("{} is \"{}\": {}", names[i], printableAscii(field.substr(0, 40)),
                                 say("this table has decimal commas, so a point may mark thousands; remove it")));
            }
            if (decimalCommas) {
                std::replace(field.begin(), field.end(), ',', '.');
            }
            try {
                row.push_back(parseQuantity(field, columns[i].dimension, heading.units[i]));
                if (std::abs(row.back()) > 1e9) {
                    throw InputError(say("a number is absurdly large"));
                }
            } catch (const InputError& error) {
                throw refuse(say("{} is \"{}\": {}", names[i], printableAscii(field.substr(0, 40)), error.what()));
            }
        }
    }
    if (table.empty()) {
        throw InputError::inFile(file.name(), say("holds no rows with the columns {}", wanted));
    }
    return table;
}

NumberTable loadTable(const std::string& path, const std::vector<Column>& columns) {
    return readTable(TextFile::open(path, std::size_t{256} << 20), columns);
}

} // namespace facetcam
