#include "core/base/text.h"

namespace facetcam {

std::string printableAscii(std::string_view text) {
    // In UTF-8 a character beyond ASCII is one lead byte, then bytes between these two values.
    constexpr unsigned char firstBeyondAscii = 0x80;
    constexpr unsigned char firstLeadByte = 0xc0;

    std::string result;
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        const bool isControl = byte < 0x20 || byte == 0x7f;
        if (isControl) {
            result += ' ';
        } else if (byte < firstBeyondAscii) {
            result += c;
        } else if (byte >= firstLeadByte) {
            result += '?';
        }
    }
    return result;
}

std::string lowerCase(std::string_view text) {
    std::string result(text);
    for (char& c : result) {
        if (c >= 'A' && c <= 'Z') {
            c = static_cast<char>(c - 'A' + 'a');
        }
    }
    return result;
}

std::string_view trimmed(std::string_view text) {
    const char* const blanks = " \t\r\n";
    const auto first = text.find_first_not_of(blanks);
    if (first == std::string_view::npos) {
        return {};
    }
    const auto last = text.find_last_not_of(blanks);
    return text.substr(first, last - first + 1);
}

} // namespace facetcam
