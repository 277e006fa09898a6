#include "cam/cutting/true_path.h"

namespace facetcam {

std::vector<Axes> doglegOf(const Machine& machine, const NcMove& move) {
    const Axes step = move.move.to - move.from;
    if (move.move.motion != Motion::Rapid || (step.array() != 0).count() < 2) {
        return {};
    }

    // The minutes after which each axis has arrived, in rising order.
    Axes speeds = Axes::Ones();
    std::set<double> arrivals;
    for (int i = 0; i < std::ssize(machine.axes); ++i) {
        speeds[i] = machine.axes[i].speed;
        if (step[i] != 0) {
            arrivals.insert(std::abs(step[i]) / speeds[i]);
        }
    }

    // Axes that arrive together but for the program's rounding leave no bend.
    constexpr double leastBend = 2.5 * nanometre;
    const double last = *arrivals.rbegin();
    std::vector<Axes> ends;
    bool bends = false;
    for (const double minutes : arrivals) {
        const Axes done = step.cwiseMin(minutes * speeds).cwiseMax(-minutes * speeds);
        const Axes straight = step * (minutes / last);
        bends = bends || (done - straight).cwiseAbs().maxCoeff() > leastBend;
        ends.emplace_back(minutes == last ? move.move.to : Axes(move.from + done));
    }

    if (!bends) {
        return {};
    }
    return ends;
}

RoundedCorner roundedCorner(const Machine& machine, const NcMove& before, const NcMove& after) {
    const Blend& blend = *after.entry;
    // A chord stands for its whole arc, since a blend may take up any part of that.
    const Axes in = (before.move.to - before.from) * before.chords;
    const Axes out = (after.move.to - after.from) * after.chords;

    // A move of no length must not divide by zero.
    constexpr double leastSeconds = 1e-9;
    const auto secondsOf = [&](const NcMove& move, const Axes& step) {
        const double commanded = commandedSeconds(move.from, move.move) * move.chords;
        return std::max({commanded, quickestSeconds(machine, step), leastSeconds});
    };
    const double secondsIn = secondsOf(before, in);
    const double secondsOut = secondsOf(after, out);
    const double shorter = std::min(secondsIn, secondsOut);
    const Axes change = out / secondsOut - in / secondsIn;

    double seconds = blend.seconds.value_or(0);
    if (!blend.seconds) {
        for (int i = 0; i < std::ssize(machine.axes); ++i) {
            seconds = std::max(seconds, std::abs(change[i]) / machine.axes[i].acceleration);
        }
    }

    // A set time that outlasts the moves adds up the changes of several corners. A control that
    // plans its own time slows down instead.
    const bool isSet = blend.seconds && seconds < infinity;
    if (isSet) {
        const double corners = std::max(1.0, seconds / shorter);
        seconds *= corners;
    } else {
        seconds = std::min(seconds, shorter);
    }

    RoundedCorner corner{.shift = change * seconds / 8, .assumesAccelerations = !blend.seconds};
    const double size = corner.shift.head<3>().norm();
    if (size > blend.tolerance) {
        corner.shift *= blend.tolerance / size;
    }

    // LinuxCNC drops points only where no rotary moves.
    if (in.tail<2>().isZero(0) && out.tail<2>().isZero(0)) {
        corner.merging = blend.merging;
    }

    if (isSet) {
        corner.reach = corner.merging + size;
    } else {
        // The curve may take up half of the shorter move, as far as the tolerance lets it.
        const double bend = (out.head<3>().normalized() - in.head<3>().normalized()).norm();
        const double halfShorterMove = std::min(in.head<3>().norm(), out.head<3>().norm()) / 2;
        corner.reach = corner.merging + std::min(blend.tolerance, halfShorterMove * bend / 2);
    }

    if (!blend.seconds) {
        // Such a control may also smooth over many short moves. Ours: it takes no longer than this.
        constexpr double slowestBlendSeconds = 0.25;
        corner.reach = std::max(corner.reach, change.head<3>().norm() * slowestBlendSeconds / 8);
    }
    return corner;
}

} // namespace facetcam
