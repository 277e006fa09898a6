// The form of users' programs for the 650FG and 350FG; no manual was to be had.
#include "post/move_writer.h"

namespace facetcam {
namespace {

/// Those programs travel only at feed, name G01 once, and give a time on a line of its own, for all that follows.
class NanotechWriter : public MoveWriter {
public:
    explicit NanotechWriter(const WriterSetup& setup)
        : MoveWriter(setup), timesInSeconds_(machine.settings.text("inverse_time") == "seconds") {}

    void forgetModes() override {
        timed_.reset();
        rate_ = 0;
    }

private:
    void startMove(Move& move) override {
        if (move.motion == Motion::Rapid) {
            turnIntoFeed(move);
        }
        const bool timed = move.motion != Motion::Feed;
        if (!timed_) {
            text.add("G01 ");
        }
        const bool changesMode = timed != std::exchange(timed_, timed);
        rate_ = changesMode ? 0 : rate_;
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

    /// Returns whether it would be written otherwise than the F in force.
    bool takesNewRate(double rate) {
        const double written = std::max(1.0, std::round(rate * 1e6)) / 1e6;
        return written != std::exchange(rate_, written);
    }

    bool timesInSeconds_;
    std::optional<bool> timed_;
    double rate_ = 0;
};

} // namespace

Dialect nanotechDialect() {
    return {.name = "nanotech",
            .label = "Nanotech",
            .extension = "nc",
            .language = Language::GCode,
            .highestProgram = 9999,
            .makeWriter = makeWriterOf<NanotechWriter>,
            .assumes = {"work offset G54 and the tool's offsets give the machine frame",
                        "each G94 move stops exactly at its end, since no code for that is known"},
            .comment = "({text})",
            // G63 and G103 are unexplained. Every raster script has the one, and every slow-slide program has both.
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
