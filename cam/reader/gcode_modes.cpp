#include "reader/gcode_modes.h"

#include "base/message.h"
#include "program/program_sink.h"

#include <QRegularExpression>

namespace facetcam {
namespace {

constexpr double inch = 25.4;

} // namespace

GCodeModes::GCodeModes(Source& source, Control& control, WorkOffsets& offsets)
    : source_(source), control_(control), rules_(source.rules()), machine_(control.machine().settings),
      offsets_(offsets), timesInSeconds_(rules_.inverseTimeIsModal && machine_.text("inverse_time") == "seconds"),
      metricCode_(rules_.codeFor(Effect::Millimetres)->name()), stopCode_(rules_.codeFor(Effect::ExactStop)->name()) {
    takeStartModes();
    // A move with no F at all is an error, not a doubt.
    known_.feed = 0;
}

void GCodeModes::forget() {
    motionBeforeToolChange_ = known_.motion ? known_.motion : motionBeforeToolChange_;
    feedBeforeToolChange_ = known_.feed.value_or(feedBeforeToolChange_);
    known_ = {};
    offsets_.forget();
    takeStartModes();
}

void GCodeModes::takeStartModes() {
    const QString declared = control_.startModes();
    for (const auto& code : QRegularExpression(R"(G(\d{1,3}(?:\.\d)?))").globalMatch(declared)) {
        const CodeWord* word = rules_.code('G', static_cast<int>(std::lround(10 * code.captured(1).toDouble())));
        if (word == nullptr) {
            if (!control_.passesAsPassive('G', code.captured(1).toDouble())) {
                control_.doubtStartMode(code.captured().toStdString());
            }
        } else if (word->group == Group::OneShot || word->effect == Effect::LengthOffsetGiven ||
                   word->effect == Effect::Arc) {
            control_.doubtStartMode(word->name());
        } else {
            set(*word, {});
            source_.assume(say("The modes that the machine file declares hold at the start and after a tool change."));
        }
    }
    if (rules_.startsLinear && !known_.motion) {
        known_.motion = Motion::Feed;
    }
}

double GCodeModes::scale() {
    return control_.need(known_.scale, 1.0, phrase("the length unit"), metricCode_);
}

bool GCodeModes::incremental() {
    return control_.need(known_.incremental, false, phrase("the distance mode"), "G90");
}

AxisWords GCodeModes::lengthsOf(const GCodeBlock& block) {
    AxisWords words = block.axes;
    if (block.pointless != 0 && rules_.mayCountIncrements) {
        takePointless(words, block.pointless);
    }
    if ((words.named & linearAxes) != 0) {
        words.values.head<3>() *= scale();
    }
    if (words.has(0) && !std::exchange(radiusModeIsNoted_, true)) {
        source_.assume(say("The control reads X as it stands, and not as a diameter."));
    }
    return words;
}

void GCodeModes::takePointless(AxisWords& words, unsigned axes) {
    const std::string& meaning = machine_.text("no_point");
    if (meaning == "unknown") {
        source_.doubt(say("a length with no point may count whole units or least increments; add the point, or "
                          "set no_point in the machine file"));
    }
    for (int i = 0; i < 5 && meaning == "increments"; ++i) {
        // In inches a control has one decimal more.
        const double increment = control_.machine().resolution() / (i < 3 && scale() == inch ? 10 : 1);
        words.values[i] *= (axes >> i & 1U) != 0 ? increment : 1;
    }
}

void GCodeModes::setUnits(double scale) {
    if (!rules_.feedPrecedesUnits && known_.scale != scale && known_.feed > 0.0) {
        known_.feed.reset();
    }
    known_.scale = scale;
}

void GCodeModes::setFeedMode(bool inverseTime) {
    if (known_.inverseTime != inverseTime || rules_.feedModeClearsFeed) {
        known_.feed = 0;
    }
    known_.inverseTime = inverseTime;
}

Blend GCodeModes::blendOf(const GCodeBlock& block) {
    if (!rules_.blendTakesTolerance) {
        return {.seconds = machine_.has("blend_time") ? std::optional(machine_.number("blend_time")) : std::nullopt};
    }
    // P0, like no P, means no limit. Without Q, points are merged within P.
    const double tolerance = block.p > 0.0 ? *block.p * scale() : infinity;
    const double merging = block.q.value_or(block.p.value_or(0));
    return {.tolerance = tolerance, .merging = merging > 0 ? merging * scale() : 0, .seconds = infinity};
}

void GCodeModes::set(const CodeWord& word, const GCodeBlock& block) {
    switch (word.effect) {
    case Effect::Rapid:
        known_.motion = Motion::Rapid;
        break;
    case Effect::Linear:
        known_.motion = Motion::Feed;
        break;
    case Effect::NoMotion:
        known_.motion.reset();
        motionBeforeToolChange_.reset();
        break;
    case Effect::Inches:
    case Effect::Millimetres:
        setUnits(word.effect == Effect::Inches ? inch : 1);
        break;
    case Effect::Absolute:
    case Effect::Incremental:
        known_.incremental = word.effect == Effect::Incremental;
        break;
    case Effect::InverseTime:
    case Effect::PerMinute:
        setFeedMode(word.effect == Effect::InverseTime);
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
        offsets_.clearLengthOffset();
        break;
    case Effect::LengthOffsetGiven:
        offsets_.setLengthOffset(lengthsOf(block));
        break;
    case Effect::WorkOffset:
        offsets_.select(word.tenths / 10 - 54);
        break;
    case Effect::RadiusMode:
        radiusModeIsNoted_ = true;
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

void GCodeModes::timeMove(const GCodeBlock& block, MoveRequest& request) {
    const bool inverseTime = control_.need(known_.inverseTime, false, phrase("the feed mode"), "G94");
    const double feed = control_.need(known_.feed, feedBeforeToolChange_, phrase("the feed"), "F");
    if (!inverseTime) {
        const bool linear = (block.axes.named & linearAxes) != 0 && feed > 0;
        request.rate =
            linear ? feed * control_.need(known_.feedScale, scale(), phrase("the feed's unit"), metricCode_) : feed;
        return;
    }
    if (!(feed > 0) || (!block.feed && !rules_.inverseTimeIsModal)) {
        source_.fail(say("under G93 every move needs its own F"));
    }
    if (rules_.inverseTimeIsModal && !std::exchange(timeUnitIsNoted_, true)) {
        source_.assume(timesInSeconds_ ? say("Under G93, F is seconds a line.")
                                       : say("Under G93, F is lines a minute."));
    }
    request.motion = request.blend ? Motion::Blended : Motion::Timed;
    request.rate = timesInSeconds_ ? feed : 60 / feed;
}

MoveRequest GCodeModes::requestFor(const GCodeBlock& block) {
    if (!known_.motion && !motionBeforeToolChange_) {
        source_.fail(say("axis words come before any G0 or G1"));
    }
    MoveRequest request{.incremental = incremental(),
                        .motion = control_.need(known_.motion, motionBeforeToolChange_.value_or(Motion::Rapid),
                                                phrase("the kind of move"), "G1")};
    control_.need(known_.compensationIsOff, true, phrase("cutter compensation"), "G40");
    if (!block.has(Group::OneShot, Effect::MachineFrame)) {
        request.offset = offsets_.zero(block.axes.named);
    } else if (request.incremental) {
        source_.fail(say("G53 cannot be used under G91"));
    } else {
        source_.assume(say("The control's own machine coordinates, which G53 and G10 use, are the machine frame."));
        request.motion = rules_.machineMovesAreRapid ? Motion::Rapid : request.motion;
    }

    if (request.motion == Motion::Rapid && !rules_.blendTakesTolerance) {
        control_.stop();
    } else if (!block.has(Group::OneShot, Effect::StopOnce)) {
        request.blend = control_.need(known_.path, {}, phrase("the path mode"), stopCode_);
    }
    if (request.motion != Motion::Rapid) {
        timeMove(block, request);
    }
    return request;
}

void GCodeModes::checkEmptyMove(const GCodeBlock& block) {
    const bool namesMotion = block.has(Group::Motion, Effect::Rapid) || block.has(Group::Motion, Effect::Linear);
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
