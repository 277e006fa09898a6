#include "base/message.h"
#include "reader/gcode_flow.h"
#include "reader/interpreters.h"

namespace facetcam {
namespace {

/// One line's words. G and M codes are counted in tenths, so G61.1 is 611.
struct Block {
    std::vector<int> gCodes;
    std::vector<int> mCodes;
    AxisWords axes;
    std::optional<double> feed, p, l, tool;
    bool hasQ = false;
    std::vector<std::pair<std::string, double>> assignments;

    bool has(int gCode) const { return std::find(gCodes.begin(), gCodes.end(), gCode) != gCodes.end(); }
};

class GCodeReader {
public:
    GCodeReader(Source& source, Control& control)
        : source_(source), control_(control), expressions_(source), flow_(source, expressions_),
          linuxCnc_(source.dialect().name == "linuxcnc") {
        workOffsets_[0] = Axes::Zero();
        for (int i = 1; i < 6; ++i) {
            const std::string key = fmt::format("work_offset.G{}", 54 + i);
            if (const Settings& machine = control.machine().settings; machine.has(key)) {
                workOffsets_[i] = axesOf(machine.vec3(key), Turns::Zero());
            }
        }
    }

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
    void once(std::optional<double>& word, char letter) {
        if (word) {
            source_.fail(say("{} is given twice", letter));
        }
        word = expressions_.operand();
    }

    int code(char letter) {
        const double number = expressions_.operand();
        if (number < 0 || number > 9999 || std::abs(number * 10 - std::round(number * 10)) > 1e-6) {
            source_.failAtUnknown(fmt::format("{}{}", letter, number));
        }
        return static_cast<int>(std::round(number * 10));
    }

    void readBlock() {
        Block& b = block_;
        b.gCodes.clear();
        b.mCodes.clear();
        b.assignments.clear();
        b.axes = {};
        b.feed = b.p = b.l = b.tool = std::nullopt;
        b.hasQ = false;
        while (!source_.atLineEnd()) {
            if (expressions_.atVariable()) {
                std::string name = expressions_.variableName();
                source_.expect("=");
                b.assignments.emplace_back(std::move(name), expressions_.formula());
                continue;
            }
            const std::string_view word = source_.rest();
            switch (const char letter = source_.take()) {
            case 'X':
            case 'Y':
            case 'Z':
            case 'A':
            case 'B':
            case 'C':
                control_.addWord(b.axes, letter, expressions_.operand());
                break;
            case 'G':
                b.gCodes.push_back(code(letter));
                break;
            case 'M':
                b.mCodes.push_back(code(letter));
                break;
            case 'F':
                once(b.feed, letter);
                break;
            case 'P':
                once(b.p, letter);
                break;
            case 'L':
                once(b.l, letter);
                break;
            case 'T':
                once(b.tool, letter);
                break;
            case 'Q':
                b.hasQ = true;
                [[fallthrough]];
            case 'S':
                expressions_.operand();
                break;
            case '/':
                source_.fail(say("whether this line runs depends on the control's block delete switch"));
            default:
                // An arc's or a cycle's own code is the better reason.
                for (const int gCode : b.gCodes) {
                    setMode(gCode);
                }
                source_.failAtUnknown(word);
            }
        }
    }

    void refuseUnlessPassive(char letter, int tenths) {
        const auto& passive = source_.dialect().passiveCodes;
        const std::string name = fmt::format("{}{}", letter, tenths / 10.0);
        if (!control_.isPassive(letter, tenths / 10.0) &&
            std::find(passive.begin(), passive.end(), name) == passive.end()) {
            source_.failAtUnknown(name);
        }
        if (!control_.isPassive(letter, tenths / 10.0) && source_.dialect().name == "nanotech") {
            source_.warn(say("{} is taken to move nothing, as in other users' programs; list it among the machine's "
                             "passive codes if that is so",
                             name));
        }
    }

    void selectWorkOffset(int index) {
        if (!workOffsets_[index]) {
            if (control_.moveCount() > 0) {
                source_.fail(
                    say("the machine file does not say where G{} lies; add it under [work_offset]", 54 + index));
            }
            source_.warn(say("G{} is taken to lie at the machine frame's zero", 54 + index));
            workOffsets_[index] = Axes::Zero();
        }
        workOffset_ = index;
    }

    void setMode(int gCode) {
        const bool nanotech = source_.dialect().name == "nanotech";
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
            selectWorkOffset(gCode / 10 - 54);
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
            shift_.setZero();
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
            if (nanotech && (gCode == 700 || gCode == 710)) {
                scale_ = gCode == 700 ? 25.4 : 1;
            } else {
                refuseUnlessPassive('G', gCode);
            }
        }
    }

    /// Returns whether the block's axis words set an offset, rather than a move.
    bool setOffsets(const Block& b) {
        const auto copyWords = [&](Axes& into, const Axes& values) {
            for (int i = 0; i < 5; ++i) {
                if (b.axes.has(i)) {
                    into[i] = values[i];
                }
            }
        };
        if (b.has(520)) {
            copyWords(shift_, b.axes.values);
        } else if (b.has(920)) {
            if (control_.moveCount() == 0) {
                source_.fail(say("G92 at an unknown position leaves the program's zero unknown"));
            }
            copyWords(shift_, control_.position() - *workOffsets_[workOffset_] - b.axes.values);
        } else if (b.has(100)) {
            if (b.l != 2.0 || !b.p || *b.p < 1 || *b.p > 6 || incremental_) {
                source_.failAtUnknown("G10");
            }
            auto& offset = workOffsets_[static_cast<int>(*b.p) - 1];
            if (!offset) {
                offset = Axes::Zero();
            }
            copyWords(*offset, b.axes.values);
        } else {
            return false;
        }
        return true;
    }

    void runMove(const Block& b) {
        if (!motion_) {
            source_.fail(say("axis words come before any G0 or G1"));
        }
        const bool stops = exactStop_ || b.has(90);
        const Axes offset = b.has(530) ? Axes::Zero() : Axes(*workOffsets_[workOffset_] + shift_);
        if (motion_ == Motion::Feed && inverseTime_) {
            const bool modalSeconds = source_.dialect().name == "nanotech";
            if (!(feed_ > 0) || (!b.feed && !modalSeconds)) {
                source_.fail(say("under G93 every move needs its own F"));
            }
            const bool inSeconds = modalSeconds && control_.machine().settings.text("inverse_time") == "seconds";
            control_.move(b.axes, incremental_, offset, stops ? Motion::Timed : Motion::Blended,
                          inSeconds ? feed_ : 60 / feed_);
        } else {
            control_.move(b.axes, incremental_, offset, *motion_,
                          (b.axes.named & 0b111U) != 0 ? feed_ * feedScale_ : feed_);
        }
        if (stops) {
            control_.stop();
        }
    }

    void runMCode(const Block& b, int mCode) {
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
            if (!b.p && source_.dialect().name == "nanotech") {
                flow_.callFile();
                break;
            }
            if (!b.p || *b.p < 0 || *b.p > 1e8 || b.l.value_or(1) < 0 || b.l.value_or(1) > 9999) {
                source_.fail(say("M98 needs P, a program's number, and may have L, up to 9999"));
            }
            // Without L, digits before the last four count the repeats.
            const auto p = static_cast<int>(*b.p);
            const bool packed = !b.l && !linuxCnc_ && p > 9999;
            flow_.callProgram(packed ? p % 10000 : p, packed ? p / 10000 : static_cast<int>(b.l.value_or(1)));
            break;
        }
        case 990:
            if (b.p) {
                source_.failAtUnknown("M99 P");
            }
            flow_.returnFromProgram();
            break;
        default:
            refuseUnlessPassive('M', mCode);
        }
    }

    void runBlock() {
        Block& b = block_;
        for (const auto& [name, value] : b.assignments) {
            expressions_.assign(name, value);
        }
        if (b.gCodes.size() > 1 && b.has(0) && b.has(10)) {
            source_.fail(say("{} is given twice", "G"));
        }
        for (const int gCode : b.gCodes) {
            setMode(gCode);
        }
        if (b.hasQ && !b.has(640)) {
            source_.failAtUnknown("Q");
        }
        if (b.feed) {
            feed_ = *b.feed;
            feedScale_ = scale_;
        }
        if (b.tool) {
            nextTool_ = static_cast<int>(std::clamp(*b.tool, 0.0, 1e6));
        }
        // Codes that act before the move, so that an unknown one stops the run first.
        const auto actsLast = [](int mCode) { return mCode == 20 || mCode == 300 || mCode == 980 || mCode == 990; };
        for (const int mCode : b.mCodes) {
            if (!actsLast(mCode)) {
                runMCode(b, mCode);
            }
        }
        if (b.has(40)) {
            if (b.axes.named > (linuxCnc_ ? 0U : 1U)) {
                source_.failAtUnknown("G4");
            }
            control_.dwell(b.axes.has(0) ? b.axes.values.x()
                                         : b.p.value_or(0) / (source_.dialect().name == "iso" ? 1000 : 1));
        } else {
            b.axes.values.head<3>() *= scale_;
            if (!setOffsets(b) && b.axes.named != 0) {
                runMove(b);
            }
        }
        for (const int mCode : b.mCodes) {
            if (actsLast(mCode)) {
                runMCode(b, mCode);
            }
        }
    }

    Source& source_;
    Control& control_;
    Expressions expressions_;
    GCodeFlow flow_;
    bool linuxCnc_;
    Block block_;
    // Users' Nanotech programs move with no G1.
    std::optional<Motion> motion_ = source_.dialect().name == "nanotech" ? std::optional(Motion::Feed) : std::nullopt;
    double scale_ = 1;
    double feed_ = 0;
    double feedScale_ = 1;
    bool incremental_ = false;
    bool inverseTime_ = false;
    bool exactStop_ = false;
    bool ended_ = false;
    int nextTool_ = 0;
    std::array<std::optional<Axes>, 6> workOffsets_;
    int workOffset_ = 0;
    /// From G52 or G92.
    Axes shift_ = Axes::Zero();
};

} // namespace

void runGCode(Source& source, Control& control) {
    GCodeReader(source, control).run();
}

} // namespace facetcam
