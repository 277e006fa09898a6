#pragma once

#include <string>

namespace facetcam {

/// The text with each byte of a string turned into `_` and each byte of a comment into `#`.
/// Line ends stay, so a search for brackets, dots or `#` finds only TOML's own, in their places.
std::string maskedToml(std::string_view text);

} // namespace facetcam
