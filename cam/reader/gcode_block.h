#pragma once

#include "reader/control.h"
#include "reader/expression.h"

namespace facetcam {

/// One line's words.
struct GCodeBlock {
    /// A bit for each group that the line has a code of.
    unsigned groups = 0;
    AxisWords axes;
    /// The axes whose words are numbers other than zero with no point.
    unsigned pointless = 0;
    std::optional<double> feed, p, q, l, speed;
    std::optional<int> tool;
    bool pHasPoint = false;
    /// How many words it has, and how many are M codes.
    int words = 0;
    int mCodes = 0;
    /// The letter of a code that only the machine file or users' habit vouches for, or 0.
    char unmodelled = 0;
    std::vector<std::pair<Variables::Name, double>> assignments;

    /// Takes the rest of the line in place of what it held. Stops the run at a word that the dialect lacks.
    void read(Source& source, Expressions& expressions, Control& control);

    /// The line's code of that group, or null.
    const CodeWord* code(Group group) const {
        return (groups >> static_cast<int>(group) & 1U) != 0 ? codes_[static_cast<int>(group)] : nullptr;
    }

    bool has(Group group, Effect effect) const { return code(group) != nullptr && code(group)->effect == effect; }

private:
    void addCode(Source& source, Control& control, char letter, double number);
    std::array<const CodeWord*, static_cast<int>(Group::None)> codes_{};
};

} // namespace facetcam
