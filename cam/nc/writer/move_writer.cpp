#include "cam/nc/writer/move_writer.h"

#include "cam/machine/machine_keys.h"

#include <fmt/format.h>

namespace facetcam {

int wholeDigits(double value, int decimals) {
    // Rounding may carry into one more digit, as from 9.96 to 10.0.
    const double halfStep = std::pow(10.0, -decimals) / 2;
    const double written = std::abs(value) + halfStep;
    if (written < 1) {
        return 0;
    }
    return static_cast<int>(std::log10(written)) + 1;
}

int MoveWriter::decimalsOfSpeed(double speed) {
    constexpr int digitsAfterFirst = 5;
    const int exponent = static_cast<int>(std::floor(std::log10(speed)));
    return std::clamp(digitsAfterFirst - exponent, rateDecimals, NcText::mostDecimals);
}

MoveWriter::MoveWriter(const WriterSetup& setup)
    : dialect(setup.dialect), machine(setup.machine), text(setup.text),
      decimals_(machine.settings.integer(keys::machine::decimals)),
      digits_(dialect.rules.hasModelLimits
                  ? static_cast<int>(machine.settings.numberOr(keys::machine::wordDigits, 0))
                  : 0) {}

void MoveWriter::addFitted(double value, int decimals) {
    if (digits_ == 0) {
        text.addNumber(value, decimals);
        return;
    }

    const int digitsLeft = digits_ - wholeDigits(value, 1);
    text.addNumber(value, std::clamp(digitsLeft, 1, decimals));
}

void MoveWriter::setPathMode(const Move& move) {
    const bool blends = move.motion == Motion::Blended;
    if (blends != blending_) {
        blending_ = blends;
        text.addLines(blends ? dialect.blend : dialect.exactStop);
    }
}

void MoveWriter::turnIntoFeed(Move& rapid) const {
    rapid.motion = Motion::Feed;
    if (rapid.step && !rapid.step->isZero(0)) {
        rapid.rate = 60 * rapid.step->norm() / quickestSeconds(machine, *rapid.step);
        return;
    }

    // With no step to go by, the slowest of the named axes sets the feed.
    // Ours, in degrees a minute: a spindle's top speed is no speed at which to seek its zero.
    constexpr double fastestIndexing = 3600;
    rapid.rate = (rapid.named & linearAxes) == 0 ? fastestIndexing : infinity;
    for (int i = 0; i < std::ssize(machine.axes); ++i) {
        if ((rapid.named >> i & 1U) != 0 && machine.axes[i].moves()) {
            rapid.rate = std::min(rapid.rate, machine.axes[i].speed);
        }
    }
}

void MoveWriter::addRotaryWord(int axis, double angle) {
    const Wrap wrap = machine.axes[axis].wrap;
    if (wrap == Wrap::None) {
        text.addNumber(angle, decimals_);
        return;
    }

    const bool backward =
        wrap != Wrap::Shortest && (placed_ >> axis & 1U) != 0 && angle < position_[axis];

    // An angle that would be written as 360 is written as 0.
    const double step = machine.resolution();
    const double wholeTurns = std::floor((angle + step / 2) / 360);
    angle = std::max(0.0, angle - 360 * wholeTurns);

    // Where the sign is part of the angle, minus zero is zero. A millionth of a degree then carries
    // the direction, and on a control that would round that away, a whole turn does.
    const bool takesMillionths = decimals_ >= 6 || dialect.language == Language::Pmac;
    if (wrap != Wrap::SignedPosition) {
        if (backward) {
            text.add('-');
        }
        text.addNumber(angle, decimals_);
    } else if (angle < step / 2 && takesMillionths) {
        text.add(backward ? "-0.000001" : "0.000001");
    } else {
        text.addNumber(backward ? angle - 360 : angle, decimals_);
    }
}

void MoveWriter::addAxisWords(const Axes& to, unsigned named) {
    const int count = static_cast<int>(machine.axes.size());
    bool first = true;
    for (int place = 0; place < count; ++place) {
        const int i = rotariesComeFirst ? (place + 3) % count : place;
        const bool isRotary = i >= 3;
        const bool standsStill = isRotary && (known_ >> i & 1U) != 0 && to[i] == position_[i];
        if ((named >> i & 1U) == 0 || !machine.axes[i].moves() || standsStill) {
            continue;
        }

        if (!first) {
            text.add(' ');
        }
        first = false;

        text.add(machine.axes[i].letter);
        if (isRotary) {
            addRotaryWord(i, to[i]);
        } else {
            text.addNumber(to[i], decimals_);
        }
    }
}

void MoveWriter::write(const MachineMove& move, unsigned namedAxes) {
    if (move.motion == Motion::Dwell) {
        text.addLines(fmt::format(fmt::runtime(dialect.dwell), fmt::arg("seconds", move.rate),
                                  fmt::arg("ms", 1000 * move.rate)));
        return;
    }

    Move written{.motion = move.motion, .rate = move.rate, .named = namedAxes};
    const bool startIsKnown = (namedAxes & ~known_) == 0;
    if (startIsKnown && stepsAreRounded) {
        const auto rounded = [this](double position) { return machine.rounded(position); };
        written.step = Axes(move.to.unaryExpr(rounded) - position_.unaryExpr(rounded));
    } else if (startIsKnown) {
        written.step = Axes(move.to - position_);
    }

    startMove(written);
    addAxisWords(move.to, written.named);
    endMove(written);

    position_ = move.to;
    known_ |= namedAxes;
    placed_ |= namedAxes;
}

void MoveWriter::writeRelative(const std::array<std::string, 3>& variables, const Vec3& offset,
                               double feed, const std::optional<Vec3>& step) {
    Move move{.motion = Motion::Feed, .rate = feed, .named = linearAxes};
    if (step) {
        move.step = axesOf(*step, Turns::Zero());
    }

    startMove(move);
    for (int i = 0; i < 3; ++i) {
        if (i > 0) {
            text.add(' ');
        }

        // An offset that rounds to zero gets a plus.
        const bool negative = offset[i] <= -machine.resolution() / 2;
        text.add(machine.axes[i].letter);
        text.add(dialect.brackets.front());
        text.add(variables[i]);
        text.add(negative ? '-' : '+');
        text.addNumber(std::abs(offset[i]), decimals_);
        text.add(dialect.brackets.back());
    }
    endMove(move);
}

} // namespace facetcam
