#include "cam/cutting/true_path.h"

namespace facetcam {

std::vector<Axes> doglegOf(const Machine& machine, const NcMove& move) {
    const Axes step = move.move.to - move.from;
    if (move.move.motion != Motion::Rapid || (step.array() != 0).count() < 2) {
        return {};
    }
    Axes speeds = Axes::Ones();
    std::set<double> arrivals;
    for (int i = 0; i < std::ssize(machine.axes); ++i) {
        speeds[i] = machine.axes[i].speed;
        if (step[i] != 0) {
            arrivals.insert(std::abs(step[i]) / speeds[i]);
        }
    }

    // Axes that arrive together but for the program's rounding leave no bend.
    const double last = *arrivals.rbegin();
    std::vector<Axes> ends;
    bool bends = false;
    for (const double minutes : arrivals) {
        const Axes done = step.cwiseMin(minutes * speeds).cwiseMax(-minutes * speeds);
        bends = bends || (done - step * (minutes / last)).cwiseAbs().maxCoeff() > 2.5 * nanometre;
        ends.emplace_back(minutes == last ? move.move.to : Axes(move.from + done));
    }
    return bends ? ends : std::vector<Axes>();
}

RoundedCorner roundedCorner(const Machine& machine, const NcMove& before, const NcMove& after) {
    const Blend& blend = *after.entry;
    // A chord stands for its whole arc, since a blend may take up any part of that.
    const Axes in = (before.move.to - before.from) * before.chords;
    const Axes out = (after.move.to - after.from) * after.chords;
    const auto secondsOf = [&](const NcMove& move, const Axes& step) {
        return std::max({commandedSeconds(move.from, move.move) * move.chords,
                         quickestSeconds(machine, step), 1e-9});
    };
    const double shorter = std::min(secondsOf(before, in), secondsOf(after, out));
    const Axes change = out / secondsOf(after, out) - in / secondsOf(before, in);

    double seconds = blend.seconds.value_or(0);
    for (int i = 0; !blend.seconds && i < std::ssize(machine.axes); ++i) {
        seconds = std::max(seconds, std::abs(change[i]) / machine.axes[i].acceleration);
    }
    // A steady change of speed over a time t misses the corner by the change times t / 8. A set
    // time that outlasts the moves adds up the changes of several corners; a control that plans its
    // own slows down instead.
    const bool isSet = blend.seconds && seconds < infinity;
    seconds = isSet ? seconds * std::max(1.0, seconds / shorter) : std::min(seconds, shorter);
    RoundedCorner corner{.shift = change * seconds / 8, .assumesAccelerations = !blend.seconds};
    const double size = corner.shift.head<3>().norm();
    if (size > blend.tolerance) {
        corner.shift *= blend.tolerance / size;
    }

    // LinuxCNC drops points only where no rotary moves.
    corner.merging = in.tail<2>().isZero(0) && out.tail<2>().isZero(0) ? blend.merging : 0;
    const double bend = (out.head<3>().normalized() - in.head<3>().normalized()).norm();
    const double halfShorterMove = std::min(in.head<3>().norm(), out.head<3>().norm()) / 2;
    corner.reach =
        corner.merging + (isSet ? size : std::min(blend.tolerance, halfShorterMove * bend / 2));
    if (!blend.seconds) {
        // Such a control may also smooth over many short moves. Ours: it takes no longer than this.
        constexpr double slowestBlendSeconds = 0.25;
        corner.reach = std::max(corner.reach, change.head<3>().norm() * slowestBlendSeconds / 8);
    }
    return corner;
}

} // namespace facetcam
