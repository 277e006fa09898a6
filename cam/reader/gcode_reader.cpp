#include "base/message.h"
#include "reader/gcode_flow.h"
#include "reader/interpreters.h"
#include "reader/work_offsets.h"

namespace facetcam {
namespace {

class GCodeReader {
public:
    GCodeReader(Source& source, Control& control)
        : source_(source), control_(control), expressions_(source), flow_(source, expressions_),
          offsets_(source, control), linuxCnc_(source.dialect().name == "linuxcnc"),
          nanotech_(source.dialect().name == "nanotech") {}

    void run() {
        while (!ended_ && source_.nextLine()) {
            if (source_.accept("%")) {
                ended_ = control_.moveCount() > 0 && !flow_.inSubprogram();
            } else if (!source_.atLineEnd() && !flow_.runStatement()) {
                readBlock();
                runBlock();
            }
        }
        if (!ended_ && flow_.inSubprogram()) {
            source_.fail(say("the subprogram ends without a return"));
        }
        if (!ended_) {
            source_.warn(say("the program stops without an end code; it may be cut short"));
        }
    }

private:
    void readBlock() {
        const std::string_view unknown = block_.read(source_, expressions_, control_);
        if (unknown.empty()) {
            return;
        }
        // An arc's or a cycle's own code is the better reason.
        for (const int gCode : block_.gCodes) {
            setMode(gCode);
        }
        source_.failAtUnknown(unknown);
    }

    void refuseUnlessPassive(char letter, int tenths) {
        const auto& passive = source_.dialect().passiveCodes;
        const std::string name = fmt::format("{}{}", letter, tenths / 10.0);
        if (!control_.isPassive(letter, tenths / 10.0) &&
            std::find(passive.begin(), passive.end(), name) == passive.end()) {
            source_.failAtUnknown(name);
        }
        if (!control_.isPassive(letter, tenths / 10.0) && nanotech_) {
            source_.warn(say("{} is taken to move nothing, as in other users' programs; list it among the machine's "
                             "passive codes if that is so",
                             name));
        }
    }

    void setMode(int gCode) {

        switch (gCode) {
        case 0:
            motion_ = Motion::Rapid;
            break;
        case 10:
            motion_ = Motion::Feed;
            break;
        case 20:
        case 30:
            source_.fail(say("arcs (G2 and G3) are not followed; only straight moves are"));
        case 200:
            scale_ = 25.4;
            break;
        case 210:
            scale_ = 1;
            break;
        case 540:
        case 550:
        case 560:
        case 570:
        case 580:
        case 590:
            offsets_.select(gCode / 10 - 54);
            break;
        case 610:
        case 611:
            exactStop_ = true;
            break;
        case 640:
            exactStop_ = false;
            break;
        case 900:
            incremental_ = false;
            break;
        case 910:
            incremental_ = true;
            break;
        case 921:
        case 922:
            offsets_.clearShift();
            break;
        case 930:
        case 940:
            if (inverseTime_ != (gCode == 930)) {
                feed_ = 0;
            }
            inverseTime_ = gCode == 930;
            break;
        case 40:
        case 90:
        case 100:
        case 170:
        case 180:
        case 190:
        case 400:
        case 490:
        case 520:
        case 530:
        case 800:
        case 901:
        case 911:
        case 920:
        case 970:
            break;
        default:
            if (nanotech_ && (gCode == 700 || gCode == 710)) {
                scale_ = gCode == 700 ? 25.4 : 1;
            } else {
                refuseUnlessPassive('G', gCode);
            }
        }
    }

    void runMove(const GCodeBlock& block) {
        if (!motion_) {
            source_.fail(say("axis words come before any G0 or G1"));
        }
        const bool stops = exactStop_ || block.has(90);
        const Axes offset = block.has(530) ? Axes::Zero() : offsets_.zero();
        if (motion_ == Motion::Feed && inverseTime_) {
            // A Nanotech keeps its F from line to line.
            if (!(feed_ > 0) || (!block.feed && !nanotech_)) {
                source_.fail(say("under G93 every move needs its own F"));
            }
            const bool inSeconds = nanotech_ && control_.machine().settings.text("inverse_time") == "seconds";
            control_.move(block.axes, incremental_, offset, stops ? Motion::Timed : Motion::Blended,
                          inSeconds ? feed_ : 60 / feed_);
        } else {
            control_.move(block.axes, incremental_, offset, *motion_,
                          (block.axes.named & 0b111U) != 0 ? feed_ * feedScale_ : feed_);
        }
        if (stops) {
            control_.stop();
        }
    }

    void runMCode(const GCodeBlock& block, int mCode) {
        switch (mCode) {
        case 20:
        case 300:
            ended_ = true;
            break;
        case 60:
            control_.selectTool(nextTool_);
            break;
        case 0:
        case 10:
        case 50:
        case 70:
        case 80:
        case 90:
            break;
        case 980: {
            if (!block.p && nanotech_) {
                flow_.callFile();
                break;
            }
            if (!block.p || *block.p < 0 || *block.p > 1e8 || block.l.value_or(1) < 0 || block.l.value_or(1) > 9999) {
                source_.fail(say("M98 needs P, a program's number, and may have L, up to 9999"));
            }
            // Without L, digits before the last four count the repeats.
            const auto p = static_cast<int>(*block.p);
            const bool packed = !block.l && !linuxCnc_ && p > 9999;
            flow_.callProgram(packed ? p % 10000 : p, packed ? p / 10000 : static_cast<int>(block.l.value_or(1)));
            break;
        }
        case 990:
            if (block.p) {
                source_.failAtUnknown("M99 P");
            }
            flow_.returnFromProgram();
            break;
        default:
            refuseUnlessPassive('M', mCode);
        }
    }

    void runBlock() {
        GCodeBlock& block = block_;
        for (const auto& [name, value] : block.assignments) {
            expressions_.assign(name, value);
        }
        if (block.gCodes.size() > 1 && block.has(0) && block.has(10)) {
            source_.fail(say("{} is given twice", "G"));
        }
        for (const int gCode : block.gCodes) {
            setMode(gCode);
        }
        if (block.hasQ && !block.has(640)) {
            source_.failAtUnknown("Q");
        }
        if (block.feed) {
            feed_ = *block.feed;
            feedScale_ = scale_;
        }
        if (block.tool) {
            nextTool_ = static_cast<int>(std::clamp(*block.tool, 0.0, 1e6));
        }
        // Codes that act before the move, so that an unknown one stops the run first.
        const auto actsLast = [](int mCode) { return mCode == 20 || mCode == 300 || mCode == 980 || mCode == 990; };
        for (const int mCode : block.mCodes) {
            if (!actsLast(mCode)) {
                runMCode(block, mCode);
            }
        }
        if (block.has(40)) {
            if (block.axes.named > (linuxCnc_ ? 0U : 1U)) {
                source_.failAtUnknown("G4");
            }
            control_.dwell(block.axes.has(0) ? block.axes.values.x()
                                             : block.p.value_or(0) / (source_.dialect().name == "iso" ? 1000 : 1));
        } else {
            block.axes.values.head<3>() *= scale_;
            if (!offsets_.setFrom(block, incremental_) && block.axes.named != 0) {
                runMove(block);
            }
        }
        for (const int mCode : block.mCodes) {
            if (actsLast(mCode)) {
                runMCode(block, mCode);
            }
        }
    }

    Source& source_;
    Control& control_;
    Expressions expressions_;
    GCodeFlow flow_;
    WorkOffsets offsets_;
    bool linuxCnc_;
    bool nanotech_;
    GCodeBlock block_;
    // Users' Nanotech programs move with no G1.
    std::optional<Motion> motion_ = nanotech_ ? std::optional(Motion::Feed) : std::nullopt;
    double scale_ = 1;
    double feed_ = 0;
    double feedScale_ = 1;
    bool incremental_ = false;
    bool inverseTime_ = false;
    bool exactStop_ = false;
    bool ended_ = false;
    int nextTool_ = 0;
};

} // namespace

void runGCode(Source& source, Control& control) {
    GCodeReader(source, control).run();
}

} // namespace facetcam
