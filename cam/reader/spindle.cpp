#include "reader/spindle.h"

#include "base/message.h"

namespace facetcam {

void Spindle::start(const CodeWord& word) {
    turns_ = true;
    if (!source_.lists() && !control_.passesAsPassive('M', word.tenths / 10.0)) {
        source_.doubt(
            say("{} starts a spindle that turns by itself, which this job does not describe; remove it", word.name()));
    }
}

void Spindle::keepSurfaceSpeed(double scale) {
    constexpr double inchesAFoot = 12;
    surfaceUnit_ = scale == 1 ? 1000 : inchesAFoot * scale;
}

void Spindle::keepRpm() {
    // LinuxCNC keeps the number of S. Other controls keep the speed that the spindle happens to have.
    if (surfaceUnit_ > 0.0 && !source_.rules().errorsAreKnown) {
        speed_ = 0;
    }
    surfaceUnit_ = 0;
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

    // No spindle passes its own top speed, however near the centre the tool comes.
    const Machine& machine = control_.machine();
    const double mostRpm = std::min(mostRpm_, machine.isLathe() ? machine.rotary(0).speed / 360 : infinity);
    if (mostRpm == infinity) {
        source_.assume(say("Under G96 the spindle has no top speed, since the program gives none."));
    }
    request.surfaceSpeed = {
        .feedATurn = feed, .speed = speed_ * unit, .mostRpm = mostRpm, .centre = request.offset.x()};
}

} // namespace facetcam
