#include "cam/nc/rules/control_rules.h"

#include <algorithm>

namespace facetcam {

const CodeWord* ControlRules::codeFor(Effect effect) const {
    const auto found = std::ranges::find(codes, effect, &CodeWord::effect);
    return found == codes.end() ? nullptr : &*found;
}

const CodeWord* ControlRules::code(char letter, int tenths) const {
    const auto found = std::ranges::find_if(codes, [&](const CodeWord& word) {
        return word.tenths == tenths && word.letter == letter;
    });
    return found == codes.end() ? nullptr : &*found;
}

bool commonlyGovernsMotion(char letter, double number, bool onLathe) {
    // The cap keeps any number within an int.
    constexpr double beyondAnyCode = 1e4;
    const auto whole = static_cast<int>(std::min(number, beyondAnyCode));
    if (letter == 'M') {
        // These start or orient the spindle, which on a lathe is an axis.
        return onLathe && (whole == 3 || whole == 4 || whole == 19);
    }

    // Moves, diameters, polar forms, units, homes, threads, probes, compensation, scaling, macros,
    // cycles, feed a turn.
    constexpr std::pair<int, int> ranges[] = {{0, 3},   {6, 7},   {12, 12}, {16, 16}, {20, 21},
                                              {27, 39}, {41, 48}, {51, 53}, {65, 66}, {68, 68},
                                              {70, 79}, {81, 89}, {91, 91}, {95, 96}};
    return std::ranges::any_of(
        ranges, [&](const auto& range) { return whole >= range.first && whole <= range.second; });
}

} // namespace facetcam
