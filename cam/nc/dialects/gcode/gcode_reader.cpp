// The interpreter of every G-code dialect. A line is either a flow statement or a block, which is
// read whole and then run: its codes first, then its move, then its stop code.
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

std::unique_ptr<GCodeFlow> makeGCodeFlow(Source& source, Variables& variables,
                                         Expressions& expressions) {
    if (source.rules().grammar == Grammar::OWords) {
        return makeOWordFlow(source, variables, expressions);
    }
    return makeMacroFlow(source, variables, expressions);
}

class GCodeReader {
public:
    GCodeReader(Source& source, Control& control)
        : source_(source), control_(control), rules_(source.rules()), variables_(source),
          expressions_(source, variables_), flow_(makeGCodeFlow(source, variables_, expressions_)),
          offsets_(source, control), modes_(source, control, offsets_), homes_(source, control) {
        if (rules_.hasModelLimits) {
            block_.mostDigits =
                static_cast<int>(control.machine().settings.numberOr(keys::machine::wordDigits, 0));
        }

        variables_.positionOf = [this](int axis) -> std::optional<double> {
            if (!control_.knows(axis)) {
                return std::nullopt;
            }
            const double fromZero = (control_.position() - offsets_.zero(1U << axis))[axis];
            return fromZero / modes_.scale();
        };
    }

    void run() {
        bool begun = false;
        bool inPercents = false;
        while (!ended_ && source_.nextLine()) {
            if (source_.peek() == '%') {
                if (!readPercent(begun, inPercents)) {
                    break;
                }
            } else if (!source_.atLineEnd() && !flow_->runStatement()) {
                runBlock();
            }
            begun = begun || lineBeginsProgram();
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
    /// A comment counts as a start for LinuxCNC, and not for the others.
    bool lineBeginsProgram() const {
        if (rules_.grammar == Grammar::OWords) {
            return !trimmed(source_.raw()).empty();
        }
        return source_.hasCode();
    }

    /// Reads a %, which may stand before and after a program. Returns whether the text goes on.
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

    /// Whether the line has G0, G1, G2 or G3. LinuxCNC's G80 is of their group, but moves nothing.
    static bool namesMotion(const GCodeBlock& block) {
        return block.code(Group::Motion) != nullptr && !block.has(Group::Motion, Effect::NoMotion);
    }

    /// Whether the line's move is an arc, by its own code or else by the mode in force.
    bool movesByArc(const GCodeBlock& block) const {
        if (takesAxisWords(block)) {
            return false;
        }
        if (const CodeWord* motion = block.code(Group::Motion)) {
            return motion->effect == Effect::Clockwise ||
                   motion->effect == Effect::CounterClockwise;
        }
        return modes_.makesArcs();
    }

    /// Refuses words that nothing on the line uses.
    void checkWordsAreUsed(const GCodeBlock& block) {
        const bool calls = block.has(Group::Stop, Effect::Call);
        const bool setsOffset = block.has(Group::OneShot, Effect::SetWorkOffset);
        const bool takesTolerance =
            rules_.blendTakesTolerance && block.has(Group::PathMode, Effect::Blend);
        const bool isArc = movesByArc(block);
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
    }

    /// Objects to codes and words that cannot stand together.
    void checkCompany(const GCodeBlock& block) {
        // LinuxCNC takes four. Other controls are trusted with only one.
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

        const int callWords = 1 + int{block.p.has_value()} + int{block.l.has_value()};
        const bool jumps =
            block.has(Group::Stop, Effect::Call) || block.has(Group::Stop, Effect::Return);
        if (jumps && rules_.grammar == Grammar::OWords &&
            (block.words > callWords || !block.assignments.empty() || !blockStartsWithM_)) {
            source_.fail(say("M98 and M99 must start a line, and share it only with P and L"));
        }
    }

    /// On a lathe, T0101 is station 1 with offset 1.
    int stationOf(int word) {
        const bool packed = word >= 100 && rules_.toolWord != ToolWord::Prepares;
        if (!packed) {
            return word;
        }

        const int station = word / 100;
        const int offset = word % 100;
        if (station != offset && !source_.lists()) {
            source_.doubt(say("the tool is called with another tool's offset, which the job does "
                              "not describe; use its own"));
        }
        return station;
    }

    /// The builder's routine may change any mode or variable, so a proof trusts none after it.
    void changeTool(bool hasM6) {
        // A bare T turns a lathe's turret. On a mill it may or may not change the tool.
        const bool isCertain = hasM6 || control_.machine().isLathe();
        control_.changeTool(isCertain ? nextTool_ : unknownTool);
        modes_.setLoadedTool(nextTool_);

        if (source_.lists()) {
            source_.assume(say("A tool change leaves the modes and the variables as they were."));
        } else {
            modes_.forget();
            variables_.noteToolChange();
        }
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
            changeTool(changes);
        }
    }

    /// G4. Its time is P or, on some controls, a lone X.
    void runDwell(const GCodeBlock& block) {
        constexpr unsigned onlyX = 1;
        if (rules_.dwellTakesX && block.axes.named == onlyX && !block.p) {
            control_.stop();
            control_.wait(modes_.dwellSecondsOf(block));
            return;
        }

        if (!block.p) {
            source_.object(say("G4 has no time"));
        } else if (rules_.dwellTakesX && block.axes.named != 0) {
            source_.failAtUnknown("G4");
        } else if (block.pHasPoint && rules_.dwellSecondsPerP != 1) {
            source_.object(say("a dwell in milliseconds has a point"));
        }
        control_.stop();
        control_.wait(block.p.value_or(0) * rules_.dwellSecondsPerP);
    }

    /// G28 and G30 go through the point that the line gives, and take the axes that it names home.
    void runHome(const GCodeBlock& block, const CodeWord& code) {
        if (namesMotion(block) && rules_.errorsAreKnown) {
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

        // A step of zero, as in G91 G28 Z0, sends an axis straight home.
        const bool stays =
            (request.incremental || words.steps == words.named) && words.values.isZero(0);
        if (!stays || source_.lists()) {
            control_.stop();
            control_.move(words, request);
        }
        homes_.goTo(code, words.named);
    }

    /// Whether the line's S is the spindle's top speed, as in G92 S or a lathe's G50 S.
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

    /// G10 L2, whose P1 to P6 are G54 to G59. LinuxCNC's P0 is the one selected.
    void setWorkOffset(const GCodeBlock& block) {
        const bool namesOffset = block.p && *block.p == std::floor(*block.p) &&
                                 *block.p <= WorkOffsets::codeCount &&
                                 (*block.p > 0 || rules_.errorsAreKnown);
        if (block.l != 2.0 || !namesOffset) {
            source_.failAtUnknown(
                fmt::format("G10 L{} P{}", block.l.value_or(0), block.p.value_or(0)));
        }
        offsets_.set(static_cast<int>(*block.p) - 1, modes_.lengthsOf(block));
    }

    /// Runs G10, G52 or G92, which take the line's axis words for themselves.
    void runOffsetCode(const GCodeBlock& block, const CodeWord& code) {
        const bool clears =
            code.effect == Effect::Shift && block.axes.named == 0 && rules_.bareShiftClears;
        if (clears) {
            offsets_.clearShift();
            return;
        }
        if (capsSpeed(block) && !block.axes.any()) {
            return;
        }

        if (namesMotion(block) || block.has(Group::LengthOffset, Effect::LengthOffsetGiven)) {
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
        } else {
            setWorkOffset(block);
        }
    }

    /// M98, which calls a numbered program or, on some controls, a file.
    void runCall(const GCodeBlock& block) {
        if (!block.p && !block.l && rules_.callsFiles) {
            flow_->callFile();
            return;
        }

        constexpr double highestP = 1e8;
        constexpr double mostRepeats = 9999;
        const bool namesProgram =
            block.p && !(*block.p > highestP) && *block.p == std::floor(*block.p);
        if (!namesProgram || block.l.value_or(1) > mostRepeats) {
            source_.fail(say("M98 needs P, a program's number, and may have L, up to 9999"));
        }

        // Without L, digits before the last four count the repeats.
        constexpr int oneRepeat = 10000;
        const auto p = static_cast<int>(*block.p);
        if (!block.l && rules_.grammar == Grammar::Macros && p >= oneRepeat) {
            flow_->callProgram(p % oneRepeat, p / oneRepeat);
        } else {
            flow_->callProgram(p, static_cast<int>(block.l.value_or(1)));
        }
    }

    void runStopCode(const GCodeBlock& block, Effect effect) {
        if (effect == Effect::Call) {
            runCall(block);
        } else if (effect == Effect::Return) {
            flow_->returnFromProgram();
        }
        ended_ = effect == Effect::End;
    }

    /// Sets the line's modes in the order of their groups, and takes F at its place among them.
    void setModes(const GCodeBlock& block) {
        const Group beforeFeed = rules_.feedPrecedesUnits ? Group::FeedMode : Group::Units;
        for (int index = 0; index < static_cast<int>(Group::None); ++index) {
            const auto group = static_cast<Group>(index);
            if (const CodeWord* word = block.code(group)) {
                modes_.set(*word, block);
            }
            if (group == beforeFeed) {
                modes_.takeFeed(block);
            }
        }

        if (modes_.takesLoneH(block)) {
            modes_.set(*rules_.codeFor(Effect::LengthOffsetListed), block);
        }
    }

    /// Runs all that comes before the line's move, in LinuxCNC's order. Returns whether its axis
    /// words are used up.
    bool runCodes(const GCodeBlock& block) {
        checkWordsAreUsed(block);
        checkCompany(block);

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
        setModes(block);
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

        // LinuxCNC's G43.1 takes the axis words as the tool's offset.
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
            int{motion != nullptr} + std::popcount(block.axes.named) + int{block.feed.has_value()};
        bool wordsAreUsed = false;
        if (block.words > plainWords || !block.assignments.empty()) {
            wordsAreUsed = runCodes(block);
        } else {
            modes_.takeFeed(block);
            if (motion != nullptr) {
                modes_.set(*motion, block);
            }
        }

        if (!wordsAreUsed) {
            if (block.axes.any() || block.hasArcWord() || block.word('@') || block.word('^')) {
                runMove(block);
            } else {
                modes_.checkEmptyMove(block);
            }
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
    /// That of the last T word, which an M6 loads.
    int nextTool_ = unknownTool;
    bool ended_ = false;
};

} // namespace

void runGCode(Source& source, Control& control) {
    GCodeReader(source, control).run();
}

} // namespace facetcam
