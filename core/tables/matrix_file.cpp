#include "core/tables/matrix_file.h"

#include "core/base/message.h"
#include "core/base/problem.h"
#include "core/tables/table_fields.h"
#include "core/tables/table_heading.h"

#include <algorithm>
#include <cmath>

namespace facetcam {
namespace {

constexpr std::size_t smallestMatrix = 4;

/// Words, or a few numbers such as the matrix's size, above its rows.
bool isMatrixTitle(const Fields& fields, std::size_t numbers) {
    const auto filled = static_cast<std::size_t>(
        std::ranges::count_if(fields, [](const std::string& field) { return !field.empty(); }));
    return fields.size() < smallestMatrix || 2 * numbers < filled;
}

/// Whether the values rise or fall in equal steps, as coordinates do. The first is a corner.
template <class Value>
bool countsEvenly(std::size_t size, const Value& value) {
    const double step = (value(size - 1) - value(1)) / static_cast<double>(size - 2);
    for (std::size_t i = 2; i < size; ++i) {
        if (!(std::abs(value(i) - value(i - 1) - step) < 0.05 * std::abs(step))) {
            return false;
        }
    }
    return true;
}

/// A first row or column of coordinates stands far from the line that the next two lead to.
bool startsWithCoordinates(const NumberTable& matrix) {
    const auto holdsThem = [](std::size_t size, const auto& at) {
        double jump = 0;
        double next = 0;
        for (std::size_t i = 1; i < size; ++i) {
            jump = std::fmax(jump, std::abs(at(0, i) - 2 * at(1, i) + at(2, i)));
            next = std::fmax(next, std::abs(at(1, i) - at(2, i)));
        }
        return countsEvenly(size, [&](std::size_t i) { return at(0, i); }) &&
               (jump > 3 * next + nanometre || std::isnan(at(1, 1)));
    };
    return holdsThem(matrix[0].size(),
                     [&](std::size_t i, std::size_t j) { return matrix[i][j]; }) ||
           holdsThem(matrix.size(), [&](std::size_t i, std::size_t j) { return matrix[j][i]; });
}

/// Empty cells are missing heights, or else a spreadsheet's padding, which would move the middle.
void dropPadding(NumberTable& matrix, const std::vector<bool>& rowIsEmpty, bool lastIsEmpty,
                 bool hasEmptyStart) {
    if (hasEmptyStart) {
        return;
    }
    NumberTable kept;
    for (std::size_t i = 0; i < matrix.size(); ++i) {
        if (!rowIsEmpty[i]) {
            kept.push_back(std::move(matrix[i]));
            kept.back().resize(kept.back().size() - (lastIsEmpty ? 1 : 0));
        }
    }
    matrix = std::move(kept);
}

} // namespace

bool seemsToBeMatrix(const TextFile& file) {
    // A table may hold normals and colours beside its points.
    constexpr std::size_t widestTable = 10;
    const char separator = separatorOf(file.text(), smallestMatrix);
    std::string_view rest = file.text();
    while (!rest.empty()) {
        const Fields fields = fieldsOf(takeLine(rest), separator);
        if (!fields.empty()) {
            return numericCount(fields) > widestTable;
        }
    }
    return false;
}

NumberTable readMatrix(const TextFile& file, const Column& values) {
    const char separator = separatorOf(file.text(), smallestMatrix);
    const bool decimalCommas = usesDecimalCommas(file.text(), separator);
    const std::vector<Column> columns{values};
    TableHeading heading(columns, file.name());

    NumberTable matrix;
    std::vector<bool> rowIsEmpty;
    bool lastIsEmpty = true;
    bool hasEmptyStart = false;
    long line = 0;
    for (std::string_view rest = file.text(); !rest.empty();) {
        ++line;
        const std::string_view text = takeLine(rest);
        const Fields fields = allFieldsOf(text, separator);
        const bool isBlank = fieldsOf(text, separator).empty();
        const bool isComment = isBlank && !fields[0].empty();
        if (matrix.empty() && (isComment || isMatrixTitle(fields, numericCount(fields)))) {
            if (const Fields words = headingFieldsOf(text, separator); !words.empty()) {
                heading.read(words, line);
            }
            continue;
        }
        if (isComment || (isBlank && fields.size() == 1)) {
            continue;
        }

        if (matrix.empty()) {
            heading.finish(fields.size());
        } else if (fields.size() != matrix[0].size()) {
            const std::string why = say("this row has {} values, and the matrix's first has {}",
                                        fields.size(), matrix[0].size());
            throw InputError::inFile(file.name(), why, line);
        }
        if ((matrix.size() + 1) * fields.size() > mostTableLines) {
            throw InputError::inFile(
                file.name(), say("holds more than {} points, which is the limit", mostTableLines));
        }

        auto& row = matrix.emplace_back();
        try {
            for (const std::string& field : fields) {
                row.push_back(numberInField(field, values, heading.units[0], decimalCommas));
            }
        } catch (const InputError& error) {
            throw InputError::inFile(file.name(), error.what(), line);
        }
        rowIsEmpty.push_back(isBlank);
        lastIsEmpty = lastIsEmpty && fields.back().empty();
        hasEmptyStart = hasEmptyStart || (!isBlank && fields[0].empty());
    }

    dropPadding(matrix, rowIsEmpty, lastIsEmpty, hasEmptyStart);
    if (matrix.size() < smallestMatrix || matrix[0].size() < smallestMatrix) {
        throw InputError::inFile(file.name(),
                                 say("holds no matrix of at least 4 by 4 heights; leave out the "
                                     "spacing for a table of x, y and z"));
    }
    if (startsWithCoordinates(matrix)) {
        throw InputError::inFile(
            file.name(), say("the first row or column holds coordinates; leave only the heights"));
    }
    return matrix;
}

} // namespace facetcam
