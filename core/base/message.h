#pragma once
#include <fmt/format.h>

#include <string>

namespace facetcam {

/// The user's-language version of a text, or the text itself when no catalogue is loaded.
std::string translated(const char* text);

/// Marks a text that is stored now and translated when it is shown.
constexpr const char* phrase(const char* text) {
    return text;
}

/// A translated message with its `{}` fields filled.
template <class... Args>
std::string say(const char* text, const Args&... args) {
    return fmt::vformat(translated(text), fmt::make_format_args(args...));
}

} // namespace facetcam
