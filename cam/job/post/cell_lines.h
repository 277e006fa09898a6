#pragma once
#include "cam/job/post/post.h"

namespace facetcam {

/// The first and last line of each stretch of the flat program that cuts a cell.
std::vector<std::pair<std::int64_t, std::int64_t>>
linesOfCell(const Plan& plan, const std::string& dialect, int cell, const Progress& progress = {});

} // namespace facetcam
