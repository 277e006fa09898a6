#include "cam/machine/machine_move.h"

namespace facetcam {

double commandedSeconds(const Axes& from, const MachineMove& move) {
    if (move.motion == Motion::Rapid) {
        return 0;
    }
    if (move.motion != Motion::Feed) {
        return move.rate;
    }

    // Where only rotaries move, a feed counts degrees.
    const Axes step = move.to - from;
    const double length = step.head<3>().norm();
    const double distance = length > 0 ? length : step.tail<2>().norm();
    return 60 * distance / move.rate;
}

double quickestSeconds(const Machine& machine, const Axes& step) {
    double minutes = 0;
    for (int i = 0; i < std::ssize(machine.axes); ++i) {
        minutes = std::max(minutes, std::abs(step[i]) / machine.axes[i].speed);
    }
    return 60 * minutes;
}

} // namespace facetcam
