#pragma once
#include "cam/cutting/timeline.h"
#include "cam/processes/array/plan/setup.h"

namespace facetcam {

/// The next move that takes the tool into the material of another cell, or else the program's end.
/// `direction` is 1 for forward and -1 for back.
std::int64_t moveIntoNextCell(const Setup& setup, const Timeline& timeline, std::int64_t from,
                              int direction);

} // namespace facetcam
