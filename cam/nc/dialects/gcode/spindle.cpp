#include "cam/nc/dialects/gcode/spindle.h"

#include "core/base/message.h"

#include <numbers>

namespace facetcam {

void Spindle::start(const CodeWord& word) {
    turns_ = true;
    if (!source_.lists() && !control_.passesAsPassive('M', word.tenths / 10.0)) {
        source_.doubt(say(
            "{} starts a spindle that turns by itself, which this job does not describe; remove it",
            word.name()));
    }
}

void Spindle::keepSurfaceSpeed(double scale) {
    // LinuxCNC has one S for both modes. Other controls go back to their last surface speed.
    if (!(surfaceUnit_ > 0.0) && !source_.rules().errorsAreKnown) {
        speed_ = heldSurfaceSpeed_;
    }

    // S counts metres a minute in a metric program, and feet a minute in one in inches.
    constexpr double millimetresAMetre = 1000;
    constexpr double inchesAFoot = 12;
    surfaceUnit_ = scale == 1 ? millimetresAMetre : inchesAFoot * scale;
}

void Spindle::keepRpm(WorkOffsets& offsets) {
    const double unit = std::exchange(surfaceUnit_, 0).value_or(0);
    if (unit == 0 || source_.rules().errorsAreKnown) {
        return;
    }

    // Other controls than LinuxCNC keep the speed that the spindle happens to have.
    heldSurfaceSpeed_ = std::exchange(speed_, 0);
    if (control_.knows(0)) {
        const double radius = std::abs(control_.position().x() - offsets.zero(1).x());
        const double circumference = 2 * std::numbers::pi * radius;
        const double rpm = std::min(topRpm(), heldSurfaceSpeed_ * unit / circumference);
        if (std::isfinite(rpm) && heldSurfaceSpeed_ > 0) {
            speed_ = rpm;
        }
    }
}

double Spindle::topRpm() {
    const Machine& machine = control_.machine();
    if (mostRpm_ < infinity) {
        return mostRpm_;
    }
    if (!machine.isLathe() || !machine.isDescribed) {
        source_.assume(
            say("Under G96 the spindle has no top speed, since the program gives none."));
        return infinity;
    }

    source_.assume(
        say("Under G96 the spindle's top speed is that of axis {}, since the program gives none.",
            machine.rotary(0).letter));
    // An axis's speed is in degrees a minute.
    return machine.rotary(0).speed / 360;
}

void Spindle::feedByTurn(double feed, MoveRequest& request) {
    if (speed_ == 0) {
        source_.fail(say("a feed a turn needs the spindle's speed; give S"));
    }
    if (!turns_) {
        source_.doubt(say("a feed a turn waits for the spindle, which has not been started"));
    }

    const double unit = control_.need(surfaceUnit_, 0.0, phrase("the spindle's mode"), "G97");
    request.rate = feed * speed_;
    if (unit == 0) {
        return;
    }

    request.surfaceSpeed = {.feedATurn = feed,
                            .speed = speed_ * unit,
                            .mostRpm = topRpm(),
                            .centre = request.offset.x()};
}

} // namespace facetcam
