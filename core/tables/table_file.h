#pragma once
#include "core/base/text_file.h"
#include "core/units/quantity.h"

#include <vector>

namespace facetcam {

/// A column that the caller needs. A file may hold others too.
struct Column {
    /// Headings that mean this column, in lower case; the first is its name.
    std::vector<std::string> names;
    Dimension dimension;
    /// In base units: the unit that the caller knows its numbers to be in. The file must agree.
    std::optional<double> unit;
    /// Whether an empty field, or a mark such as NaN, is read as not a number instead of refused.
    bool mayBeMissing = false;
    /// Headings which show that its place holds something else, such as a radius for x.
    std::vector<std::string> unlike;
};

constexpr long mostTableLines = 10'000'000;
constexpr std::size_t mostTableBytes = std::size_t{256} << 20;

/// Each row's values, in the order of the columns and in base units.
using NumberTable = std::vector<std::vector<double>>;

/// Reads numbers parted by commas, semicolons, tabs or spaces, below any title and heading rows.
/// Headings may reorder the columns and give units: `x (um)`. Throws InputError with the line.
NumberTable readTable(const TextFile& file, const std::vector<Column>& columns,
                      long mostLines = mostTableLines);
/// The same from a path.
NumberTable loadTable(const std::string& path, const std::vector<Column>& columns);

} // namespace facetcam
