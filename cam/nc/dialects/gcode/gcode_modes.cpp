#include "cam/nc/dialects/gcode/gcode_modes.h"

#include "cam/machine/machine_keys.h"
#include "core/base/message.h"

#include <QRegularExpression>

namespace facetcam {
namespace {

/// In millimetres.
constexpr double inch = 25.4;

/// Millimetres a unit, under the code for inches or for millimetres.
double scaleOfUnitCode(const CodeWord& word) {
    return word.effect == Effect::Inches ? inch : 1;
}

/// Whether a code means nothing without the rest of its line, so that it cannot be a start mode.
bool needsMoreWords(const CodeWord& word) {
    using enum Effect;
    constexpr std::array effects{LengthOffsetGiven, LengthOffsetListed, Clockwise, CounterClockwise,
                                 ConstantSurfaceSpeed};
    return word.group == Group::OneShot || std::ranges::count(effects, word.effect) > 0;
}

} // namespace

GCodeModes::GCodeModes(Source& source, Control& control, WorkOffsets& offsets)
    : source_(source), control_(control), rules_(source.rules()),
      machine_(control.machine().settings), offsets_(offsets), spindle_(source, control),
      timesInSeconds_(rules_.inverseTimeIsModal &&
                      machine_.text(keys::machine::inverseTime) == "seconds"),
      metricCode_(rules_.codeFor(Effect::Millimetres)->name()),
      stopCode_(rules_.codeFor(Effect::ExactStop)->name()),
      xIsDiameter_(rules_.hasModelLimits && machine_.flag(keys::machine::xIsDiameter)),
      allowedInverseFeed_(rules_.hasModelLimits
                              ? machine_.numberOr(keys::machine::largestInverseFeed, infinity)
                              : infinity) {
    takeStartModes();
    // A move with no F at all is an error, not a doubt.
    known_.feed = 0;
}

void GCodeModes::forget() {
    if (known_.motion) {
        motionBeforeToolChange_ = known_.motion;
    }
    feedBeforeToolChange_ = known_.feed.value_or(feedBeforeToolChange_);

    known_ = {};
    offsets_.forget();
    takeStartModes();
}

void GCodeModes::takeStartModes() {
    const QString declared = control_.startModes();
    for (const auto& code : QRegularExpression(R"(G(\d{1,3}(?:\.\d)?))").globalMatch(declared)) {
        const double number = code.captured(1).toDouble();
        const CodeWord* word = rules_.code('G', static_cast<int>(std::lround(10 * number)));
        if (word == nullptr) {
            if (!control_.passesAsPassive('G', number)) {
                control_.doubtStartMode(code.captured().toStdString());
            }
        } else if (needsMoreWords(*word)) {
            control_.doubtStartMode(word->name());
        } else {
            set(*word, {});
            source_.assume(say("The modes that the machine file declares hold at the start and "
                               "after a tool change."));
        }
    }

    if (rules_.startsLinear && !known_.motion) {
        known_.motion = Effect::Linear;
    }
    // A control with U and W for steps has no G91.
    if (rules_.hasStepWords) {
        known_.incremental = false;
    }
}

double GCodeModes::scale() {
    return control_.need(known_.scale, 1.0, phrase("the length unit"), metricCode_);
}

bool GCodeModes::incremental() {
    return control_.need(known_.incremental, false, phrase("the distance mode"), "G90");
}

ArcPlane GCodeModes::plane() {
    // A lathe cuts in the plane of X and Z, and needs no Y.
    const bool onLathe = rules_.hasStepWords || !control_.machine().axes[1].moves();
    if (onLathe) {
        return control_.need(known_.plane, zxPlane, phrase("the plane"), "G18");
    }
    return control_.need(known_.plane, xyPlane, phrase("the plane"), "G17");
}

bool GCodeModes::centresAreAbsolute() {
    if (!known_.centresAreAbsolute && rules_.codeFor(Effect::CentresAbsolute) != nullptr) {
        source_.assume(say("I, J and K run from an arc's start to its centre."));
    }
    known_.centresAreAbsolute = known_.centresAreAbsolute.value_or(false);
    return *known_.centresAreAbsolute;
}

AxisWords GCodeModes::lengthsOf(const GCodeBlock& block) {
    AxisWords words = block.axes;
    for (int i = 0; block.pointless >> i != 0; ++i) {
        if ((block.pointless >> i & 1U) != 0) {
            const bool isLength = i < 3;
            words.values[i] *= pointlessUnit(isLength);
        }
    }
    if ((words.named & linearAxes) != 0) {
        words.values.head<3>() *= scale();
    }

    if (xIsDiameter_) {
        words.values.x() /= 2;
    } else if (words.has(0) && !radiusModeIsNoted_) {
        radiusModeIsNoted_ = true;
        source_.assume(say("The control reads X as it stands, and not as a diameter."));
    }
    return words;
}

double GCodeModes::lengthOf(const GCodeBlock& block, char letter) {
    double length = block.word(letter).value_or(0);
    if (block.isPointless(letter)) {
        length *= pointlessUnit(true);
    }
    return length * scale();
}

double GCodeModes::dwellSecondsOf(const GCodeBlock& block) {
    // The length of a dwell changes no path, so a proof need not doubt it.
    const bool matters = source_.lists() || machine_.text(keys::machine::noPoint) == "increments";
    const double unit = block.pointless != 0 && matters ? pointlessUnit(false) : 1;
    return block.axes.values.x() * unit;
}

double GCodeModes::pointlessUnit(bool isLength) {
    if (!rules_.mayCountIncrements) {
        return 1;
    }

    // A Fanuc reads X1000 as 1 mm or as 1000 mm, by one of its parameters.
    const std::string& meaning = machine_.text(keys::machine::noPoint);
    if (meaning == "unknown") {
        source_.doubt(say("a length with no point may count whole units or least increments; add "
                          "the point, or set no_point in the machine file"));
    }
    if (meaning != "increments") {
        return 1;
    }

    // In inches a control has one decimal more.
    const bool inInches = isLength && scale() == inch;
    return control_.machine().resolution() / (inInches ? 10 : 1);
}

void GCodeModes::setUnits(double scale) {
    // Only on LinuxCNC is it known what becomes of F when the unit changes.
    if (!rules_.feedPrecedesUnits && known_.scale != scale && known_.feed > 0.0) {
        known_.feed.reset();
    }
    known_.scale = scale;
}

void GCodeModes::setFeedMode(Effect mode) {
    if (known_.feedMode != mode || rules_.feedModeClearsFeed) {
        known_.feed = 0;
    }
    known_.feedMode = mode;
}

void GCodeModes::setLengthOffset(const CodeWord& word, const GCodeBlock& block) {
    bool changes = false;
    if (word.effect == Effect::LengthOffsetOff) {
        changes = offsets_.clearLengthOffset();
    } else if (block.word('H') || rules_.errorsAreKnown) {
        const int number = static_cast<int>(block.word('H').value_or(loadedTool_));
        changes = offsets_.takeLengthOffset(number);
    } else {
        source_.failAtMissing("H");
    }

    known_.lengthOffsetIsOn = word.effect != Effect::LengthOffsetOff && !rules_.errorsAreKnown;
    if (changes && rules_.lengthOffsetMayMove && control_.knows(2) && !block.axes.has(2)) {
        source_.doubt(
            say("some controls move by the offset at {}; give Z on its line", word.name()));
    }
}

void GCodeModes::setSurfaceSpeed(const GCodeBlock& block) {
    if (rules_.errorsAreKnown && !block.speed) {
        source_.failAtMissing("S");
    }
    if (!rules_.presetCapsSpeed) {
        spindle_.limitRpm(block.word('D').value_or(0));
    }

    // The line's own unit comes later in the order of a line, but its S is meant in that unit.
    const CodeWord* unit = block.code(Group::Units);
    const bool namesUnit = unit != nullptr && !rules_.feedPrecedesUnits;
    spindle_.keepSurfaceSpeed(namesUnit ? scaleOfUnitCode(*unit) : scale());
}

Blend GCodeModes::blendOf(const GCodeBlock& block) {
    if (!rules_.blendTakesTolerance) {
        if (!machine_.has(keys::machine::blendTime)) {
            return {.seconds = std::nullopt};
        }
        return {.seconds = machine_.number(keys::machine::blendTime)};
    }

    // P0, like no P, means no limit. Without Q, points are merged within P.
    const double tolerance = block.p > 0.0 ? *block.p * scale() : infinity;
    const double merging = block.q.value_or(block.p.value_or(0));
    return {.tolerance = tolerance,
            .merging = merging > 0 ? merging * scale() : 0,
            .seconds = infinity};
}

void GCodeModes::set(const CodeWord& word, const GCodeBlock& block) {
    switch (word.effect) {
    case Effect::Rapid:
    case Effect::Linear:
    case Effect::Clockwise:
    case Effect::CounterClockwise:
        known_.motion = word.effect;
        break;
    case Effect::Plane: {
        constexpr int firstPlaneCode = 17;
        known_.plane = std::array{xyPlane, zxPlane, yzPlane}[word.tenths / 10 - firstPlaneCode];
        break;
    }
    case Effect::CentresAbsolute:
    case Effect::CentresIncremental:
        known_.centresAreAbsolute = word.effect == Effect::CentresAbsolute;
        break;
    case Effect::NoMotion:
        known_.motion.reset();
        motionBeforeToolChange_.reset();
        break;
    case Effect::Inches:
    case Effect::Millimetres:
        setUnits(scaleOfUnitCode(word));
        break;
    case Effect::Absolute:
    case Effect::Incremental:
        known_.incremental = word.effect == Effect::Incremental;
        break;
    case Effect::InverseTime:
    case Effect::PerMinute:
    case Effect::PerTurn:
        setFeedMode(word.effect);
        break;
    case Effect::ExactStop:
        known_.path.emplace();
        break;
    case Effect::Blend:
        known_.path.emplace(blendOf(block));
        break;
    case Effect::CutterCompensationOff:
        known_.compensationIsOff = true;
        break;
    case Effect::LengthOffsetOff:
    case Effect::LengthOffsetListed:
        setLengthOffset(word, block);
        break;
    case Effect::LengthOffsetGiven:
        offsets_.setLengthOffset(lengthsOf(block));
        break;
    case Effect::WorkOffset:
        offsets_.select(word.tenths / 10 - WorkOffsets::firstCode);
        break;
    case Effect::RadiusMode:
    case Effect::DiameterMode:
        xIsDiameter_ = word.effect == Effect::DiameterMode;
        radiusModeIsNoted_ = true;
        break;
    case Effect::SpindleOn:
        spindle_.start(word);
        break;
    case Effect::SpindleOff:
        spindle_.stop();
        break;
    case Effect::ConstantRpm:
        spindle_.keepRpm(offsets_);
        break;
    case Effect::ConstantSurfaceSpeed:
        setSurfaceSpeed(block);
        break;
    default:
        break;
    }
}

void GCodeModes::takeFeed(const GCodeBlock& block) {
    if (block.feed) {
        known_.feed = block.feed;
        known_.feedScale = known_.scale;
    }
}

Effect GCodeModes::feedMode() {
    if (rules_.hasStepWords) {
        return control_.need(known_.feedMode, Effect::PerTurn, phrase("the feed mode"), "G99");
    }
    return control_.need(known_.feedMode, Effect::PerMinute, phrase("the feed mode"), "G94");
}

std::optional<Blend> GCodeModes::pathMode() {
    if (known_.path) {
        return *known_.path;
    }

    if (!rules_.pathModeIsUnknown) {
        // Controls start out blending. To a proof, that guess would only add more doubts to
        // the one raised here.
        if (source_.lists()) {
            return control_.need(known_.path, std::optional(blendOf({})), phrase("the path mode"),
                                 "G64");
        }
        return control_.need(known_.path, std::optional<Blend>(), phrase("the path mode"),
                             stopCode_);
    }

    // With no code to go by, turning is taken to blend, and all else to stop.
    const bool turnsLathe = feedMode() == Effect::InverseTime && control_.machine().isLathe();
    if (turnsLathe || spindle_.turns()) {
        return blendOf({});
    }

    if (!stopIsNoted_) {
        stopIsNoted_ = true;
        source_.assume(
            say("Each move stops exactly at its end, but for a lathe's timed moves. No code for "
                "that is known on this control, so check it with a trial cut."));
    }
    control_.stop();
    return std::nullopt;
}

void GCodeModes::timeMove(const GCodeBlock& block, MoveRequest& request) {
    const Effect mode = feedMode();
    const double feed = control_.need(known_.feed, feedBeforeToolChange_, phrase("the feed"), "F");
    if (mode == Effect::InverseTime) {
        takeInverseTime(block, feed, request);
        return;
    }

    // Where only rotaries move, F counts degrees, which need no unit.
    const bool movesLinearAxes = (block.axes.named & linearAxes) != 0 || block.rareWords != 0;
    request.rate = feed;
    if (movesLinearAxes && feed > 0) {
        request.rate *=
            control_.need(known_.feedScale, scale(), phrase("the feed's unit"), metricCode_);
    }
    if (mode == Effect::PerTurn && feed > 0) {
        spindle_.feedByTurn(request.rate, request);
    }
}

void GCodeModes::takeInverseTime(const GCodeBlock& block, double feed, MoveRequest& request) {
    if (feed > allowedInverseFeed_) {
        source_.fail(
            say("the control takes no F above {} under G93", numberText(allowedInverseFeed_)));
    }
    largestInverseFeed_ = std::max(largestInverseFeed_, feed);
    if (!(feed > 0) || (!block.feed && !rules_.inverseTimeIsModal)) {
        source_.fail(say("under G93 every move needs its own F"));
    }

    if (rules_.inverseTimeIsModal && !timeUnitIsNoted_) {
        timeUnitIsNoted_ = true;
        source_.assume(timesInSeconds_ ? say("Under G93, F is seconds a line.")
                                       : say("Under G93, F is lines a minute."));
    }

    request.motion = request.blend ? Motion::Blended : Motion::Timed;
    request.rate = timesInSeconds_ ? feed : 60 / feed;
}

void GCodeModes::takeMachineFrame(MoveRequest& request) {
    if (makesArcs() && !rules_.machineMovesAreRapid) {
        source_.fail(say("G53 needs a straight move"));
    }
    if (request.incremental) {
        source_.fail(say("G53 cannot be used under G91"));
    }

    source_.assume(say(
        "The control's own machine coordinates, which G53 and G10 use, are the machine frame."));
    if (rules_.machineMovesAreRapid) {
        request.motion = Motion::Rapid;
    }
}

MoveRequest GCodeModes::requestFor(const GCodeBlock& block) {
    if (!known_.motion && !motionBeforeToolChange_) {
        source_.fail(say("axis words come before any G0 or G1"));
    }
    const Effect motion =
        control_.need(known_.motion, motionBeforeToolChange_.value_or(Effect::Rapid),
                      phrase("the kind of move"), "G1");
    MoveRequest request{.incremental = incremental(),
                        .motion = motion == Effect::Rapid ? Motion::Rapid : Motion::Feed};
    control_.need(known_.compensationIsOff, true, phrase("cutter compensation"), "G40");

    if (block.has(Group::OneShot, Effect::MachineFrame)) {
        takeMachineFrame(request);
    } else {
        // An arc or a polar word may move axes that the line does not name.
        const unsigned unnamed = block.rareWords != 0 ? linearAxes : 0;
        request.offset = offsets_.zero(block.axes.named | unnamed);
        request.guessed = offsets_.guessed();
    }

    if (request.motion == Motion::Rapid && !rules_.blendTakesTolerance) {
        control_.stop();
    } else if (!block.has(Group::OneShot, Effect::StopOnce)) {
        request.blend = pathMode();
    }
    if (request.motion != Motion::Rapid) {
        timeMove(block, request);
    }
    return request;
}

void GCodeModes::listAssumedLimits() {
    if (!rules_.hasModelLimits) {
        return;
    }

    if (!machine_.has(keys::machine::wordDigits)) {
        source_.assume(say("The control takes every digit of each word. With word_digits in the "
                           "machine file, that is checked."));
    }
    if (allowedInverseFeed_ == infinity && largestInverseFeed_ > 0) {
        source_.assume(say("The control takes a feed of F{:.0f} under G93. With "
                           "largest_inverse_feed in the machine file, that is checked.",
                           std::ceil(largestInverseFeed_)));
    }
}

void GCodeModes::checkEmptyMove(const GCodeBlock& block) {
    if (rules_.errorsAreKnown && block.code(Group::Motion) != nullptr && makesArcs()) {
        source_.fail(say("the arc has neither its radius nor its centre"));
    }

    const bool namesMotion =
        block.has(Group::Motion, Effect::Rapid) || block.has(Group::Motion, Effect::Linear);
    if (block.has(Group::OneShot, Effect::MachineFrame) && (!namesMotion || incremental())) {
        source_.object(say("{} has no axis word", "G53"));
    }

    if (rules_.errorsAreKnown && block.has(Group::Motion, Effect::Linear)) {
        MoveRequest request{.motion = Motion::Feed};
        timeMove(block, request);
        if (!(request.rate > 0)) {
            source_.fail(say("the move has no feed"));
        }
    }
}

} // namespace facetcam
