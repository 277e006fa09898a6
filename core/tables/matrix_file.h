#pragma once
#include "core/tables/table_file.h"

namespace facetcam {

/// Whether its numbers start with no headings, in rows far longer than a table of points has.
bool seemsToBeMatrix(const TextFile& file);

/// Reads at least 4 rows of at least 4 values of one kind, below any titles. Those that are missing
/// are not a number. Throws InputError with the line.
NumberTable readMatrix(const TextFile& file, const Column& values);

} // namespace facetcam
