#pragma once
// Zemax's grid sag files. The layout follows public readers; it was not tried in Zemax.

#include "core/base/text_file.h"
#include "core/geometry/algebra.h"

#include <array>

namespace facetcam {

/// By its first line: two counts, two steps, and perhaps a unit and a centre.
bool seemsToBeGridSag(const TextFile& file);
/// In mm, with heights that are not a number where the file has none. Any of `statedUnits` must be
/// the file's own. Throws InputError with the line.
std::vector<Vec3> readGridSag(const TextFile& file,
                              const std::array<std::optional<double>, 2>& statedUnits);

} // namespace facetcam
