#pragma once
#include "cam/cutting/timeline.h"
#include "cam/processes/array/plan/setup.h"

namespace facetcam {

/// The next move, forward or back, that takes the tool into the material of another cell; or the
/// program's end.
std::int64_t moveIntoNextCell(const Setup& setup, const Timeline& timeline, std::int64_t from,
                              int direction);

} // namespace facetcam
