#include "post/move_writer.h"

#include <fmt/format.h>

namespace facetcam {

/// Feeds and times keep six decimals whatever positions have.
constexpr int rateDecimals = 6;

MoveWriter::MoveWriter(const Dialect& dialect, const Machine& machine, NcText& text)
    : dialect_(dialect), machine_(machine), text_(text), decimals_(machine.settings.integer("decimals")),
      feedTimeMs_(machine.settings.number("feed_time_ms")),
      timesInSeconds_(dialect.rules.inverseTimeIsModal && machine.settings.text("inverse_time") == "seconds") {}

void MoveWriter::forgetModes() {
    motion_.reset();
    inverseTime_.reset();
    rate_ = 0;
    rampMs_ = 0;
}

void MoveWriter::startPmacMove(const MachineMove& move) {
    const bool rapid = move.motion == Motion::Rapid;
    if (!motion_ || rapid != (motion_ == Motion::Rapid)) {
        text_.addLines(rapid ? "RAPID" : "LINEAR");
    }
    if (rapid || (move.motion == Motion::Feed && motion_ == Motion::Feed && move.rate == rate_)) {
        return;
    }
    // The ramp is a time, so each speed needs its own to stay within the axes' acceleration.
    double ramp = 0;
    for (int i = 0; i < std::ssize(machine_.axes) && move.motion != Motion::Blended; ++i) {
        const double speed = move.motion == Motion::Timed ? std::abs(move.to[i] - position_[i]) / move.rate
                             : i < 3                      ? move.rate / 60
                                                          : 0;
        ramp = std::max(ramp, speed / machine_.axes[i].acceleration);
    }
    const double rampMs = std::max(1.0, std::ceil(1000 * ramp - 1e-6));
    if (rampMs != rampMs_) {
        text_.addLines(fmt::format("TA{:.0f}", rampMs));
    }
    rampMs_ = rampMs;
    if (move.motion == motion_ && std::abs(move.rate - rate_) < 1e-10) {
        return;
    }
    text_.add(move.motion == Motion::Feed ? "F" : "TM");
    text_.addNumber(move.motion == Motion::Feed ? move.rate / 60000 * feedTimeMs_ : 1000 * move.rate, rateDecimals);
    text_.endLine();
}

void MoveWriter::startMove(const MachineMove& move) {
    const bool blends = move.motion == Motion::Blended;
    if (blends != blending_) {
        text_.addLines(blends ? dialect_.blend : dialect_.exactStop);
    }
    blending_ = blends;
    if (dialect_.language == Language::Pmac) {
        startPmacMove(move);
        return;
    }
    if (const bool timed = move.motion != Motion::Feed; move.motion != Motion::Rapid && timed != inverseTime_) {
        text_.add(timed ? "G93 " : "G94 ");
        inverseTime_ = timed;
    }
    text_.add(move.motion == Motion::Rapid ? "G0 " : "G1 ");
}

void MoveWriter::endMove(const MachineMove& move) {
    if (dialect_.language == Language::GCode && move.motion != Motion::Rapid &&
        (move.motion != Motion::Feed || motion_ != Motion::Feed || move.rate != rate_)) {
        text_.add(" F");
        text_.addNumber(move.motion == Motion::Feed || timesInSeconds_ ? move.rate : 60 / move.rate, rateDecimals);
    }
    text_.endLine();
    if (dialect_.language == Language::Pmac && !blending_) {
        text_.addLines(dialect_.exactStop);
    }
    motion_ = move.motion;
    rate_ = move.rate;
}

void MoveWriter::addRotaryWord(int axis, double angle) {
    const Wrap wrap = machine_.axes[axis].wrap;
    if (wrap == Wrap::None) {
        text_.addNumber(angle, decimals_);
        return;
    }
    const bool backward = wrap == Wrap::Sign && rotariesKnown_ && angle < position_[axis];
    const double step = machine_.resolution();
    angle = std::max(0.0, angle - 360 * std::floor((angle + step / 2) / 360));

    if (wrap != Wrap::Sign || !dialect_.rules.signIsPosition) {
        // On such an axis the sign is the direction, even on zero.
        text_.add(backward ? "-" : "");
        text_.addNumber(angle, decimals_);
    } else if (angle < step / 2) {
        // Here minus zero is zero, so the direction needs the least step that can be written.
        text_.add(backward ? "-0.000001" : "0.000001");
    } else {
        text_.addNumber(backward ? angle - 360 : angle, decimals_);
    }
}

void MoveWriter::write(const MachineMove& move, unsigned namedAxes) {
    if (move.motion == Motion::Dwell) {
        text_.addLines(fmt::format(fmt::runtime(dialect_.dwell), fmt::arg("seconds", move.rate),
                                   fmt::arg("ms", 1000 * move.rate)));
        return;
    }
    startMove(move);
    bool first = true;
    for (int i = 0; i < std::ssize(machine_.axes); ++i) {
        const bool standsStill = i >= 3 && rotariesKnown_ && move.to[i] == position_[i];
        if ((namedAxes >> i & 1U) == 0 || !machine_.axes[i].moves() || standsStill) {
            continue;
        }
        if (!std::exchange(first, false)) {
            text_.add(' ');
        }
        text_.add(machine_.axes[i].letter);
        if (i < 3) {
            text_.addNumber(move.to[i], decimals_);
        } else {
            addRotaryWord(i, move.to[i]);
        }
    }
    endMove(move);
    position_ = move.to;
    rotariesKnown_ = rotariesKnown_ || namedAxes >> 3U != 0;
}

void MoveWriter::writeRelative(const std::array<std::string, 3>& variables, const Vec3& offset, double feed) {
    const MachineMove move{position_, Motion::Feed, feed};
    startMove(move);
    for (int i = 0; i < 3; ++i) {
        const bool negative = offset[i] <= -machine_.resolution() / 2;
        text_.add(fmt::format("{}{}{}{}{}", i > 0 ? " " : "", machine_.axes[i].letter, dialect_.brackets.front(),
                              variables[i], negative ? '-' : '+'));
        text_.addNumber(std::abs(offset[i]), decimals_);
        text_.add(dialect_.brackets.back());
    }
    endMove(move);
}

} // namespace facetcam
