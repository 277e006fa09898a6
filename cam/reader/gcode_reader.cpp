#include "base/message.h"
#include "base/text.h"
#include "program/program_sink.h"
#include "reader/gcode_block.h"
#include "reader/gcode_flow.h"
#include "reader/interpreters.h"
#include "reader/work_offsets.h"

#include <QRegularExpression>

namespace facetcam {
namespace {

constexpr double inch = 25.4;

/// A mode is empty until the program or the machine file sets it.
struct GCodeModes {
    std::optional<Motion> motion;
    /// Millimetres a unit.
    std::optional<double> scale;
    std::optional<bool> incremental;
    std::optional<bool> inverseTime;
    /// Holds no blend under an exact stop.
    std::optional<std::optional<Blend>> path;
    std::optional<bool> compensationIsOff;
    /// F, and the millimetres a unit when it was read.
    std::optional<double> feed;
    std::optional<double> feedScale;
};

class GCodeReader {
public:
    GCodeReader(Source& source, Control& control)
        : source_(source), control_(control), rules_(source.rules()), machine_(control.machine().settings),
          variables_(source), expressions_(source, variables_),
          flow_(rules_.grammar == Grammar::OWords ? makeOWordFlow(source, variables_, expressions_)
                                                  : makeMacroFlow(source, variables_, expressions_)),
          offsets_(source, control),
          timesInSeconds_(rules_.inverseTimeIsModal && machine_.text("inverse_time") == "seconds"),
          metricCode_(rules_.codeFor(Effect::Millimetres)->name()),
          stopCode_(rules_.codeFor(Effect::ExactStop)->name()) {
        variables_.positionOf = [this](int axis) -> std::optional<double> {
            if (!control_.knows(axis)) {
                return std::nullopt;
            }
            return (control_.position() - offsets_.zero(1U << axis))[axis] / scale();
        };
        takeStartModes();
        // A move with no F at all is an error, not a doubt.
        modes_.feed = 0;
    }

    void run() {
        for (bool begun = false, inPercents = false; !ended_ && source_.nextLine();) {
            if (source_.peek() == '%') {
                if (!readPercent(begun, inPercents)) {
                    break;
                }
            } else if (!source_.atLineEnd() && !flow_->runStatement()) {
                runBlock();
            }
            // A comment counts as a start for LinuxCNC, and not for the others.
            begun = begun || (rules_.grammar == Grammar::OWords ? !trimmed(source_.raw()).empty() : source_.hasCode());
        }
        if (!ended_ && flow_->inSubprogram()) {
            source_.fail(say("the subprogram ends without a return"));
        }
        if (!ended_) {
            source_.noteMissingEnd();
        }
        control_.result().leavesShift = offsets_.isShifted();
    }

private:
    /// Returns whether the text goes on.
    bool readPercent(bool begun, bool& inPercents) {
        if (rules_.grammar == Grammar::OWords && (trimmed(source_.raw()) != "%" || (begun && !inPercents))) {
            source_.failAtUnknown("%");
        }
        inPercents = true;
        // Only LinuxCNC takes the second one for an end code.
        ended_ = begun && rules_.grammar == Grammar::OWords && !flow_->inSubprogram();
        return !begun;
    }

    void takeStartModes() {
        const QString declared = QString::fromStdString(machine_.text("start_modes")).toUpper();
        for (const auto& code : QRegularExpression(R"(G(\d{1,3}(?:\.\d)?))").globalMatch(declared)) {
            const CodeWord* word = rules_.code('G', static_cast<int>(std::lround(10 * code.captured(1).toDouble())));
            if (word != nullptr && word->group != Group::OneShot && word->effect != Effect::LengthOffsetGiven) {
                setMode(*word, {});
                source_.assume(
                    say("The modes that the machine file declares hold at the start and after a tool change."));
            }
        }
        if (rules_.startsLinear && !modes_.motion) {
            modes_.motion = Motion::Feed;
        }
    }

    double scale() { return control_.need(modes_.scale, 1.0, phrase("the length unit"), metricCode_); }

    bool incremental() { return control_.need(modes_.incremental, false, phrase("the distance mode"), "G90"); }

    /// The block's axis words in mm and degrees.
    AxisWords lengthsOf(const GCodeBlock& block) {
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

    void takePointless(AxisWords& words, unsigned axes) {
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

    void setUnits(double scale) {
        if (!rules_.feedPrecedesUnits && modes_.scale != scale && modes_.feed > 0.0) {
            modes_.feed.reset();
        }
        modes_.scale = scale;
    }

    void setFeedMode(bool inverseTime) {
        if (modes_.inverseTime != inverseTime || rules_.feedModeClearsFeed) {
            modes_.feed = 0;
        }
        modes_.inverseTime = inverseTime;
    }

    Blend blendOf(const GCodeBlock& block) {
        if (!rules_.blendTakesTolerance) {
            return {.seconds =
                        machine_.has("blend_time") ? std::optional(machine_.number("blend_time")) : std::nullopt};
        }
        // P0, like no P, means no limit. Without Q, points are merged within P.
        const double tolerance = block.p > 0.0 ? *block.p * scale() : infinity;
        const double merging = block.q.value_or(block.p.value_or(0));
        return {.tolerance = tolerance, .merging = merging > 0 ? merging * scale() : 0, .seconds = infinity};
    }

    void setMode(const CodeWord& word, const GCodeBlock& block) {
        switch (word.effect) {
        case Effect::Rapid:
            modes_.motion = Motion::Rapid;
            break;
        case Effect::Linear:
            modes_.motion = Motion::Feed;
            break;
        case Effect::NoMotion:
            modes_.motion.reset();
            motionBeforeToolChange_.reset();
            break;
        case Effect::Inches:
        case Effect::Millimetres:
            setUnits(word.effect == Effect::Inches ? inch : 1);
            break;
        case Effect::Absolute:
        case Effect::Incremental:
            modes_.incremental = word.effect == Effect::Incremental;
            break;
        case Effect::InverseTime:
        case Effect::PerMinute:
            setFeedMode(word.effect == Effect::InverseTime);
            break;
        case Effect::ExactStop:
            modes_.path.emplace();
            break;
        case Effect::Blend:
            modes_.path.emplace(blendOf(block));
            break;
        case Effect::CutterCompensationOff:
            modes_.compensationIsOff = true;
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

    /// Refuses words that nothing on the line uses, and codes that cannot stand together.
    void checkWords(const GCodeBlock& block) {
        const bool calls = block.has(Group::Stop, Effect::Call);
        const bool setsOffset = block.has(Group::OneShot, Effect::SetWorkOffset);
        const bool takesTolerance = rules_.blendTakesTolerance && block.has(Group::PathMode, Effect::Blend);
        const bool takesP = calls || setsOffset || takesTolerance || block.has(Group::OneShot, Effect::Dwell);
        for (const auto& [word, used, letter] : {std::tuple{&block.p, takesP, 'P'},
                                                 {&block.q, takesTolerance, 'Q'},
                                                 {&block.l, calls || setsOffset, 'L'}}) {
            if (*word && !used && block.unmodelled == 0) {
                source_.fail(say("{} has no code on its line that is known to use it", letter));
            }
        }

        constexpr int mostMCodes = 4;
        if (block.mCodes > (rules_.errorsAreKnown ? mostMCodes : 1)) {
            source_.object(say("the line has too many M codes"));
        }
        if (rules_.grammar == Grammar::Macros && !block.assignments.empty() &&
            (block.words > 0 || block.assignments.size() > 1)) {
            source_.object(say("an assignment shares its line"));
        }
        if (block.unmodelled == 'G' && block.axes.named != 0) {
            source_.doubt(say("a passive G code may use the axis words on its line; give it a line of its own"));
        }
        const int callWords = 1 + (block.p ? 1 : 0) + (block.l ? 1 : 0);
        const bool jumps = calls || block.has(Group::Stop, Effect::Return);
        if (jumps && rules_.grammar == Grammar::OWords &&
            (block.words > callWords || !block.assignments.empty() || !blockStartsWithM_)) {
            source_.fail(say("M98 and M99 must start a line, and share it only with P and L"));
        }
    }

    void takeFeed(const GCodeBlock& block) {
        if (block.feed) {
            modes_.feed = block.feed;
            modes_.feedScale = modes_.scale;
        }
    }

    /// On a lathe, T0101 is station 1 with offset 1.
    int stationOf(int word) {
        const bool packed = word >= 100 && rules_.toolWord != ToolWord::Prepares;
        if (packed && word / 100 != word % 100) {
            source_.doubt(say("the tool is called with another tool's offset, which the job does not describe; use its "
                              "own"));
        }
        return packed ? word / 100 : word;
    }

    void runToolWords(const GCodeBlock& block) {
        if (block.tool) {
            nextTool_ = stationOf(*block.tool);
            control_.checkTool(nextTool_);
        }
        const bool changes = block.code(Group::ToolChange) != nullptr;
        if (!changes && rules_.toolWord == ToolWord::AppliesOffsets) {
            control_.applyToolOffsets(nextTool_);
        } else if (changes || rules_.toolWord == ToolWord::MayChange) {
            control_.changeTool(changes || control_.machine().isLathe() ? nextTool_ : unknownTool);
            motionBeforeToolChange_ = modes_.motion ? modes_.motion : motionBeforeToolChange_;
            feedBeforeToolChange_ = modes_.feed.value_or(feedBeforeToolChange_);
            modes_ = {};
            offsets_.forget();
            variables_.noteToolChange();
            takeStartModes();
        }
    }

    void runDwell(const GCodeBlock& block) {
        const bool byX = rules_.dwellTakesX && block.axes.named == 1 && !block.p;
        if (!byX && !block.p) {
            source_.object(say("G4 has no time"));
        } else if (!byX && rules_.dwellTakesX && block.axes.named != 0) {
            source_.failAtUnknown("G4");
        } else if (!byX && block.pHasPoint && rules_.dwellSecondsPerP != 1) {
            source_.object(say("a dwell in milliseconds has a point"));
        }
        control_.stop();
        control_.wait(byX ? block.axes.values.x() : block.p.value_or(0) * rules_.dwellSecondsPerP);
    }

    /// Runs G10, G52 or G92, which take the line's axis words for themselves.
    void runOffsetCode(const GCodeBlock& block, const CodeWord& code) {
        const bool namesMotion = block.code(Group::Motion) != nullptr && !block.has(Group::Motion, Effect::NoMotion);
        const bool clears = code.effect == Effect::Shift && block.axes.named == 0 && rules_.bareShiftClears;
        if (clears) {
            offsets_.clearShift();
            return;
        }
        if (namesMotion || block.has(Group::LengthOffset, Effect::LengthOffsetGiven)) {
            source_.object(say("two codes on the line both use its axis words"));
        }
        if (block.axes.named == 0 && code.effect != Effect::SetWorkOffset) {
            source_.object(say("{} has no axis word", code.name()));
        }
        if (!rules_.errorsAreKnown && incremental()) {
            source_.object(say("{} stands under G91", code.name()));
        }

        if (code.effect == Effect::Shift) {
            offsets_.shiftBy(lengthsOf(block));
        } else if (code.effect == Effect::Preset) {
            offsets_.preset(lengthsOf(block));
        } else if (block.l == 2.0 && block.p && *block.p == std::floor(*block.p) && *block.p <= 6 &&
                   (*block.p > 0 || rules_.errorsAreKnown)) {
            offsets_.set(static_cast<int>(*block.p) - 1, lengthsOf(block));
        } else {
            source_.failAtUnknown("G10");
        }
    }

    /// Sets the request's motion and rate for a G1.
    void timeMove(const GCodeBlock& block, MoveRequest& request) {
        const bool inverseTime = control_.need(modes_.inverseTime, false, phrase("the feed mode"), "G94");
        const double feed = control_.need(modes_.feed, feedBeforeToolChange_, phrase("the feed"), "F");
        if (!inverseTime) {
            const bool linear = (block.axes.named & linearAxes) != 0 && feed > 0;
            request.rate =
                linear ? feed * control_.need(modes_.feedScale, scale(), phrase("the feed's unit"), metricCode_) : feed;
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

    void runMove(const GCodeBlock& block) {
        if (!modes_.motion && !motionBeforeToolChange_) {
            source_.fail(say("axis words come before any G0 or G1"));
        }
        const AxisWords words = lengthsOf(block);
        MoveRequest request{.incremental = incremental(),
                            .motion = control_.need(modes_.motion, motionBeforeToolChange_.value_or(Motion::Rapid),
                                                    phrase("the kind of move"), "G1")};
        control_.need(modes_.compensationIsOff, true, phrase("cutter compensation"), "G40");
        if (!block.has(Group::OneShot, Effect::MachineFrame)) {
            request.offset = offsets_.zero(words.named);
        } else if (request.incremental) {
            source_.fail(say("G53 cannot be used under G91"));
        } else {
            source_.assume(say("The control's own machine coordinates, which G53 and G10 use, are the machine frame."));
            request.motion = rules_.machineMovesAreRapid ? Motion::Rapid : request.motion;
        }

        if (request.motion == Motion::Rapid && !rules_.blendTakesTolerance) {
            control_.stop();
        } else if (!block.has(Group::OneShot, Effect::StopOnce)) {
            request.blend = control_.need(modes_.path, {}, phrase("the path mode"), stopCode_);
        }
        if (request.motion != Motion::Rapid) {
            timeMove(block, request);
        }
        control_.move(words, request);
    }

    /// LinuxCNC takes a bare G1 for a move of no length, which still needs its feed.
    void checkEmptyMove(const GCodeBlock& block) {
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

    void runCall(const GCodeBlock& block) {
        if (!block.p && !block.l && rules_.callsFiles) {
            flow_->callFile();
            return;
        }
        if (!block.p || *block.p > 1e8 || *block.p != std::floor(*block.p) || block.l.value_or(1) > 9999) {
            source_.fail(say("M98 needs P, a program's number, and may have L, up to 9999"));
        }
        // Without L, digits before the last four count the repeats.
        const auto p = static_cast<int>(*block.p);
        const bool packed = !block.l && rules_.grammar == Grammar::Macros && p > 9999;
        flow_->callProgram(packed ? p % 10000 : p, packed ? p / 10000 : static_cast<int>(block.l.value_or(1)));
    }

    void runStopCode(const GCodeBlock& block, Effect effect) {
        if (effect == Effect::Call) {
            runCall(block);
        } else if (effect == Effect::Return) {
            flow_->returnFromProgram();
        }
        ended_ = effect == Effect::End;
    }

    /// Runs all that comes before the line's move, in LinuxCNC's order. Returns whether its axis words are used up.
    bool runCodes(const GCodeBlock& block) {
        checkWords(block);
        for (const auto& [name, value] : block.assignments) {
            variables_.assign(name, value);
        }
        if (block.tool || block.code(Group::ToolChange) != nullptr) {
            runToolWords(block);
        }
        for (int group = 0; group < static_cast<int>(Group::None); ++group) {
            if (const CodeWord* word = block.code(static_cast<Group>(group))) {
                setMode(*word, block);
            }
            if (static_cast<Group>(group) == (rules_.feedPrecedesUnits ? Group::FeedMode : Group::Units)) {
                takeFeed(block);
            }
        }

        const CodeWord* once = block.code(Group::OneShot);
        switch (once == nullptr ? Effect::Passive : once->effect) {
        case Effect::Shift:
        case Effect::Preset:
        case Effect::SetWorkOffset:
            runOffsetCode(block, *once);
            return true;
        case Effect::Dwell:
            runDwell(block);
            break;
        case Effect::ClearShift:
            offsets_.clearShift();
            break;
        default:
            break;
        }
        const bool givesLength = block.has(Group::LengthOffset, Effect::LengthOffsetGiven);
        if (givesLength && (block.code(Group::Motion) != nullptr || block.has(Group::OneShot, Effect::MachineFrame))) {
            source_.fail(say("two codes on the line both use its axis words"));
        }
        return givesLength || (rules_.dwellTakesX && block.has(Group::OneShot, Effect::Dwell));
    }

    void runBlock() {
        blockStartsWithM_ = source_.peek() == 'M';
        block_.read(source_, expressions_, control_);
        const GCodeBlock& block = block_;

        // Nearly every line of a long program is a motion code, axis words and a feed.
        const CodeWord* motion = block.code(Group::Motion);
        const int plainWords = (motion != nullptr ? 1 : 0) + std::popcount(block.axes.named) + (block.feed ? 1 : 0);
        bool wordsAreUsed = false;
        if (block.words > plainWords || !block.assignments.empty()) {
            wordsAreUsed = runCodes(block);
        } else {
            takeFeed(block);
            if (motion != nullptr) {
                setMode(*motion, block);
            }
        }

        if (!wordsAreUsed && block.axes.named != 0) {
            runMove(block);
        } else if (!wordsAreUsed) {
            checkEmptyMove(block);
        }
        if (const CodeWord* stop = block.code(Group::Stop)) {
            runStopCode(block, stop->effect);
        }
    }

    Source& source_;
    Control& control_;
    const ControlRules& rules_;
    const Settings& machine_;
    Variables variables_;
    Expressions expressions_;
    std::unique_ptr<GCodeFlow> flow_;
    WorkOffsets offsets_;
    bool timesInSeconds_;
    std::string metricCode_;
    std::string stopCode_;
    GCodeBlock block_;
    bool blockStartsWithM_ = false;
    GCodeModes modes_;
    /// The likeliest values of two modes that a tool change has made unknown.
    std::optional<Motion> motionBeforeToolChange_;
    double feedBeforeToolChange_ = 0;
    int nextTool_ = unknownTool;
    bool radiusModeIsNoted_ = false;
    bool timeUnitIsNoted_ = false;
    bool ended_ = false;
};

} // namespace

void runGCode(Source& source, Control& control) {
    GCodeReader(source, control).run();
}

} // namespace facetcam
