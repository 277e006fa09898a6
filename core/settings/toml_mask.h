#pragma once

#include <string>

namespace facetcam {

/// The text with each byte of a string turned into `_` and each byte of a comment into `#`. Line
/// ends stay.
std::string maskedToml(std::string_view text);

} // namespace facetcam
