#pragma once

#include <string>

namespace facetcam {

/// Throws InputError unless the path is a regular file that can be read, of at most that size.
void checkInputFile(const std::string& path, std::size_t mostBytes);

} // namespace facetcam
