#include "reader/control.h"

#include "base/message.h"

#include <QRegularExpression>

namespace facetcam {

Control::Control(const Machine& machine, Source& source, const MoveListener& listener)
    : machine_(machine), source_(source), listener_(listener) {
    position_.z() = machine.axes[2].travel[1];
    const Settings& file = machine.settings;
    const QString vouched = QString::fromStdString(file.text("passive_codes") + " " + file.text("coolant_on") + " " +
                                                   file.text("coolant_off"))
                                .toUpper();
    for (const auto& code : QRegularExpression(R"(([GM])(\d+(?:\.\d+)?))").globalMatch(vouched)) {
        passive_.emplace(code.captured(1)[0].toLatin1(), code.captured(2).toDouble());
    }
}

bool Control::isPassive(char letter, double number) const {
    return passive_.contains({letter, number});
}

void Control::addWord(AxisWords& words, char letter, double value) const {
    const int axis = letter >= 'X' ? letter - 'X' : machine_.axisOf(letter);
    if (axis < 0) {
        source_.fail(say("this machine has no {} axis", letter));
    }
    if (words.has(axis)) {
        source_.fail(say("{} is given twice", letter));
    }
    words.values[axis] = value;
    words.named |= 1U << axis;
}

double Control::wrapped(int axis, double word, double offset) const {
    const Wrap wrap = machine_.axes[axis].wrap;
    if (wrap == Wrap::None) {
        return word + offset;
    }
    const double step = shortestTurn(position_[axis], (wrap == Wrap::Sign ? std::abs(word) : word) + offset);
    if (std::abs(step) < 1e-9) {
        return position_[axis];
    }
    const bool otherWay = wrap == Wrap::Sign && std::signbit(word) != (step < 0);
    return position_[axis] + (otherWay ? step - std::copysign(360.0, step) : step);
}

void Control::move(const AxisWords& words, bool incremental, const Axes& offset, Motion motion, double rate) {
    const bool fromUnknown = (words.named & ~known_) != 0;
    if (incremental && fromUnknown) {
        source_.fail(say("an incremental move starts from an unknown position"));
    }
    if (motion != Motion::Rapid && !(rate > 0)) {
        source_.fail(say("the move has no feed"));
    }
    NcMove next{position_, {position_, motion, rate}, source_.programLine(), tool_, fromUnknown};
    for (int i = 0; i < 5; ++i) {
        if (words.has(i)) {
            next.move.to[i] = incremental ? position_[i] + words.values[i]
                              : i < 3     ? words.values[i] + offset[i]
                                          : wrapped(i, words.values[i], offset[i]);
        }
    }
    if (next.move.to.head<3>().cwiseAbs().maxCoeff() > 1e6 || next.move.to.cwiseAbs().maxCoeff() > 1e10) {
        source_.fail(say("a number is absurdly large"));
    }
    if (moving_ && motion == Motion::Feed && !std::exchange(warnedOfBlending_, true)) {
        source_.warn(say("feed moves run into each other with no exact stop from here on; the control will round their "
                         "corners, which verification does not follow"));
    }
    moving_ = motion == Motion::Feed;
    known_ |= words.named;
    position_ = next.move.to;
    ++moves_;
    listener_(next);
}

void Control::dwell(double seconds) {
    if (seconds < 0) {
        source_.fail(say("a dwell cannot be negative"));
    }
    stop();
    if (seconds > 0) {
        listener_({position_, {position_, Motion::Dwell, seconds}, source_.programLine(), tool_, false});
    }
}

} // namespace facetcam
