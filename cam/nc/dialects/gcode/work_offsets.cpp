#include "cam/nc/dialects/gcode/work_offsets.h"

#include "cam/machine/machine_keys.h"
#include "core/base/message.h"

namespace facetcam {

constexpr unsigned everyAxis = linearAxes | rotaryAxes;

void WorkOffsets::Offset::take(const AxisWords& words, const Axes& from) {
    for (int i = 0; i < values.size(); ++i) {
        if (words.has(i)) {
            values[i] = from[i];
        }
    }

    unknown &= ~words.named;
    guessed &= ~words.named;
}

WorkOffsets::WorkOffsets(Source& source, Control& control) : source_(source), control_(control) {
    // G54 is the machine frame's zero. With no machine file, so are the others.
    const Settings& machine = control.machine().settings;
    for (int i = 0; i < std::ssize(offsets_); ++i) {
        const Vec3Key key = keys::workOffset(fmt::format("G{}", firstCode + i));
        if (i > 0 && machine.has(key)) {
            offsets_[i].values = axesOf(machine.vec3(key), Turns::Zero());
        } else if (i > 0 && control.machine().isDescribed) {
            offsets_[i].unknown = everyAxis;
        }
    }

    forget();
    shift_.unknown = control.options().shiftIsLeft ? everyAxis : 0;
}

void WorkOffsets::forget() {
    selected_.reset();
    if (isShifted()) {
        shift_.unknown |= everyAxis;
    }
    shiftAssumed_ = true;

    const bool hasLengthOffset = source_.rules().codeFor(Effect::LengthOffsetOff) != nullptr;
    length_.unknown = hasLengthOffset && control_.machine().isDescribed ? everyAxis : 0;
}

WorkOffsets::Offset& WorkOffsets::selected() {
    if (!selected_ && !control_.machine().isDescribed) {
        selected_ = 0;
    }
    return offsets_[control_.need(selected_, 0, phrase("the work offset"), "G54")];
}

void WorkOffsets::set(int index, const AxisWords& words) {
    Offset& offset = index < 0 ? selected() : offsets_[index];
    const Offset before = offset;
    offset.take(words, words.values);

    control_.result().changesOffset |= before.unknown == 0 && before.values != offset.values;
    source_.assume(say(
        "The control's own machine coordinates, which G53 and G10 use, are the machine frame."));
}

void WorkOffsets::noteShiftCode(ShiftCode code) {
    if (!source_.rules().shiftsAreOne && isShifted() && shiftCode_ != code) {
        source_.giveUp(say("controls differ in how G52 and G92 combine; use only one of them"));
    }
    shiftCode_ = code;
}

void WorkOffsets::shiftBy(const AxisWords& words) {
    noteShiftCode(ShiftCode::G52);
    shift_.take(words, words.values);
}

void WorkOffsets::preset(const AxisWords& words) {
    // The named axes whose position is not known. A proof cannot go on from them.
    unsigned adrift = 0;
    for (int i = 0; i < Axes::SizeAtCompileTime; ++i) {
        if (!words.has(i) || control_.knows(i)) {
            continue;
        }
        const char letter = control_.machine().axes[i].letter;
        if (!source_.lists()) {
            source_.giveUp(
                say("G92 puts the zero wherever axis {} happens to stand; command that axis first",
                    letter));
        }
        source_.assume(say("Axis {} stands at 0 when the program sets its zero there.", letter));
        adrift |= 1U << i;
    }

    const bool isDescribed = control_.machine().isDescribed;
    control_.takeAsZero(isDescribed ? 0 : adrift);
    noteShiftCode(ShiftCode::G92);

    shift_.unknown &= ~words.named;
    const Axes unshifted = zero(words.named) - shift_.values;
    shift_.take(words, control_.position() - unshifted - words.values);
    if (isDescribed) {
        shift_.guessed |= adrift;
    }
}

void WorkOffsets::clearShift() {
    shift_ = {};
    shiftAssumed_ = false;
}

void WorkOffsets::setLengthOffset(const AxisWords& words) {
    length_.take(words, words.values);
}

bool WorkOffsets::takeLengthOffset(int number) {
    const Machine& machine = control_.machine();
    const Offset before = std::exchange(length_, {});

    // A row is the offset's number, then its X, Y and Z. Number 0 is no offset.
    if (number != 0 && machine.settings.has(keys::machine::lengthOffsets)) {
        for (const Numbers& row : machine.settings.rows(keys::machine::lengthOffsets)) {
            if (row[0] == number) {
                source_.assume(say("Tool length offset {} is what the machine file says.", number));
                length_.values = axesOf({row[1], row[2], row[3]}, Turns::Zero());
                return length_.values != before.values;
            }
        }
    }
    if (number == 0 || !machine.isDescribed) {
        return !before.values.isZero(0) || before.guessed != 0;
    }

    source_.doubt(
        say("the machine file does not give this tool length offset; add it to length_offsets"));
    // A lathe's tools are offset across the spindle too.
    length_.guessed = machine.axes[1].moves() ? zAxis : control_.movingAxes(linearAxes);
    return true;
}

bool WorkOffsets::clearLengthOffset() {
    return takeLengthOffset(0);
}

void WorkOffsets::addLengthChange(AxisWords& words, MoveRequest& request) {
    const unsigned guessChanges = length_.guessed ^ movedLength_.guessed;
    if (!source_.rules().lengthOffsetMayMove ||
        (guessChanges == 0 && length_.values == movedLength_.values)) {
        return;
    }

    // An absolute word takes up the change by itself, through the zero.
    const unsigned steps = request.incremental ? words.named : words.steps;
    for (int i = 0; i < 3; ++i) {
        const double change = length_.values[i] - movedLength_.values[i];
        if ((steps >> i & 1U) != 0 && change != 0) {
            source_.doubt(say("controls differ in whether a step takes up a new tool length "
                              "offset, as it does here; move to an absolute position first"));
            words.values[i] += change;
        }
    }

    request.lost |= guessChanges & steps;
    movedLength_.take(words, length_.values);
    movedLength_.guessed |= length_.guessed & words.named;
}

void WorkOffsets::guessWorkOffset(Offset& work) {
    const std::string why =
        say("the machine file does not say where G{} lies; add it under [work_offset]",
            firstCode + *selected_);
    // If no other offset has been used, this one is likely the shop's name for the job's own.
    if (std::ranges::count(noted_, true) > 0 && !source_.lists()) {
        source_.giveUp(why);
    }

    source_.doubt(why);
    work.guessed = std::exchange(work.unknown, 0);
    noted_[*selected_] = true;
}

void WorkOffsets::noteWorkOffset() {
    noted_[*selected_] = true;
    if (*selected_ == 0) {
        source_.assume(say("Work offset G54 lies at the machine frame's zero."));
    } else {
        source_.assume(
            say("Work offset G{} lies where the machine file says.", firstCode + *selected_));
    }

    if (control_.options().offsetIsChanged) {
        source_.doubt(
            say("an earlier part changes a work offset with G10; use G52 there, and clear it"));
    }
}

Axes WorkOffsets::zero(unsigned axes) {
    Offset& work = selected();
    if (!control_.machine().isDescribed) {
        noted_[*selected_] = true;
        shiftAssumed_ = false;
    }
    if ((work.unknown & axes) != 0) {
        guessWorkOffset(work);
    }
    if (!noted_[*selected_]) {
        noteWorkOffset();
    }

    if ((shift_.unknown & axes) != 0) {
        source_.doubt(say("a G52 or G92 shift may be left from the part before, or lost in a tool "
                          "change; clear it before that, or set it again here"));
        shift_.unknown = 0;
    }
    if (shiftAssumed_) {
        shiftAssumed_ = false;
        source_.assume(
            say("No G52 or G92 shift is left from an earlier program or a tool change."));
    }

    if ((length_.unknown & axes) != 0) {
        control_.doubtMode(phrase("the tool length offset"), "G49");
        length_.unknown = 0;
    }
    return work.values + shift_.values + length_.values;
}

} // namespace facetcam
