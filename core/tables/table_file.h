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
};

/// Each row's values, in the order of the columns and in base units.
using NumberTable = std::vector<std::vector<double>>;

/// Reads numbers parted by commas, semicolons, tabs or spaces, below any title and heading rows.
/// Headings may reorder the columns and give units: `x (um)`. Throws InputError with the line.
NumberTable readTable(const TextFile& file, const std::vector<Column>& columns,
                      long mostLines = 10'000'000);
/// The same from a path, for a file of at most 256 MiB.
NumberTable loadTable(const std::string& path, const std::vector<Column>& columns);

} // namespace facetcam
