#include "base/message.h"
#include "reader/interpreters.h"
#include "reader/pmac_flow.h"

namespace facetcam {
namespace {

class PmacReader {
public:
    PmacReader(Source& source, Control& control)
        : source_(source), control_(control), expressions_(source), flow_(source, expressions_),
          feedTimeMs_(control.machine().settings.number("feed_time_ms")) {}

    void run() {
        flow_.findMain();
        while (!flow_.ended()) {
            if (!source_.atLineEnd()) {
                runWord();
                continue;
            }
            startMove();
            if (!source_.nextLine()) {
                source_.warn(say("the program stops without an end code; it may be cut short"));
                return;
            }
        }
        flow_.checkRest();
    }

private:
    /// A line's axis words make one move, with the modes that stand at its end.
    void startMove() {
        if (words_.named == 0) {
            return;
        }
        const bool onlyTurns = (words_.named & 0b111U) == 0;
        // F counts only along X, Y and Z, so a turn alone takes just its ramp time.
        const double seconds = std::max(moveMs_.value_or(0), rampMs_) / 1000;
        const Motion motion = rapid_                     ? Motion::Rapid
                              : !moveMs_ && !onlyTurns   ? Motion::Feed
                              : source_.comesNext("DWE") ? Motion::Timed
                                                         : Motion::Blended;
        control_.move(words_, incremental_, Axes::Zero(), motion, motion == Motion::Feed ? feed_ : seconds);
        words_ = {};
    }

    bool setMode() {
        if (source_.accept("LINEAR") || source_.accept("LIN")) {
            rapid_ = false;
        } else if (source_.accept("RAPID") || source_.accept("RPD")) {
            rapid_ = true;
        } else if (source_.accept("TM")) {
            moveMs_ = expressions_.operand();
        } else if (source_.accept("TA")) {
            rampMs_ = expressions_.operand();
        } else if (source_.accept("TS") || source_.accept("TD")) {
            expressions_.operand();
        } else if (!source_.accept("FRAX(X,Y,Z)") && !source_.accept("FRAX(X,Z)")) {
            return false;
        }
        return true;
    }

    void runSingleLetter(char letter) {
        const std::string_view word = source_.rest();
        source_.take();
        if (letter == 'F') {
            feed_ = expressions_.operand() * 60000 / feedTimeMs_;
            moveMs_.reset();
        } else if (letter == 'N' || letter == 'O') {
            source_.number();
            source_.accept(":");
        } else if (letter == 'T') {
            control_.selectTool(expressions_.whole());
        } else if ((letter == 'M' || letter == 'G') && source_.atDigit() &&
                   control_.isPassive(letter, source_.number())) {
            if (source_.accept("==") || source_.accept("=")) {
                expressions_.formula();
            }
        } else {
            source_.failAtUnknown(word);
        }
    }

    void runWord() {
        const char letter = source_.peek();
        const bool single = source_.peek(1) < 'A' || source_.peek(1) > 'Z';
        if (single && ((letter >= 'X' && letter <= 'Z') || (letter >= 'A' && letter <= 'C'))) {
            source_.take();
            control_.addWord(words_, letter, expressions_.operand());
        } else if (source_.rest().starts_with("DWE")) {
            startMove();
            source_.accept("DWE");
            source_.accept("LL");
            control_.dwell(expressions_.operand() / 1000);
        } else if (source_.accept(";")) {
            startMove();
        } else if (expressions_.atVariable()) {
            expressions_.runAssignment();
        } else if (flow_.atStatement()) {
            startMove();
            flow_.runStatement();
        } else if (single) {
            runSingleLetter(letter);
        } else if (const bool isIncremental = source_.accept("INC"); isIncremental || source_.accept("ABS")) {
            if (words_.named != 0) {
                source_.fail(say("ABS or INC follows an axis word on its line, so the move could be either"));
            }
            incremental_ = isIncremental;
        } else if (!setMode()) {
            source_.failAtUnknown(source_.rest());
        }
    }

    Source& source_;
    Control& control_;
    Expressions expressions_;
    PmacFlow flow_;
    double feedTimeMs_;
    AxisWords words_;
    bool rapid_ = false;
    bool incremental_ = false;
    double feed_ = 0;
    /// Set while TM, rather than F, times the moves.
    std::optional<double> moveMs_;
    /// The factory's setting.
    double rampMs_ = 100;
};

} // namespace

void runPmac(Source& source, Control& control) {
    PmacReader(source, control).run();
}

} // namespace facetcam
