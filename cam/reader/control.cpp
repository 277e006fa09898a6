#include "reader/control.h"

#include "base/message.h"
#include "program/program_sink.h"

#include <QRegularExpression>

namespace facetcam {

Control::Control(const Machine& machine, const ReadOptions& options, Source& source, ReadResult& result,
                 const MoveListener& listener)
    : machine_(machine), options_(options), source_(source), result_(result), listener_(listener),
      unknown_(movingAxes(linearAxes | rotaryAxes)), lacking_(linearAxes & ~unknown_) {
    position_.z() = machine.axes[2].travel[1];
    const Settings& file = machine.settings;
    const QString vouched = QString::fromStdString(file.text("passive_codes") + " " + file.text("coolant_on") + " " +
                                                   file.text("coolant_off"))
                                .toUpper();
    for (const auto& code : QRegularExpression(R"(([GM])(\d+(?:\.\d+)?))").globalMatch(vouched)) {
        passive_.emplace(code.captured(1)[0].toLatin1(), code.captured(2).toDouble());
    }
}

unsigned Control::movingAxes(unsigned among) const {
    unsigned axes = 0;
    for (int i = 0; i < std::ssize(machine_.axes); ++i) {
        axes |= machine_.axes[i].moves() ? 1U << i : 0;
    }
    return axes & among;
}

bool Control::passesAsPassive(char letter, double number) {
    const bool vouched = passive_.contains({letter, number});
    if (vouched) {
        source_.assume(say("{}{} moves nothing and changes no mode, as the machine file says.", letter, number));
    }
    if (vouched && commonlyGovernsMotion(letter, number, machine_.isLathe())) {
        source_.doubt(say("{}{} commonly moves the machine or changes later moves, so passive_codes cannot vouch for "
                          "it; remove it from the program",
                          letter, number));
    }
    return vouched;
}

QString Control::startModes() {
    const QString declared = QString::fromStdString(machine_.settings.text("start_modes")).toUpper();
    // One machine file may serve a G-code dialect and a PMAC.
    static const QRegularExpression modeWord(
        R"(G\d{1,3}(\.\d)?|\b(ABS|INC|LINEAR|RAPID)\b|\bT[AS]\d+(\.\d+)?|\bFRAX\(.*?\)|,)");
    if (const QString rest = QString(declared).replace(modeWord, " ").simplified(); !rest.isEmpty()) {
        doubtStartMode(rest.toStdString());
    }
    return declared;
}

void Control::doubtStartMode(const std::string& word) {
    source_.doubt(say("start_modes in the machine file holds {}, which is not a mode that can be followed; switch it "
                      "off at the control, and remove it there",
                      word));
}

void Control::doubtMode(const char* what, std::string_view code) {
    source_.doubt(say("{} is whatever an earlier program or a tool change left; set it before this line, as with {}, "
                      "or declare it under start_modes in the machine file",
                      translated(what), code));
}

int Control::addWord(AxisWords& words, char letter, double value) const {
    const int axis = letter >= 'X' ? letter - 'X' : machine_.axisOf(letter);
    if (axis < 0) {
        source_.fail(say("this machine has no {} axis", letter));
    }
    if (words.has(axis)) {
        source_.fail(say("{} is given twice", letter));
    }
    words.values[axis] = value;
    words.named |= 1U << axis;
    return axis;
}

double Control::wrapped(int axis, double word, double offset) {
    const Axis& rotary = machine_.axes[axis];
    if (rotary.wrap == Wrap::None) {
        return word + offset;
    }
    const bool bySign = rotary.wrap == Wrap::Sign;
    const bool byMagnitude = bySign && !source_.rules().signIsPosition;
    const bool backward = byMagnitude ? std::signbit(word) : word < 0;
    if (byMagnitude && std::abs(word) >= 360) {
        source_.object(say("a wrapped rotary is given 360° or more"));
    }
    if (byMagnitude && backward && !source_.rules().errorsAreKnown && !std::exchange(notedSignRule_, true)) {
        source_.assume(say("On a wrapped rotary the sign gives only the direction, so that -90 goes backward to 90°."));
    }

    const double step = shortestTurn(position_[axis], (byMagnitude ? std::abs(word) : word) + offset);
    if (std::abs(step) < 1e-9) {
        return position_[axis];
    }
    if (!bySign && knows(axis) && step > 180 - 1e-9) {
        source_.assume(say("Axis {} takes exactly half a turn forward.", rotary.letter));
    }
    const bool otherWay = bySign && backward != (step < 0);
    return position_[axis] + (otherWay ? step - std::copysign(360.0, step) : step);
}

void Control::move(const AxisWords& words, const MoveRequest& request) {
    if (request.motion != Motion::Rapid && !(request.rate > 0)) {
        source_.fail(say("the move has no feed"));
    }
    if ((words.named & lacking_) != 0) {
        source_.doubt(say("the line names an axis that the machine file gives no travel, which a control may reject; "
                          "remove the word"));
    }
    NcMove next{.from = position_,
                .move = {position_, request.motion, request.rate},
                .line = source_.programLine(),
                .tool = tool_,
                .named = words.named,
                .unknownBefore = unknown_,
                .unknownAfter = request.incremental ? unknown_ : unknown_ & ~words.named,
                .entry = blend_,
                .ramp = request.ramp};
    for (int i = 0; i < 5; ++i) {
        if (!words.has(i)) {
            continue;
        }
        if (request.incremental) {
            next.move.to[i] += words.values[i];
        } else {
            next.move.to[i] =
                i < 3 ? words.values[i] + request.offset[i] : wrapped(i, words.values[i], request.offset[i]);
        }
    }
    if (next.move.to.head<3>().cwiseAbs().maxCoeff() > 1e6 || next.move.to.cwiseAbs().maxCoeff() > 1e10) {
        source_.fail(say("a number is absurdly large"));
    }
    // A G-code control drops a move of no length, which then neither takes time nor parts its neighbours.
    const bool stands = next.move.to == position_ && !next.fromUnknown();
    if (stands && (blend_ || request.blend) && source_.dialect().language == Language::GCode) {
        return;
    }
    // Either move's setting may govern the corner between them.
    if (next.entry && next.entry->seconds && request.blend && request.blend->seconds) {
        next.entry->seconds = std::max(*next.entry->seconds, *request.blend->seconds);
    }

    next.mayStartAtRest = std::exchange(mayHaveStopped_, false);
    blend_ = request.blend;
    unknown_ = next.unknownAfter;
    position_ = next.move.to;
    listener_(next);
    ++result_.moves;
}

void Control::wait(double seconds) {
    if (seconds < 0) {
        source_.fail(say("a dwell cannot be negative"));
    }
    if (seconds > 0) {
        mayStop();
        listener_({.from = position_,
                   .move = {position_, Motion::Dwell, seconds},
                   .line = source_.programLine(),
                   .tool = tool_,
                   .unknownBefore = unknown_,
                   .unknownAfter = unknown_});
        ++result_.moves;
    }
}

void Control::checkTool(int number) {
    if (number > 0 && !options_.tools.empty() && !options_.tools.contains(number)) {
        source_.doubt(say("tool {} is named, and the job does not describe it; if it is the job's only tool, set "
                          "setup.tool_number",
                          number));
    }
}

void Control::applyToolOffsets(int number) {
    // Of two tools, the other one may still be the one that is loaded.
    const bool keepsTool = number == tool_ || options_.tools.size() < 2;
    takeTool(number);
    tool_ = keepsTool ? tool_ : unknownTool;
}

void Control::takeTool(int number) {
    checkTool(number);
    stop();
    if (options_.beforeToolChange) {
        options_.beforeToolChange(source_.programLine());
    }
    tool_ = number > 0 ? number : unknownTool;
    unknown_ |= movingAxes(linearAxes);
}

void Control::changeTool(int number) {
    takeTool(number);
    if (!machine_.settings.flag("tool_change_keeps_rotaries")) {
        unknown_ |= movingAxes(rotaryAxes);
    }
}

} // namespace facetcam
