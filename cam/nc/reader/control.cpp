#include "cam/nc/reader/control.h"

#include "cam/machine/machine_keys.h"
#include "cam/machine/timing.h"
#include "core/base/message.h"

#include <QRegularExpression>

namespace facetcam {

Control::Control(const Machine& machine, const ReadOptions& options, Source& source,
                 ReadResult& result, const MoveListener& listener)
    : machine_(machine), options_(options), source_(source), result_(result), listener_(listener),
      unknown_(movingAxes(linearAxes | rotaryAxes)), lacking_(linearAxes & ~unknown_) {
    position_.z() = options.lists ? 0 : machine.axes[2].travel[1];

    // The coolant's codes move nothing either.
    const Settings& file = machine.settings;
    const std::string codes = file.text(keys::machine::passiveCodes) + " " +
                              file.text(keys::machine::coolantOn) + " " +
                              file.text(keys::machine::coolantOff);
    const QString vouched = QString::fromStdString(codes).toUpper();
    for (const auto& code : QRegularExpression(R"(([GM])(\d+(?:\.\d+)?))").globalMatch(vouched)) {
        passive_.emplace(code.captured(1)[0].toLatin1(), code.captured(2).toDouble());
    }
}

unsigned Control::movingAxes(unsigned among) const {
    unsigned axes = 0;
    for (int i = 0; i < std::ssize(machine_.axes); ++i) {
        if (machine_.axes[i].moves()) {
            axes |= 1U << i;
        }
    }
    return axes & among;
}

bool Control::passesAsPassive(char letter, double number) {
    if (!passive_.contains({letter, number})) {
        return false;
    }

    source_.assume(
        say("{}{} moves nothing and changes no mode, as the machine file says.", letter, number));
    if (commonlyGovernsMotion(letter, number, machine_.isLathe())) {
        source_.doubt(say("{}{} commonly moves the machine or changes later moves, so "
                          "passive_codes cannot vouch for it; remove it from the program",
                          letter, number));
    }
    return true;
}

QString Control::startModes() {
    const QString declared =
        QString::fromStdString(machine_.settings.text(keys::machine::startModes)).toUpper();

    // One machine file may serve a G-code dialect and a PMAC.
    static const QRegularExpression modeWord(
        R"(G\d{1,3}(\.\d)?|\b(ABS|INC|LINEAR|RAPID)\b|\bT[AS]\d+(\.\d+)?|\bFRAX\(.*?\)|,)");
    if (const QString rest = QString(declared).replace(modeWord, " ").simplified();
        !rest.isEmpty()) {
        doubtStartMode(rest.toStdString());
    }
    return declared;
}

void Control::doubtStartMode(const std::string& word) {
    source_.doubt(say("start_modes in the machine file holds {}, which is not a mode that can be "
                      "followed; switch it off at the control, and remove it there",
                      word));
}

void Control::doubtMode(const char* what, std::string_view code) {
    if (options_.lists) {
        source_.assume(say("The program does not set {}, which is taken to be as after {}.",
                           translated(what), code));
        return;
    }

    source_.doubt(say("{} is whatever an earlier program or a tool change left; set it before this "
                      "line, as with {}, or declare it under start_modes in the machine file",
                      translated(what), code));
}

unsigned Control::addWord(AxisWords& words, char letter, double value) const {
    const int axis = letter >= 'X' ? letter - 'X' : machine_.axisOf(letter);
    if (axis < 0 && options_.ignoredRotaries.find(letter) != std::string::npos) {
        words.namesIgnored = true;
        return 0;
    }
    if (axis < 0) {
        source_.fail(say("this machine has no {} axis", letter));
    }
    if (words.has(axis)) {
        source_.fail(say("{} is given twice", letter));
    }

    words.values[axis] = value;
    words.named |= 1U << axis;
    return 1U << axis;
}

void Control::noteWrapRule(int axis, bool backward) {
    const Axis& rotary = machine_.axes[axis];
    const bool bySign = rotary.wrap != Wrap::Shortest;
    const bool byMagnitude = rotary.wrap == Wrap::SignAndMagnitude;

    if (backward && rotary.signRuleIsAssumed && !notedSignRule_) {
        notedSignRule_ = true;
        source_.assume(say("On a wrapped rotary, -90 goes backward to {}°. Such controls differ in "
                           "that; the wrap rules sign-magnitude and sign-position settle it.",
                           byMagnitude ? 90 : 270));
    }

    if (rotary.controlLacksWrap && !bySign && !knows(axis)) {
        source_.assume(say("Axis {} goes the shortest way, as the machine file says, though this "
                           "control usually wraps by sign.",
                           rotary.letter));
    } else if (rotary.controlLacksWrap && backward) {
        source_.doubt(say("this control reads a sign by the other rule than the machine file's; "
                          "set wrap to sign"));
    }
}

double Control::wrapped(int axis, double word, double offset) {
    const Axis& rotary = machine_.axes[axis];
    if (rotary.wrap == Wrap::None) {
        return word + offset;
    }

    // Where the sign gives only the direction, minus zero goes backward too.
    const bool bySign = rotary.wrap != Wrap::Shortest;
    const bool byMagnitude = rotary.wrap == Wrap::SignAndMagnitude;
    const bool backward = byMagnitude ? std::signbit(word) : word < 0;
    if (byMagnitude && std::abs(word) >= 360) {
        source_.object(say("a wrapped rotary is given 360° or more"));
    }
    noteWrapRule(axis, backward);

    const double angle = (byMagnitude ? std::abs(word) : word) + offset;
    // With no turns to count on from, a listing shows the angle as it is written.
    if (options_.lists && (unplaced() >> axis & 1U) != 0 && !rotary.travel.allFinite()) {
        return angle;
    }

    // Angles that lie closer, in degrees, differ only by arithmetic.
    constexpr double sameAngle = 1e-9;
    const double step = shortestTurn(position_[axis], angle);
    if (std::abs(step) < sameAngle) {
        return position_[axis];
    }
    if (!bySign && knows(axis) && step > 180 - sameAngle) {
        source_.assume(say("Axis {} takes exactly half a turn forward.", rotary.letter));
    }

    // A sign that is against the shortest turn sends the axis the long way round.
    const bool otherWay = bySign && backward != (step < 0);
    return position_[axis] + (otherWay ? step - std::copysign(360.0, step) : step);
}

NcMove Control::moveTo(const AxisWords& words, const MoveRequest& request) {
    // The axes that go to a position, and not by a step. Only these become known.
    const unsigned placed = request.incremental ? 0 : words.named & ~words.steps;
    NcMove next{.from = position_,
                .move = {.to = position_, .motion = request.motion, .rate = request.rate},
                .line = source_.programLine(),
                .tool = tool_,
                .named = words.named | request.lost,
                .unknownBefore = unknown_,
                .unknownAfter = (unknown_ & ~placed) | request.lost,
                .entry = blend_,
                .ramp = request.ramp,
                .guessed = (guessed_ & ~placed) | (request.guessed & placed)};
    next.lengthIsKnown =
        (placed & unplaced()) == 0 && request.lost == 0 && next.guessed == guessed_;

    for (int i = 0; i < Axes::SizeAtCompileTime; ++i) {
        const bool isPlaced = (placed >> i & 1U) != 0;
        const bool isLinear = i < 3;
        if (isPlaced && isLinear) {
            next.move.to[i] = words.values[i] + request.offset[i];
        } else if (isPlaced) {
            next.move.to[i] = wrapped(i, words.values[i], request.offset[i]);
        } else if (words.has(i)) {
            next.move.to[i] += words.values[i];
        }
    }

    // Ours, in mm and degrees. A spindle's angle counts on, so it gets far more room.
    constexpr double furthestLength = 1e6;
    constexpr double furthestAngle = 1e10;
    if (next.move.to.head<3>().cwiseAbs().maxCoeff() > furthestLength ||
        next.move.to.cwiseAbs().maxCoeff() > furthestAngle) {
        source_.fail(say("a number is absurdly large"));
    }
    return next;
}

void Control::bend(NcMove& move, const ArcRequest& request) {
    const unsigned inPlane = 1U << request.plane[0] | 1U << request.plane[1];
    if ((inPlane & lacking_) != 0) {
        source_.fail(
            say("the arc's plane holds an axis that the machine lacks; select the plane first"));
    }

    const unsigned unknownInPlane = inPlane & unknown_;
    if (unknownInPlane != 0) {
        source_.doubt(
            say("an arc starts from an unknown position; move there with a straight move first"));
    }

    // An arc that is given from its start keeps its shape wherever that is.
    const bool becomesKnown = (unknownInPlane & ~move.unknownAfter) != 0;
    const bool guessChanges = ((move.guessed ^ guessed_) & inPlane) != 0;
    const bool endIsPlaced = becomesKnown || guessChanges;
    if (endIsPlaced || (unknownInPlane != 0 && request.centreIsAbsolute)) {
        move.arc = Arc{.plane = request.plane};
        move.lengthIsKnown = false;
    } else {
        move.arc = arcBetween(move.from, move.move.to, request, source_);
    }
    move.named |= inPlane;
}

void Control::time(NcMove& move, const MoveRequest& request) {
    const Axes& to = move.move.to;
    if (request.surfaceSpeed) {
        move.move.rate = request.surfaceSpeed->meanFeed(move.from, to, move.arc.value_or(Arc()));
        move.lengthIsKnown = move.lengthIsKnown && knows(0) && std::isfinite(move.move.rate);
    }
    if (!move.lengthIsKnown) {
        return;
    }

    // A PMAC blends every move unless the program stops it, so there only a neighbour tells.
    const bool blends = isPmac(machine_.timing) ? move.entry || request.motion == Motion::Blended
                                                : request.blend.has_value();
    Pace pace{.step = to - move.from,
              .commanded = commandedSeconds(move.from, move.move),
              .rapid = request.motion == Motion::Rapid,
              .blends = blends,
              .startsAtRest = !move.entry,
              .ramp = request.rampSeconds};

    if (const auto& arc = move.arc) {
        pace.step = arc->fastestStep(move.from, to);
        if (request.motion == Motion::Feed) {
            pace.commanded = 60 * arc->length(move.from, to) / move.move.rate;
        }

        // The control slows where the axes could not hold the tool on the circle.
        const double acceleration = std::min(machine_.axes[arc->plane[0]].acceleration,
                                             machine_.axes[arc->plane[1]].acceleration);
        const double secondsARadian = std::sqrt(arc->radiusAt(to) / acceleration);
        pace.commanded = std::max(pace.commanded, std::abs(arc->sweep) * secondsARadian);
    }
    move.seconds = controlSeconds(machine_, pace);

    // These sums show whether the control holds the spindle's speed.
    if (move.entry && blends && !pace.rapid && !pace.step.tail<2>().isZero(0)) {
        result_.pacedSeconds += pace.commanded;
        result_.pacedSecondsTaken += move.seconds;
    }
}

void Control::sendAsChords(NcMove move, const MoveRequest& request) {
    const Arc arc = *std::exchange(move.arc, std::nullopt);
    const Axes from = move.from;
    const Axes to = move.move.to;

    move.chords = arc.chordsWithin(from, to, options_.chordSag);
    move.stray = arc.sagOf(from, to, move.chords);
    // Another control may share out the change of radius in any way.
    if (arc.sweep != 0 && !source_.rules().spiralsUnequalRadii) {
        move.stray += std::abs(arc.radiusAt(to) - arc.radiusAt(from));
    }

    // Each chord takes its share of a time, but keeps a feed.
    move.seconds /= move.chords;
    if (move.move.motion != Motion::Feed) {
        move.move.rate /= move.chords;
    }

    for (int chord = 1; chord <= move.chords; ++chord) {
        move.move.to = arc.at(from, to, static_cast<double>(chord) / move.chords);
        listener_(move);
        ++result_.moves;
        source_.countStep();

        // The chords meet at no corner, but a control that drops points may cut across a flat arc.
        move.from = move.move.to;
        move.unknownBefore = move.unknownAfter;
        const double merging = request.blend ? request.blend->merging : 0;
        move.entry = Blend{.tolerance = 0, .merging = merging, .seconds = 0};
        move.mayStartAtRest = false;
    }
}

void Control::move(const AxisWords& words, const MoveRequest& request) {
    if (request.motion != Motion::Rapid && !(request.rate > 0)) {
        source_.fail(say("the move has no feed"));
    }
    if ((words.named & lacking_) != 0) {
        source_.doubt(say("the line names an axis that the machine file gives no travel, which a "
                          "control may reject; remove the word"));
    }

    NcMove next = moveTo(words, request);
    if (request.arc) {
        bend(next, *request.arc);
    }

    // A G-code control drops a move of no length, which then takes no time
    // and does not part its neighbours.
    const bool stands =
        next.move.to == position_ && !next.fromUnknown() && !next.arc && request.lost == 0;
    const bool isDropped =
        stands && (blend_ || request.blend) && source_.dialect().language != Language::Pmac;
    if (isDropped && !options_.lists) {
        return;
    }

    // Either move's setting may govern the corner between them.
    if (next.entry && next.entry->seconds && request.blend && request.blend->seconds) {
        next.entry->seconds = std::max(*next.entry->seconds, *request.blend->seconds);
    }
    if (!isDropped) {
        time(next, request);
        next.mayStartAtRest = std::exchange(mayHaveStopped_, false);
        blend_ = request.blend;
    }

    unknown_ = next.unknownAfter;
    displaced_ &= unknown_ & ~request.lost;
    guessed_ = next.guessed;
    position_ = next.move.to;

    if (next.arc && !options_.lists) {
        sendAsChords(next, request);
        return;
    }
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
                   .move = {.to = position_, .motion = Motion::Dwell, .rate = seconds},
                   .line = source_.programLine(),
                   .tool = tool_,
                   .unknownBefore = unknown_,
                   .unknownAfter = unknown_,
                   .seconds = seconds,
                   .guessed = guessed_});
        ++result_.moves;
    }
}

void Control::checkTool(int number) {
    if (number > 0 && !options_.tools.empty() && !options_.tools.contains(number)) {
        source_.doubt(say("tool {} is named, and the job does not describe it; if it is the job's "
                          "only tool, set setup.tool_number",
                          number));
    }
}

void Control::applyToolOffsets(int number) {
    if (options_.tools.size() > 1) {
        source_.assume(say("Both tools stay mounted. A T word brings its tool to the programmed "
                           "point by its offsets, and the other one stays clear."));
    }
    takeTool(number);
}

void Control::takeAsZero(unsigned axes) {
    for (int i = 0; i < position_.size(); ++i) {
        if (((axes & unknown_) >> i & 1U) != 0) {
            position_[i] = 0;
        }
    }
    unknown_ &= ~axes;
}

void Control::displace(unsigned axes) {
    displaced_ |= movingAxes(axes) & ~unknown_;
    unknown_ |= movingAxes(axes);
}

void Control::takeTool(int number) {
    checkTool(number);
    stop();
    if (options_.beforeToolChange) {
        options_.beforeToolChange(source_.programLine());
    }

    tool_ = number > 0 ? number : unknownTool;
    if (machine_.isDescribed) {
        displace(linearAxes);
    } else {
        source_.assume(say("A tool change moves no axis, and takes no time."));
    }
}

void Control::changeTool(int number) {
    takeTool(number);
    if (machine_.isDescribed && !machine_.settings.flag(keys::machine::toolChangeKeepsRotaries)) {
        displace(rotaryAxes);
    }
}

} // namespace facetcam
