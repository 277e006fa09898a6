#include "reader/gcode_block.h"

#include "base/message.h"

namespace facetcam {

void GCodeBlock::addCode(Source& source, Control& control, char letter, double number) {
    const double tenths = std::round(number * 10);
    const bool wellFormed = number >= 0 && number <= 9999 && std::abs(number * 10 - tenths) < 1e-6;
    const CodeWord* word = wellFormed ? source.rules().code(letter, static_cast<int>(tenths)) : nullptr;
    mCodes += letter == 'M' ? 1 : 0;
    if (word == nullptr || word->effect == Effect::Unexplained) {
        if (!control.passesAsPassive(letter, number)) {
            if (word == nullptr) {
                source.failAtUnknown(fmt::format("{}{}", letter, number));
            }
            source.assume(say("{} moves nothing and changes no mode, as other users' programs suggest.", word->name()));
        }
        unmodelled = unmodelled == 'G' ? 'G' : letter;
        return;
    }
    if (word->effect == Effect::Arc) {
        source.fail(say("arcs (G2 and G3) are not followed; only straight moves are"));
    }

    // LinuxCNC lets G80 stand beside a motion code, which then holds.
    const CodeWord* earlier = code(word->group);
    if (earlier != nullptr && word->effect == Effect::NoMotion) {
        return;
    }
    const bool isHarmlessRepeat = earlier == word && !source.rules().errorsAreKnown;
    if (earlier != nullptr && earlier->effect != Effect::NoMotion && !isHarmlessRepeat) {
        source.object(say("{} and {} of one modal group stand on one line", earlier->name(), word->name()));
    }
    groups |= 1U << static_cast<int>(word->group);
    codes_[static_cast<int>(word->group)] = word;
}

void GCodeBlock::read(Source& source, Expressions& expressions, Control& control) {
    // Cleared, not replaced, so that no line allocates.
    assignments.clear();
    axes = {};
    feed = p = q = l = speed = std::nullopt;
    tool.reset();
    groups = pointless = 0;
    words = mCodes = 0;
    unmodelled = 0;

    const auto once = [&](auto& word, char letter, auto value) {
        if (word) {
            source.fail(say("{} is given twice", letter));
        }
        if (value < 0) {
            source.fail(say("{} cannot be negative", letter));
        }
        word = value;
    };
    for (source.skipComments(); !source.atLineEnd(); source.skipComments()) {
        if (source.peek() == '#') {
            assignments.push_back(expressions.assignment());
            continue;
        }
        ++words;
        const std::string_view word = source.rest();
        switch (const char letter = source.take()) {
        case 'X':
        case 'Y':
        case 'Z':
        case 'A':
        case 'B':
        case 'C': {
            const bool isNumber =
                source.atDigit() || (source.atDigit(1) && source.peek() != '#' && source.peek() != '[');
            const double value = expressions.operand();
            const int axis = control.addWord(axes, letter, value);
            pointless |= isNumber && !source.hadPoint() && value != 0 ? 1U << axis : 0;
            break;
        }
        case 'G':
        case 'M':
            addCode(source, control, letter, expressions.operand());
            break;
        case 'F':
            once(feed, letter, expressions.operand());
            break;
        case 'P':
            pHasPoint = source.atDigit() || source.peek() == '.';
            once(p, letter, expressions.operand());
            pHasPoint = pHasPoint && source.hadPoint();
            break;
        case 'Q':
            once(q, letter, expressions.operand());
            break;
        case 'L':
            once(l, letter, expressions.whole());
            break;
        case 'S':
            once(speed, letter, expressions.operand());
            break;
        case 'T':
            once(tool, letter, expressions.whole());
            break;
        default:
            source.failAtUnknown(word);
        }
    }
}

} // namespace facetcam
