#include "verify/axis_check.h"

#include "base/message.h"

namespace facetcam {

void checkAxes(const Machine& machine, const NcMove& move, const std::function<void(Finding)>& report) {
    const double seconds = commandedSeconds(move.from, move.move);
    for (int i = 0; i < std::ssize(machine.axes); ++i) {
        const Axis& axis = machine.axes[i];
        const double to = move.move.to[i];
        const double step = std::abs(to - move.from[i]);
        if (const double beyond = std::max(axis.travel[0] - to, to - axis.travel[1]); step > 0 && beyond > onPlane) {
            report({.kind = Fault::Travel, .size = beyond, .subject = std::string(1, axis.letter)});
        }
        // The allowance is for a feed that was rounded in writing.
        if (seconds > 0 && !move.fromUnknown && 60 * step > 1.001 * axis.speed * seconds) {
            report({.kind = Fault::Speed,
                    .size = 60 * step / seconds / axis.speed,
                    .subject = say("the speed of axis {}", axis.letter)});
        }
    }
}

} // namespace facetcam
