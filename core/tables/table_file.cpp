#include "core/tables/table_file.h"

#include "core/base/message.h"
#include "core/base/problem.h"
#include "core/base/text.h"
#include "core/tables/table_fields.h"
#include "core/tables/table_heading.h"

#include <algorithm>

namespace facetcam {
namespace {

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
            if (const Fields words = headingFieldsOf(text, separator); !words.empty()) {
                heading.read(words, line);
            }
            continue;
        }
        if (fields.empty()) {
            if (text.find('#') != std::string_view::npos) {
                heading.checkComment({std::string(text)}, line);
            }
            continue;
        }

        if (table.empty()) {
            heading.finish(fields.size());
        }
        const std::size_t lastPlace =
            *std::max_element(heading.places.begin(), heading.places.end());
        if (columns.back().mayBeMissing && fields.size() == lastPlace) {
            fields = allFieldsOf(text, separator);
            fields.resize(std::min(fields.size(), lastPlace + 1));
        }
        if (fields.size() > heading.width || fields.size() <= lastPlace) {
            throw refuse(say(
                "this row has {} values; the columns {} are needed, and any others need headings",
                fields.size(), heading.wanted()));
        }

        auto& row = table.emplace_back();
        for (std::size_t i = 0; i < columns.size(); ++i) {
            const std::string& field = fields[heading.places[i]];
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
    return readTable(TextFile::open(path, mostTableBytes), columns);
}

} // namespace facetcam
