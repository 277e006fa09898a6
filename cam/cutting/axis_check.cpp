#include "cam/cutting/axis_check.h"

#include "core/base/message.h"

namespace facetcam {

void AxisCheck::check(const NcMove& move, const Report& report) {
    // The allowance is for a feed that was rounded in writing.
    constexpr double speedAllowance = 1.001;
    const double seconds = move.fromUnknown() ? 0 : commandedSeconds(move.from, move.move);

    for (int i = 0; i < std::ssize(machine_.axes); ++i) {
        const Axis& axis = machine_.axes[i];
        const double to = move.move.to[i];
        const double step = std::abs(to - move.from[i]);

        // An axis that stands still past its travel was reported when it got there.
        const double beyond = std::max(axis.travel[0] - to, to - axis.travel[1]);
        const bool endIsKnown = (move.unknownAfter >> i & 1U) == 0;
        const bool mayHaveMoved = step > 0 || (move.unknownBefore >> i & 1U) != 0;
        if (beyond > onPlane && endIsKnown && mayHaveMoved) {
            report({.kind = Fault::Travel, .size = beyond, .subject = std::string(1, axis.letter)});
        }

        if (seconds > 0 && 60 * step > speedAllowance * axis.speed * seconds) {
            report({.kind = Fault::Speed,
                    .size = 60 * step / seconds / axis.speed,
                    .subject = say("the speed of axis {}", axis.letter)});
        }
    }

    checkAcceleration(move, seconds, report);
}

void AxisCheck::checkAcceleration(const NcMove& move, double seconds, const Report& report) {
    const Axes step = move.move.to - move.from;
    // A feed that turns a rotary sets the pace of a spiral as a time does.
    const bool paced = move.move.motion != Motion::Feed || !step.tail<2>().isZero(0);
    if (!move.entry || !paced) {
        slides_ = {};
        rotaries_ = {};
    }
    if (seconds <= 0 || move.move.motion == Motion::Dwell) {
        return;
    }

    // From a standstill, a program that sets a ramp must reach the move's speed within it.
    Axes acceleration = Axes::Zero();
    if (move.ramp > 0 && !move.entry && move.move.motion != Motion::Blended) {
        const double cruise = std::max(seconds * move.chords, move.ramp);
        acceleration = step * move.chords / (cruise * move.ramp);
    }

    // Within a run of paced moves the program dictates each change of speed.
    if (paced && (move.entry || move.move.motion != Motion::Timed)) {
        slides_.add(step.head<3>(), seconds);
        if (rotaries_.add({step[3], step[4], 0}, seconds)) {
            acceleration = axesOf(slides_.acceleration, rotaries_.acceleration.head<2>());
        }
    }

    // Ours: up to 1 % over the limit is not reported.
    constexpr double accelerationAllowance = 1.01;
    for (int i = 0; i < std::ssize(machine_.axes); ++i) {
        const Axis& axis = machine_.axes[i];
        if (std::abs(acceleration[i]) > accelerationAllowance * axis.acceleration) {
            report({.kind = Fault::Speed,
                    .size = std::abs(acceleration[i]) / axis.acceleration,
                    .subject = say("the acceleration of axis {}", axis.letter)});
        }
    }
}

} // namespace facetcam
