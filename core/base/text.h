#pragma once

#include <fmt/format.h>

#include <optional>
#include <string>
#include <vector>

namespace facetcam {

/// Printable ASCII only: anything else becomes one `?` a character, and line breaks become spaces.
std::string printableAscii(std::string_view text);

/// These change only A to Z, so they are safe for UTF-8 and the same in every locale.
std::string lowerCase(std::string_view text);
std::string upperCase(std::string_view text);

/// What stands between blanks. The results point into `text`.
std::vector<std::string_view> wordsIn(std::string_view text);

/// A finite number with a decimal point and no unit, if that is all of the text.
std::optional<double> plainNumber(std::string_view text);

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
