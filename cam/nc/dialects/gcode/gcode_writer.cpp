#include "cam/nc/dialects/gcode/gcode_writer.h"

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

        // Under G93, F gives a move's time. Under G94, it gives its speed.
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
            const double word = isFeed ? move.rate : 60 / move.rate;
            addFitted(word, rateDecimals);
        }
        text.endLine();
        feed_ = isFeed ? move.rate : 0;
    }

    /// Whether G93 is in force; empty where that is not known. A program's first modes set G94.
    std::optional<bool> inverseTime_ = false;
    /// The F in force under G94, or 0.
    double feed_ = 0;
};

} // namespace

std::unique_ptr<MoveWriter> makeGCodeWriter(const WriterSetup& setup) {
    return makeWriterOf<GCodeWriter>(setup);
}

} // namespace facetcam
