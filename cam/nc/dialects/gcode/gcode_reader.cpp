#include "cam/nc/dialects/gcode/gcode_reader.h"

#include "cam/machine/machine_keys.h"
#include "cam/nc/dialects/gcode/gcode_block.h"
#include "cam/nc/dialects/gcode/gcode_flow.h"
#include "cam/nc/dialects/gcode/gcode_geometry.h"
#include "cam/nc/dialects/gcode/homes.h"
#include "cam/nc/dialects/gcode/work_offsets.h"
#include "core/base/message.h"
#include "core/base/text.h"

namespace facetcam {
namespace {

class GCodeReader {
public:
    GCodeReader(Source& source, Control& control)
        : source_(source), control_(control), rules_(source.rules()), variables_(source),
          expressions_(source, variables_),
          flow_(rules_.grammar == Grammar::OWords
                    ? makeOWordFlow(source, variables_, expressions_)
                    : makeMacroFlow(source, variables_, expressions_)),
          offsets_(source, control), modes_(source, control, offsets_), homes_(source, control) {
        if (rules_.hasModelLimits) {
            block_.mostDigits =
                static_cast<int>(control.machine().settings.numberOr(keys::machine::wordDigits, 0));
        }
        variables_.positionOf = [this](int axis) -> std::optional<double> {
            if (!control_.knows(axis)) {
                return std::nullopt;
            }
            return (control_.position() - offsets_.zero(1U << axis))[axis] / modes_.scale();
        };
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
            begun = begun || (rules_.grammar == Grammar::OWords ? !trimmed(source_.raw()).empty()
                                                                : source_.hasCode());
        }
        if (!ended_ && flow_->inSubprogram()) {
            source_.fail(say("the subprogram ends without a return"));
        }
        if (!ended_) {
            source_.noteMissingEnd();
        }
        modes_.listAssumedLimits();
        control_.result().leavesShift = offsets_.isShifted();
    }

private:
    /// Returns whether the text goes on.
    bool readPercent(bool begun, bool& inPercents) {
        if (rules_.grammar == Grammar::OWords &&
            (trimmed(source_.raw()) != "%" || (begun && !inPercents))) {
            source_.failAtUnknown("%");
        }
        inPercents = true;
        // Only LinuxCNC takes the second one for an end code.
        ended_ = begun && rules_.grammar == Grammar::OWords && !flow_->inSubprogram();
        return !begun;
    }

    /// Whether a code other than a motion code takes the line's axis words.
    static bool takesAxisWords(const GCodeBlock& block) {
        const auto has = [&](Effect effect) { return block.has(Group::OneShot, effect); };
        return has(Effect::Shift) || has(Effect::Preset) || has(Effect::SetWorkOffset) ||
               has(Effect::Home) || block.has(Group::LengthOffset, Effect::LengthOffsetGiven);
    }

    /// Refuses words that nothing on the line uses, and codes that cannot stand together.
    void checkWords(const GCodeBlock& block) {
        const bool calls = block.has(Group::Stop, Effect::Call);
        const bool setsOffset = block.has(Group::OneShot, Effect::SetWorkOffset);
        const bool takesTolerance =
            rules_.blendTakesTolerance && block.has(Group::PathMode, Effect::Blend);
        const CodeWord* motion = block.code(Group::Motion);
        const bool namesArc = motion != nullptr && (motion->effect == Effect::Clockwise ||
                                                    motion->effect == Effect::CounterClockwise);
        const bool isArc =
            (motion != nullptr ? namesArc : modes_.makesArcs()) && !takesAxisWords(block);
        const bool takesP = calls || setsOffset || takesTolerance ||
                            block.has(Group::OneShot, Effect::Dwell) ||
                            (isArc && rules_.grammar == Grammar::OWords);
        const bool takesH =
            block.has(Group::LengthOffset, Effect::LengthOffsetListed) || modes_.takesLoneH(block);
        const bool takesD = block.has(Group::SpindleMode, Effect::ConstantSurfaceSpeed);
        const bool takesPolar = !takesAxisWords(block);
        for (const auto& [word, used, letter] : {std::tuple{block.p, takesP, 'P'},
                                                 {block.q, takesTolerance, 'Q'},
                                                 {block.l, calls || setsOffset, 'L'},
                                                 {block.word('H'), takesH, 'H'},
                                                 {block.word('D'), takesD, 'D'},
                                                 {block.word('I'), isArc, 'I'},
                                                 {block.word('J'), isArc, 'J'},
                                                 {block.word('K'), isArc, 'K'},
                                                 {block.word('R'), isArc, 'R'},
                                                 {block.word('@'), takesPolar, '@'},
                                                 {block.word('^'), takesPolar, '^'}}) {
            // A passive code may have a P, a Q or an L of its own.
            const bool mayBePassives =
                block.unmodelled != 0 && (letter == 'P' || letter == 'Q' || letter == 'L');
            if (word && !used && !mayBePassives) {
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
            source_.doubt(say(
                "a passive G code may use the axis words on its line; give it a line of its own"));
        }
        const int callWords = 1 + (block.p ? 1 : 0) + (block.l ? 1 : 0);
        const bool jumps = calls || block.has(Group::Stop, Effect::Return);
        if (jumps && rules_.grammar == Grammar::OWords &&
            (block.words > callWords || !block.assignments.empty() || !blockStartsWithM_)) {
            source_.fail(say("M98 and M99 must start a line, and share it only with P and L"));
        }
    }

    /// On a lathe, T0101 is station 1 with offset 1.
    int stationOf(int word) {
        const bool packed = word >= 100 && rules_.toolWord != ToolWord::Prepares;
        if (packed && word / 100 != word % 100 && !source_.lists()) {
            source_.doubt(say("the tool is called with another tool's offset, which the job does "
                              "not describe; use its "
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
            modes_.setLoadedTool(nextTool_);
            if (source_.lists()) {
                source_.assume(
                    say("A tool change leaves the modes and the variables as they were."));
            } else {
                modes_.forget();
                variables_.noteToolChange();
            }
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
        control_.wait(byX ? modes_.dwellSecondsOf(block)
                          : block.p.value_or(0) * rules_.dwellSecondsPerP);
    }

    /// G28 and G30 go through the point that the line gives, and take the axes that it names home.
    void runHome(const GCodeBlock& block, const CodeWord& code) {
        if (block.code(Group::Motion) != nullptr && !block.has(Group::Motion, Effect::NoMotion) &&
            rules_.errorsAreKnown) {
            source_.fail(say("two codes on the line both use its axis words"));
        }
        if (!block.axes.any()) {
            if (rules_.bareHomeMovesAll) {
                homes_.goTo(code, control_.movingAxes(linearAxes | rotaryAxes));
            } else {
                source_.doubt(say("controls differ in which axes go home at a bare {}; name them",
                                  code.name()));
            }
            return;
        }

        const AxisWords words = modes_.lengthsOf(block);
        MoveRequest request{.incremental = modes_.incremental(),
                            .offset = offsets_.zero(words.named)};
        request.guessed = offsets_.guessed();
        const bool stays =
            (request.incremental || words.steps == words.named) && words.values.isZero(0);
        if (!stays || source_.lists()) {
            control_.stop();
            control_.move(words, request);
        }
        homes_.goTo(code, words.named);
    }

    bool capsSpeed(const GCodeBlock& block) const {
        return rules_.presetCapsSpeed && block.speed && block.has(Group::OneShot, Effect::Preset);
    }

    void runSpindleWords(const GCodeBlock& block) {
        if (capsSpeed(block)) {
            modes_.spindle().limitRpm(*block.speed);
        } else if (block.speed) {
            modes_.spindle().setSpeed(*block.speed);
        }
        if (block.has(Group::Spindle, Effect::HomeSpindle)) {
            const int axis = control_.machine().axisOf('C');
            homes_.lose(*block.code(Group::Spindle), axis < 0 ? 0 : 1U << axis);
        }
    }

    /// Runs G10, G52 or G92, which take the line's axis words for themselves.
    void runOffsetCode(const GCodeBlock& block, const CodeWord& code) {
        const bool namesMotion =
            block.code(Group::Motion) != nullptr && !block.has(Group::Motion, Effect::NoMotion);
        const bool clears =
            code.effect == Effect::Shift && block.axes.named == 0 && rules_.bareShiftClears;
        if (clears) {
            offsets_.clearShift();
            return;
        }
        if (capsSpeed(block) && !block.axes.any()) {
            return;
        }
        if (namesMotion || block.has(Group::LengthOffset, Effect::LengthOffsetGiven)) {
            source_.object(say("two codes on the line both use its axis words"));
        }
        if (!block.axes.any() && code.effect != Effect::SetWorkOffset) {
            source_.object(say("{} has no axis word", code.name()));
        }
        if (block.axes.steps != 0) {
            source_.failAtUnknown(code.name());
        }
        if (!rules_.errorsAreKnown && modes_.incremental()) {
            source_.object(say("{} stands under G91", code.name()));
        }

        if (code.effect == Effect::Shift) {
            offsets_.shiftBy(modes_.lengthsOf(block));
        } else if (code.effect == Effect::Preset) {
            offsets_.preset(modes_.lengthsOf(block));
        } else if (block.l == 2.0 && block.p && *block.p == std::floor(*block.p) && *block.p <= 6 &&
                   (*block.p > 0 || rules_.errorsAreKnown)) {
            offsets_.set(static_cast<int>(*block.p) - 1, modes_.lengthsOf(block));
        } else {
            source_.failAtUnknown(
                fmt::format("G10 L{} P{}", block.l.value_or(0), block.p.value_or(0)));
        }
    }

    void runCall(const GCodeBlock& block) {
        if (!block.p && !block.l && rules_.callsFiles) {
            flow_->callFile();
            return;
        }
        if (!block.p || *block.p > 1e8 || *block.p != std::floor(*block.p) ||
            block.l.value_or(1) > 9999) {
            source_.fail(say("M98 needs P, a program's number, and may have L, up to 9999"));
        }
        // Without L, digits before the last four count the repeats.
        const auto p = static_cast<int>(*block.p);
        const bool packed = !block.l && rules_.grammar == Grammar::Macros && p > 9999;
        flow_->callProgram(packed ? p % 10000 : p,
                           packed ? p / 10000 : static_cast<int>(block.l.value_or(1)));
    }

    void runStopCode(const GCodeBlock& block, Effect effect) {
        if (effect == Effect::Call) {
            runCall(block);
        } else if (effect == Effect::Return) {
            flow_->returnFromProgram();
        }
        ended_ = effect == Effect::End;
    }

    /// Runs all that comes before the line's move, in LinuxCNC's order. Returns whether its axis
    /// words are used up.
    bool runCodes(const GCodeBlock& block) {
        checkWords(block);
        // A control waits for an M code to finish, even with the tool in the cut.
        if (block.mCodes > 0 && !block.has(Group::Stop, Effect::Call) &&
            !block.has(Group::Stop, Effect::Return)) {
            control_.mayStop();
        }
        for (const auto& [name, value] : block.assignments) {
            variables_.assign(name, value);
        }
        if (block.tool || block.code(Group::ToolChange) != nullptr) {
            runToolWords(block);
        }
        for (int group = 0; group < static_cast<int>(Group::None); ++group) {
            if (const CodeWord* word = block.code(static_cast<Group>(group))) {
                modes_.set(*word, block);
            }
            if (static_cast<Group>(group) ==
                (rules_.feedPrecedesUnits ? Group::FeedMode : Group::Units)) {
                modes_.takeFeed(block);
            }
        }

        if (modes_.takesLoneH(block)) {
            modes_.set(*rules_.codeFor(Effect::LengthOffsetListed), block);
        }
        runSpindleWords(block);

        const CodeWord* once = block.code(Group::OneShot);
        switch (once == nullptr ? Effect::Passive : once->effect) {
        case Effect::Shift:
        case Effect::Preset:
        case Effect::SetWorkOffset:
            runOffsetCode(block, *once);
            return true;
        case Effect::Home:
            runHome(block, *once);
            return true;
        case Effect::StoreHome:
            homes_.store(*once);
            break;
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
        if (givesLength && (block.code(Group::Motion) != nullptr ||
                            block.has(Group::OneShot, Effect::MachineFrame))) {
            source_.fail(say("two codes on the line both use its axis words"));
        }
        return givesLength || (rules_.dwellTakesX && block.has(Group::OneShot, Effect::Dwell));
    }

    void runMove(const GCodeBlock& block) {
        AxisWords words = modes_.lengthsOf(block);
        MoveRequest request = modes_.requestFor(block);
        if (block.word('@') || block.word('^')) {
            addPolarWords(words, block, modes_, request.offset, source_, control_);
        }
        if (modes_.makesArcs() && request.motion != Motion::Rapid) {
            request.arc = arcOf(block, modes_, request.offset, source_, control_);
        }
        if (rules_.hasStepWords && (words.named & rotaryAxes) != 0 && modes_.spindle().turns()) {
            source_.giveUp(say("while the spindle runs, A or C may be a line's angle or a chamfer; "
                               "write the end point"));
        }
        offsets_.addLengthChange(words, request);
        control_.move(words, request);
    }

    void runBlock() {
        blockStartsWithM_ = source_.peek() == 'M';
        block_.read(source_, expressions_, control_);
        const GCodeBlock& block = block_;

        // Nearly every line of a long program is a motion code, axis words and a feed.
        const CodeWord* motion = block.code(Group::Motion);
        const int plainWords =
            (motion != nullptr ? 1 : 0) + std::popcount(block.axes.named) + (block.feed ? 1 : 0);
        bool wordsAreUsed = false;
        if (block.words > plainWords || !block.assignments.empty()) {
            wordsAreUsed = runCodes(block);
        } else {
            modes_.takeFeed(block);
            if (motion != nullptr) {
                modes_.set(*motion, block);
            }
        }

        if (!wordsAreUsed &&
            (block.axes.any() || block.hasArcWord() || block.word('@') || block.word('^'))) {
            runMove(block);
        } else if (!wordsAreUsed) {
            modes_.checkEmptyMove(block);
        }
        if (const CodeWord* stop = block.code(Group::Stop)) {
            runStopCode(block, stop->effect);
        }
    }

    Source& source_;
    Control& control_;
    const ControlRules& rules_;
    Variables variables_;
    Expressions expressions_;
    std::unique_ptr<GCodeFlow> flow_;
    WorkOffsets offsets_;
    GCodeModes modes_;
    Homes homes_;
    GCodeBlock block_;
    bool blockStartsWithM_ = false;
    int nextTool_ = unknownTool;
    bool ended_ = false;
};

} // namespace

void runGCode(Source& source, Control& control) {
    GCodeReader(source, control).run();
}

} // namespace facetcam
