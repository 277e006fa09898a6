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

std::unique_ptr<MoveWriter> makeGCodeWriter(const WriterSetup& setup) {
    return makeWriterOf<GCodeWriter>(setup);
}

} // namespace facetcam
