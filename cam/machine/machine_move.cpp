#include "machine/machine_move.h"

namespace facetcam {

double commandedSeconds(const Axes& from, const MachineMove& move) {
    if (move.motion != Motion::Feed) {
        return move.motion == Motion::Rapid ? 0 : move.rate;
    }
    const Axes step = move.to - from;
    const double length = step.head<3>().norm();
    return 60 * (length > 0 ? length : step.tail<2>().norm()) / move.rate;
}

double quickestSeconds(const Machine& machine, const Axes& step) {
    double minutes = 0;
    for (int i = 0; i < std::ssize(machine.axes); ++i) {
        minutes = std::max(minutes, std::abs(step[i]) / machine.axes[i].speed);
    }
    return 60 * minutes;
}

double moveSeconds(const Machine& machine, const Axes& from, const MachineMove& move) {
    const Axes step = move.to - from;
    const double cruise = std::max(commandedSeconds(from, move), quickestSeconds(machine, step));
    if (move.motion == Motion::Blended || cruise == 0) {
        return cruise;
    }
    // Distance over acceleration on the slowest axis; a trapezoid of speed, or a triangle if the move is too short.
    double inertia = 0;
    for (int i = 0; i < std::ssize(machine.axes); ++i) {
        inertia = std::max(inertia, std::abs(step[i]) / machine.axes[i].acceleration);
    }
    return inertia <= cruise * cruise ? cruise + inertia / cruise : 2 * std::sqrt(inertia);
}

} // namespace facetcam
