#include "reader/gcode_block.h"

#include "base/message.h"

namespace facetcam {
namespace {

int tenthsOf(const Source& source, char letter, double number) {
    if (number < 0 || number > 9999 || std::abs(number * 10 - std::round(number * 10)) > 1e-6) {
        source.failAtUnknown(fmt::format("{}{}", letter, number));
    }
    return static_cast<int>(std::round(number * 10));
}

} // namespace

std::string_view GCodeBlock::read(Source& source, Expressions& expressions, const Control& control) {
    // Cleared, not replaced, so that no line allocates.
    gCodes.clear();
    mCodes.clear();
    assignments.clear();
    axes = {};
    feed = p = l = tool = std::nullopt;
    hasQ = false;
    const auto once = [&](std::optional<double>& word, char letter) {
        if (word) {
            source.fail(say("{} is given twice", letter));
        }
        word = expressions.operand();
    };
    while (!source.atLineEnd()) {
        if (expressions.atVariable()) {
            assignments.push_back(expressions.assignment());
            continue;
        }
        const std::string_view word = source.rest();
        switch (const char letter = source.take()) {
        case 'X':
        case 'Y':
        case 'Z':
        case 'A':
        case 'B':
        case 'C':
            control.addWord(axes, letter, expressions.operand());
            break;
        case 'G':
        case 'M':
            (letter == 'G' ? gCodes : mCodes).push_back(tenthsOf(source, letter, expressions.operand()));
            break;
        case 'F':
            once(feed, letter);
            break;
        case 'P':
            once(p, letter);
            break;
        case 'L':
            once(l, letter);
            break;
        case 'T':
            once(tool, letter);
            break;
        case 'Q':
            hasQ = true;
            [[fallthrough]];
        case 'S':
            expressions.operand();
            break;
        case '/':
            source.fail(say("whether this line runs depends on the control's block delete switch"));
        default:
            return word;
        }
    }
    return {};
}

} // namespace facetcam
