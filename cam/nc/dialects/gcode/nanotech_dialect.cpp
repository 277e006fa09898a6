// The form of users' programs for the 650FG and 350FG; no manual was to be had.
#include "cam/machine/machine_keys.h"
#include "cam/nc/dialects/gcode/gcode_dialects.h"
#include "cam/nc/dialects/gcode/gcode_reader.h"
#include "cam/nc/dialects/gcode/gcode_words.h"
#include "cam/nc/writer/move_writer.h"
#include "core/base/message.h"

namespace facetcam {
namespace {

/// Those programs travel only at feed and name G01 once. They give a time on a line of its own,
/// which holds for all that follows.
class NanotechWriter : public MoveWriter {
public:
    explicit NanotechWriter(const WriterSetup& setup)
        : MoveWriter(setup),
          timesInSeconds_(machine.settings.text(keys::machine::inverseTime) == "seconds") {}

    void forgetModes() override {
        timed_.reset();
        rate_ = 0;
    }

private:
    void startMove(Move& move) override {
        if (move.motion == Motion::Rapid) {
            turnIntoFeed(move);
        }
        if (!timed_) {
            text.add("G01 ");
        }

        // F means another thing in the other mode, so it must be written again.
        const bool timed = move.motion != Motion::Feed;
        const bool changesMode = timed != timed_;
        timed_ = timed;
        if (changesMode) {
            rate_ = 0;
        }
        rotariesComeFirst = timed;

        if (timed && takesNewRate(timesInSeconds_ ? move.rate : 60 / move.rate)) {
            text.add("G93 F");
            text.addNumber(rate_, rateDecimals);
            text.endLine();
        } else if (changesMode) {
            text.add("G94 ");
        }
    }

    void endMove(const Move& move) override {
        if (move.motion == Motion::Feed && takesNewRate(move.rate)) {
            text.add(" F");
            text.addNumber(rate_, rateDecimals);
        }
        text.endLine();
    }

    /// Makes the rate the F in force, as it is written. Returns whether that is a change.
    bool takesNewRate(double rate) {
        // It is rounded to the six decimals of a rate, but never to zero.
        constexpr double stepsAUnit = 1e6;
        const double written = std::max(1.0, std::round(rate * stepsAUnit)) / stepsAUnit;
        const bool isNew = written != rate_;
        rate_ = written;
        return isNew;
    }

    bool timesInSeconds_;
    /// Whether G93 is in force; empty before the first move, and after a jump.
    std::optional<bool> timed_;
    /// The F in force, or 0.
    double rate_ = 0;
};

ControlRules nanotechRules() {
    std::vector<CodeWord> codes = commonCodesAnd({
        {'G', 610, Group::PathMode, Effect::ExactStop},
        {'G', 700, Group::Units, Effect::Inches},
        {'G', 710, Group::Units, Effect::Millimetres},
        {'G', 921, Group::OneShot, Effect::ClearShift},
        {'M', 800, Group::Spindle, Effect::HomeSpindle},
    });

    // No user's program shows these, so they are taken to mean what they do on an ISO control.
    for (CodeWord& word : codes) {
        const bool isOtherMotion = word.group == Group::Motion && word.effect != Effect::Linear;
        word.isUnconfirmed =
            isOtherMotion || word.group == Group::PathMode || word.group == Group::ToolChange;
    }

    // G63, G103 and G144 stand in users' programs, with nothing to say what they do.
    for (const int tenths : {630, 1030, 1440}) {
        codes.push_back({'G', tenths, Group::None, Effect::Unexplained});
    }
    // Mist on and off, and C as an axis or not.
    for (const int tenths : {260, 261, 262, 270, 280, 290, 780, 790}) {
        codes.push_back({'M', tenths, Group::None, Effect::Unexplained});
    }

    return {.grammar = Grammar::Macros,
            .codes = codes,
            .assumptions = {phrase("Codes and formulas mean what users' programs suggest. No "
                                   "manual confirms that for a Nanotech.")},
            .motion = {.spindleWraps = true},
            .deepestCall = 4,
            .toolWord = ToolWord::AppliesOffsets,
            .inverseTimeIsModal = true,
            .startsLinear = true,
            .dwellTakesX = true,
            .bareShiftClears = true,
            .callsFiles = true,
            .pathModeIsUnknown = true};
}

Evidence recogniseNanotech(const Clues& clues) {
    // On other lathes G70 and G71 are cycles, which name their blocks or their depth.
    const bool choosesUnit = clues.has(R"(^[^(;\n]*G7[01](?![\d.])(?![^(;\n]*[PQURW]))");

    // AeroScript has the same two codes.
    if (choosesUnit && clues.own().language != Language::AeroScript) {
        return Evidence::RareWords;
    }
    return Evidence::None;
}

} // namespace

Dialect nanotechDialect() {
    return {.name = "nanotech",
            .label = "Nanotech",
            .extension = "nc",
            .language = Language::GCode,
            .highestProgram = 9999,
            .makeWriter = makeWriterOf<NanotechWriter>,
            .run = runGCode,
            .recognise = recogniseNanotech,

            .assumes = {"work offset G54 and the tool's offsets give the machine frame",
                        "each G94 move stops exactly at its end, since no code for that is known"},
            .comment = "({text})",
            // G63 and G103 are unexplained. Every raster script has the one, and every slow-slide
            // program has both.
            .modes = "G71 G90 G18 G40 G63\nG52\nG54",
            .spiralModes = "G71 G90 G18 G40 G63 G103\nG52\nG54",
            .spindleAsAxis = "M78",
            .programEnd = "M30",
            .dwell = "G04 P{seconds:.3f}",
            .toolChange = "T{tool:02}{tool:02}",
            .rules = nanotechRules(),

            .variable = "#{n}",
            .firstVariable = 101,
            .brackets = "[]",
            // Its subprograms are files of their own, so a compact program keeps to loops.
            .loopStart = "WHILE[{counter} LT {count}] DO 1",
            .loopEnd = "END 1"};
}

} // namespace facetcam
