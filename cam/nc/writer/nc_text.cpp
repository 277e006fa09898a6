#include "cam/nc/writer/nc_text.h"

#include "core/base/problem.h"
#include "core/base/text.h"
#include "core/base/text_file.h"

#include <array>
#include <cmath>

namespace facetcam {

/// Ours: large enough that handing a block on costs little.
constexpr std::size_t blockBytes = std::size_t{1} << 16;

NcText::NcText(TextOutput output, Counts counts) : output_(std::move(output)), counts_(counts) {
    buffer_.reserve(2 * blockBytes);
}

void NcText::addNumber(double value, int decimals) {
    if (countsOnlyWords()) {
        buffer_ += '0';
        return;
    }

    // The number is rounded once, to a count of its last decimal, and the rest is whole arithmetic.
    static constexpr std::array<double, mostDecimals + 1> scales{
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13};
    constexpr double mostIn63Bits = 9e18;
    const double scaled = std::abs(value) * scales.at(decimals) + 0.5;
    ensure(scaled < mostIn63Bits, "a number is too large for the NC text");
    auto units = static_cast<std::uint64_t>(scaled);
    const bool negative = value < 0 && units > 0;

    // The last digit comes first, so the text is filled from its end.
    std::array<char, 32> digits{};
    char* const end = digits.data() + digits.size();
    char* first = end;
    for (int place = 0; place <= decimals || units > 0; ++place, units /= 10) {
        if (place == decimals) {
            *--first = '.';
        }
        *--first = static_cast<char>('0' + units % 10);
    }
    if (negative) {
        *--first = '-';
    }

    buffer_.append(first, end - first);
}

void NcText::endLine() {
    buffer_ += '\n';
    ++lines_;
    if (buffer_.size() >= blockBytes) {
        flush();
    }
}

void NcText::addLines(std::string_view text) {
    while (!text.empty()) {
        add(takeLine(text));
        endLine();
    }
}

std::int64_t NcText::words() {
    flush();
    return words_;
}

void NcText::flush() {
    if (buffer_.empty()) {
        return;
    }

    if (counts_ != Counts::Nothing) {
        words_ += countWords(buffer_);
    }
    output_(buffer_);
    flushed_ += static_cast<std::int64_t>(buffer_.size());
    buffer_.clear();
}

std::string commentSafe(std::string_view text) {
    constexpr std::size_t longestComment = 80;
    std::string safe = printableAscii(text).substr(0, longestComment);

    // A backslash, or the trigraph ??/, would join the next line to a Power PMAC comment.
    for (char& c : safe) {
        if (std::string_view("();%/\\").find(c) != std::string_view::npos) {
            c = ' ';
        }
    }
    return std::string(trimmed(safe));
}

std::int64_t countWords(std::string_view lines) {
    std::int64_t words = 0;
    while (!lines.empty()) {
        std::string_view line = takeLine(lines);
        line = line.substr(0, line.find(';'));

        char before = ' ';
        for (const char c : line) {
            const bool startsWord = c != ' ' && (before == ' ' || before == '(');
            // A minus after anything but a digit is taken for a sign.
            const bool subtracts = c == '-' && before >= '0' && before <= '9';
            const bool isOperator = c == '+' || c == '*' || c == '<' || c == '=' || subtracts;
            words += startsWord || isOperator ? 1 : 0;
            // What follows an operator starts a word, as it does after a space.
            before = isOperator ? ' ' : c;
        }
    }
    return words;
}

} // namespace facetcam
