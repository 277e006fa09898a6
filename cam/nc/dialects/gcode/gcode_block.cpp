#include "cam/nc/dialects/gcode/gcode_block.h"

#include "core/base/message.h"

namespace facetcam {
namespace {

/// Whether a plain number comes next, and not a variable or a formula.
bool atNumber(const Source& source) {
    return source.atDigit() || (source.atDigit(1) && source.peek() != '#' && source.peek() != '[');
}

/// Stops the run if a plain number has more digits than the control holds, leading zeros apart.
void checkDigits(const Source& source, std::string_view word, int most) {
    const auto first = word.find_first_of("123456789.");
    if (first == std::string_view::npos || word.find_first_of("#[") != std::string_view::npos) {
        return;
    }

    const auto digits =
        std::ranges::count_if(word.substr(first), [](char c) { return c >= '0' && c <= '9'; });
    if (digits > most) {
        source.fail(say("{} has {} digits, and the control's words hold {}", word, digits, most));
    }
}

} // namespace

void GCodeBlock::addCode(Source& source, Control& control, char letter, double number) {
    if (letter == 'M') {
        ++mCodes;
    }

    // A code has at most one decimal, as in G61.1.
    constexpr double highestCode = 9999;
    constexpr double roundingSlack = 1e-6;
    const double tenths = std::round(number * 10);
    const bool wellFormed =
        number >= 0 && number <= highestCode && std::abs(number * 10 - tenths) < roundingSlack;
    const CodeWord* const known =
        wellFormed ? source.rules().code(letter, static_cast<int>(tenths)) : nullptr;

    if (known == nullptr || known->effect == Effect::Unexplained) {
        if (!control.passesAsPassive(letter, number)) {
            if (known == nullptr) {
                source.failAtUnknown(fmt::format("{}{}", letter, number));
            }
            source.assume(
                say("{} moves nothing and changes no mode, as other users' programs suggest.",
                    known->name()));
        }
        // G outranks M, since only a G code may claim the line's axis words.
        if (unmodelled != 'G') {
            unmodelled = letter;
        }
        return;
    }
    if (known->isUnconfirmed) {
        source.assume(
            say("{} means what it does on an ISO control, though no user's program shows that.",
                known->name()));
    }

    // LinuxCNC lets G80 stand beside a motion code, which then holds.
    const CodeWord* earlier = code(known->group);
    if (earlier != nullptr && known->effect == Effect::NoMotion) {
        return;
    }
    const bool isHarmlessRepeat = earlier == known && !source.rules().errorsAreKnown;
    if (earlier != nullptr && earlier->effect != Effect::NoMotion && !isHarmlessRepeat) {
        source.object(
            say("{} and {} of one modal group stand on one line", earlier->name(), known->name()));
    }

    groups |= 1U << static_cast<int>(known->group);
    codes_[static_cast<int>(known->group)] = known;
}

void GCodeBlock::addRareWord(Source& source, Expressions& expressions, char letter) {
    if (word(letter)) {
        source.fail(say("{} is given twice", letter));
    }

    const bool isNumber = atNumber(source);
    const double value = letter == 'H' ? expressions.whole() : expressions.operand();
    rareValues_[letter - '@'] = value;
    rareWords |= bitOf(letter);
    if (isNumber && !source.hadPoint() && value != 0) {
        pointlessRareWords_ |= bitOf(letter);
    }
}

void GCodeBlock::addAxisWord(Source& source, Expressions& expressions, Control& control,
                             char letter) {
    const bool isNumber = atNumber(source);
    const double value = expressions.operand();

    // U and W are steps along X and Z.
    const bool isStep = letter == 'U' || letter == 'W';
    const char axisLetter = isStep ? static_cast<char>(letter - 'U' + 'X') : letter;
    const unsigned axis = control.addWord(axes, axisLetter, value);
    if (isStep) {
        axes.steps |= axis;
    }
    if (isNumber && !source.hadPoint() && value != 0) {
        pointless |= axis;
    }
}

void GCodeBlock::clear() {
    // Cleared, not replaced, so that no line allocates.
    assignments.clear();
    axes = {};
    feed = p = q = l = speed = std::nullopt;
    tool.reset();
    groups = pointless = rareWords = pointlessRareWords_ = 0;
    words = mCodes = 0;
    unmodelled = 0;
}

void GCodeBlock::read(Source& source, Expressions& expressions, Control& control) {
    clear();

    const auto once = [&](auto& held, char letter, auto value) {
        if (held) {
            source.fail(say("{} is given twice", letter));
        }
        if (value < 0) {
            source.fail(say("{} cannot be negative", letter));
        }
        held = value;
    };

    for (source.skipComments(); !source.atLineEnd(); source.skipComments()) {
        if (source.peek() == '#') {
            assignments.push_back(expressions.assignment());
            continue;
        }

        ++words;
        const std::string_view text = source.rest();
        switch (const char letter = source.take()) {
        case 'X':
        case 'Y':
        case 'Z':
        case 'A':
        case 'B':
        case 'C':
            addAxisWord(source, expressions, control, letter);
            break;
        case 'U':
        case 'W':
            if (!source.rules().hasStepWords) {
                source.failAtUnknown(text);
            }
            addAxisWord(source, expressions, control, letter);
            break;
        case '@':
        case '^':
        case 'D':
            if (source.rules().grammar != Grammar::OWords) {
                source.failAtUnknown(text);
            }
            [[fallthrough]];
        case 'H':
        case 'I':
        case 'J':
        case 'K':
        case 'R':
            addRareWord(source, expressions, letter);
            break;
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
            source.failAtUnknown(text);
        }

        if (mostDigits > 0) {
            const std::string_view written = text.substr(0, text.size() - source.rest().size());
            checkDigits(source, written, mostDigits);
        }
    }
}

} // namespace facetcam
