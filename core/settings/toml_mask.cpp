#include "core/settings/toml_mask.h"

#include <algorithm>

namespace facetcam {
namespace {

/// Just past the string that opens at `start`, or npos if it runs to the end of the text.
std::size_t endOfString(std::string_view text, std::size_t start) {
    const char quote = text[start];
    const bool multiLine = text.substr(start, 3) == std::string(3, quote);
    const std::string_view delimiter = text.substr(start, multiLine ? 3 : 1);

    for (std::size_t at = start + delimiter.size(); at < text.size(); ++at) {
        // Only double quotes know escapes.
        if (quote == '"' && text[at] == '\\') {
            ++at;
        } else if (text.substr(at).starts_with(delimiter)) {
            // Such a string's own last characters may be quotes too.
            return multiLine ? text.find_first_not_of(quote, at) : at + 1;
        }
    }
    return std::string_view::npos;
}

} // namespace

std::string maskedToml(std::string_view text) {
    constexpr std::string_view openers = "#\"'";
    std::string masked(text);
    for (auto at = text.find_first_of(openers); at != std::string_view::npos;
         at = text.find_first_of(openers, at)) {
        const bool isComment = text[at] == '#';
        const std::size_t close =
            isComment ? text.find_first_of("\r\n", at) : endOfString(text, at);
        const std::size_t end = std::min(close, text.size());
        for (; at < end; ++at) {
            if (text[at] != '\n') {
                masked[at] = isComment ? '#' : '_';
            }
        }
    }
    return masked;
}

} // namespace facetcam
