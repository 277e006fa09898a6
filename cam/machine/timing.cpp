#include "cam/machine/timing.h"

namespace facetcam {
namespace {

/// Distance over acceleration, in s², on the axis that needs the most.
double inertiaOf(const Machine& machine, const Axes& step) {
    double inertia = 0;
    for (int i = 0; i < std::ssize(machine.axes); ++i) {
        inertia = std::max(inertia, std::abs(step[i]) / machine.axes[i].acceleration);
    }
    return inertia;
}

/// The time of the move if it needed none to change its speed.
double cruiseSeconds(const Machine& machine, const Axes& step, double commanded) {
    return std::max(commanded, quickestSeconds(machine, step));
}

/// No move is shorter than the ramp, and a run of moves takes one ramp more to start and stop.
double pmacSeconds(const Machine& machine, const Pace& pace) {
    double seconds = std::max(cruiseSeconds(machine, pace.step, pace.commanded), pace.ramp);

    // With segmentation off there is no lookahead, so each move must be able to stop within itself.
    if (pace.blends && machine.segmentSeconds == 0.0) {
        seconds = std::max(seconds, std::sqrt(inertiaOf(machine, pace.step)));
    }

    if (pace.startsAtRest) {
        seconds += pace.ramp;
    }
    return seconds;
}

} // namespace

double axisSeconds(const Machine& machine, const Axes& step, double commanded) {
    const double cruise = cruiseSeconds(machine, step, commanded);
    if (cruise == 0) {
        return 0;
    }

    // A trapezoid of speed, or a triangle if the move is too short to reach it.
    const double inertia = inertiaOf(machine, step);
    if (inertia <= cruise * cruise) {
        return cruise + inertia / cruise;
    }
    return 2 * std::sqrt(inertia);
}

double controlSeconds(const Machine& machine, const Pace& pace) {
    if (isPmac(machine.timing) && !pace.rapid) {
        return pmacSeconds(machine, pace);
    }
    if (pace.rapid || !pace.blends) {
        return axisSeconds(machine, pace.step, pace.commanded);
    }

    const double cruise = cruiseSeconds(machine, pace.step, pace.commanded);
    const bool turnsRotary = !pace.step.tail<2>().isZero(0);
    if (machine.timing != Timing::LinuxCnc || !turnsRotary) {
        return cruise;
    }

    // A move that turns a rotary gets no lookahead. It is planned from rest to rest at half the
    // acceleration, and overlaps the next.
    const double restToRest = std::sqrt(2 * inertiaOf(machine, pace.step));
    return std::max({cruise, restToRest, machine.servoSeconds});
}

double stoppingRampMs(const Machine& machine, const Axes& step, double commanded) {
    const double cruise = cruiseSeconds(machine, step, commanded);
    const double inertia = inertiaOf(machine, step);
    // The time to reach the cruising speed, or to get half way if that comes first.
    const double seconds = cruise > 0 ? std::min(inertia / cruise, std::sqrt(inertia)) : 0;

    constexpr double slackMs = 1e-6;
    return std::max(1.0, std::ceil(1000 * seconds - slackMs));
}

double blendingRampMs(Timing timing, double longestSeconds) {
    constexpr double slackMs = 1e-7;
    const double ms = 1000 * longestSeconds + slackMs;

    // A Turbo takes only whole milliseconds.
    if (ms < 1 && timing == Timing::PowerPmac) {
        return std::max(1e-3, std::floor(1000 * ms) / 1000);
    }
    return std::max(1.0, std::floor(ms));
}

} // namespace facetcam
