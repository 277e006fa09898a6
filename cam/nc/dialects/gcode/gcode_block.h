#pragma once

#include "cam/nc/reader/control.h"
#include "cam/nc/reader/expression.h"

namespace facetcam {

/// One line's words, as they are written: in the program's units, and with no mode applied.
struct GCodeBlock {
    /// A bit for each group that the line has a code of.
    unsigned groups = 0;
    AxisWords axes;
    /// The axes whose words are numbers other than zero with no point.
    unsigned pointless = 0;
    std::optional<double> feed, p, q, l, speed;
    std::optional<int> tool;
    /// A bit for each of the line's rarer words: D, H, I, J, K, R, and the polar @ and ^.
    unsigned rareWords = 0;
    bool pHasPoint = false;
    /// How many words it has, and how many are M codes.
    int words = 0;
    int mCodes = 0;
    /// The letter of a code that only the machine file or users' habit vouches for, or 0.
    char unmodelled = 0;
    /// They take effect only once the whole line has been read.
    std::vector<std::pair<Variables::Name, double>> assignments;

    /// How many digits the control's words hold; 0 where that is not known.
    int mostDigits = 0;

    /// Takes the rest of the line in place of what it held. Stops the run at a word that the
    /// dialect lacks.
    void read(Source& source, Expressions& expressions, Control& control);

    /// The line's code of that group, or null.
    const CodeWord* code(Group group) const {
        const int index = static_cast<int>(group);
        return (groups >> index & 1U) != 0 ? codes_[index] : nullptr;
    }

    bool has(Group group, Effect effect) const {
        return code(group) != nullptr && code(group)->effect == effect;
    }

    /// One of the rarer words, in the program's units.
    std::optional<double> word(char letter) const {
        if ((rareWords & bitOf(letter)) == 0) {
            return std::nullopt;
        }
        return rareValues_[letter - '@'];
    }

    /// Whether that word is a number other than zero with no point.
    bool isPointless(char letter) const { return (pointlessRareWords_ & bitOf(letter)) != 0; }

    bool hasArcWord() const { return word('I') || word('J') || word('K') || word('R'); }

private:
    /// In ASCII, @ stands just before A, and ^ is within 32 places of it.
    static unsigned bitOf(char letter) { return 1U << (letter - '@'); }

    void clear();
    void addCode(Source& source, Control& control, char letter, double number);
    void addRareWord(Source& source, Expressions& expressions, char letter);
    void addAxisWord(Source& source, Expressions& expressions, Control& control, char letter);

    /// An entry counts only while its bit in `rareWords` is set.
    std::array<double, 32> rareValues_{};
    unsigned pointlessRareWords_ = 0;
    /// An entry counts only while its bit in `groups` is set.
    std::array<const CodeWord*, static_cast<int>(Group::None)> codes_{};
};

} // namespace facetcam
