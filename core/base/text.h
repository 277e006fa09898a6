#pragma once

#include <fmt/format.h>

#include <string>

namespace facetcam {

/// Printable ASCII only: anything else becomes one `?` a character, and line breaks become spaces.
std::string printableAscii(std::string_view text);

/// Changes only A to Z, so it is safe for UTF-8 and the same in every locale.
std::string lowerCase(std::string_view text);

/// Without blanks and line ends at either end. The result points into `text`.
std::string_view trimmed(std::string_view text);

template <class Range>
std::string commaList(const Range& items) {
    return fmt::format("{}", fmt::join(items, ", "));
}

/// A path without its folders.
inline std::string fileNameOf(const std::string& path) {
    return path.substr(path.rfind('/') + 1);
}

} // namespace facetcam
