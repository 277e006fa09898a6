#include "base/message.h"
#include "post/move_writer.h"

namespace facetcam {
namespace {

class GCodeWriter : public MoveWriter {
public:
    using MoveWriter::MoveWriter;

    void forgetModes() override {
        inverseTime_.reset();
        feed_ = 0;
    }

private:
    void startMove(Move& move) override {
        setPathMode(move);
        if (move.motion == Motion::Rapid) {
            text.add("G0 ");
            return;
        }
        if (const bool timed = move.motion != Motion::Feed; timed != inverseTime_) {
            text.add(timed ? "G93 " : "G94 ");
            inverseTime_ = timed;
        }
        text.add("G1 ");
    }

    void endMove(const Move& move) override {
        // Under G93 every move needs its F.
        const bool isFeed = move.motion == Motion::Feed;
        if (move.motion != Motion::Rapid && (!isFeed || move.rate != feed_)) {
            text.add(" F");
            addFitted(isFeed ? move.rate : 60 / move.rate, rateDecimals);
        }
        text.endLine();
        feed_ = isFeed ? move.rate : 0;
    }

    std::optional<bool> inverseTime_ = false;
    /// The F in force under G94, or 0.
    double feed_ = 0;
};

} // namespace

Dialect linuxCncDialect() {
    return {.name = "linuxcnc",
            .label = "LinuxCNC",
            .extension = "ngc",
            .language = Language::GCode,
            .highestProgram = 9999,
            .makeWriter = makeWriterOf<GCodeWriter>,
            .assumes = {"work offset G54 at the machine frame's zero, no other offset"},
            .comment = "({text})",
            // M2 resets neither diameter mode nor the shift of G52 and G92, which even outlasts a restart.
            .modes = "G21 G17 G40 G49 G54 G80 G90 G94\nG8 G92.1\n{stop}",
            .exactStop = "G61.1",
            // Q0 keeps the control from merging points.
            .blend = "G64 P0.000001 Q0.0",
            .programEnd = "M2",
            .dwell = "G4 P{seconds:.3f}",
            .toolChange = "T{tool} M6",
            .rules = linuxCncRules(),
            .variable = "#{n}",
            .firstVariable = 101,
            .brackets = "[]",
            .loopStart = "o{loop} while [{counter} LT {count}]",
            .loopEnd = "o{loop} endwhile",
            .subprogramStart = "o{sub} sub",
            .subprogramEnd = "o{sub} endsub",
            .call = "o{sub} call",
            .subprogramNumber = [](int, int index) { return index; }};
}

Dialect isoDialect() {
    return {.name = "iso",
            .label = phrase("ISO G-code"),
            .extension = "nc",
            .language = Language::GCode,
            .highestProgram = 9999,
            .makeWriter = makeWriterOf<GCodeWriter>,
            .assumes = {"work offset G54 at the machine frame's zero, no other offset",
                        "not lathe G-code system A, and X as a radius"},
            .comment = "({text})",
            .fileStart = "%\nO{program:04}",
            // Fanuc wants the unit in a block of its own, before the work offset is chosen.
            .modes = "G21\nG17 G40 G49 G54 G80 G90 G94\n{stop}",
            .exactStop = "G61",
            .blend = "G64",
            .programEnd = "M30",
            .fileEnd = "%",
            .dwell = "G4 X{seconds:.3f}",
            .toolChange = "T{tool} M6",
            .rules = isoRules(),
            .latheRules = isoLatheRules(),
            .variable = "#{n}",
            .firstVariable = 101,
            .brackets = "[]",
            .loopStart = "WHILE [{counter} LT {count}] DO1",
            .loopEnd = "END1",
            .subprogramStart = "O{sub:04}",
            .subprogramEnd = "M99",
            .call = "M98 P{sub}",
            .subprogramsFollow = true,
            .subprogramNumber = [](int program, int index) { return program + index; }};
}

} // namespace facetcam
