#include "cam/nc/dialects/gcode/homes.h"

#include "core/base/message.h"

namespace facetcam {

/// The machine file's key for an axis's home: 0 is that of G28, and 1 that of G30.
const NumberKey& homeKey(const AxisKeys& axis, std::size_t home) {
    return home == 0 ? axis.home : axis.secondHome;
}

Homes::Homes(Source& source, Control& control) : source_(source), control_(control) {
    const Machine& machine = control.machine();
    for (std::size_t home = 0; home < homes_.size(); ++home) {
        for (int i = 0; i < std::ssize(machine.axes); ++i) {
            const NumberKey& key = homeKey(keysOfAxis(machine, i), home);
            if (machine.settings.has(key)) {
                control.addWord(homes_[home], machine.axes[i].letter, machine.settings.number(key));
            }
        }
    }
}

void Homes::goTo(const CodeWord& code, unsigned axes) {
    AxisWords words = homeOf(code);
    words.named &= axes;
    const unsigned lost = axes & ~words.named;

    if (words.named != 0) {
        source_.assume(say("{} goes where the machine file says.", code.name()));
    }
    if (lost != 0) {
        const NumberKey& key = homeKey(keys::linearAxis[0], indexOf(code));
        source_.doubt(
            say("it is not known where {} takes the axes; give each one's {} in the machine file",
                code.name(), leafOf(key)));
    }

    control_.stop();
    control_.move(words, {.motion = Motion::Rapid, .lost = lost});
}

void Homes::store(const CodeWord& code) {
    if (!source_.lists()) {
        source_.doubt(
            say("{} moves a home position for every later program; remove it", code.name()));
    }

    AxisWords& home = homeOf(code);
    home = {.values = control_.position()};
    for (int i = 0; i < std::ssize(control_.machine().axes); ++i) {
        if (control_.knows(i)) {
            home.named |= 1U << i;
        }
    }
}

void Homes::lose(const CodeWord& code, unsigned axes) {
    if (axes == 0) {
        source_.failAtUnknown(code.name());
    }
    source_.doubt(
        say("{} homes the spindle, by a way that is not known; home it before the program",
            code.name()));

    control_.stop();
    control_.move({}, {.motion = Motion::Rapid, .lost = axes});
}

} // namespace facetcam
