#include "cam/nc/dialects/pmac/pmac_reader.h"

#include "cam/machine/machine_keys.h"
#include "cam/nc/dialects/pmac/pmac_circles.h"
#include "cam/nc/dialects/pmac/pmac_flow.h"
#include "cam/nc/dialects/pmac/pmac_spelling.h"
#include "core/base/message.h"

#include <QRegularExpression>

namespace facetcam {
namespace {

/// A mode is empty until the program or the machine file sets it. Times are in ms.
struct PmacModes {
    std::optional<bool> rapid;
    std::optional<bool> incremental;
    /// The axes, as bits, that F counts along.
    std::optional<unsigned> feedAxes;
    std::optional<double> accelerationTime;
    std::optional<double> curveTime;
    /// Only a Power PMAC has one of its own.
    std::optional<double> decelerationTime;
    /// Whichever of F, in mm/min, and TM came last.
    std::optional<double> rate;
    bool timed = false;
};

class PmacReader {
public:
    PmacReader(Source& source, Control& control)
        : source_(source), control_(control), variables_(source), expressions_(source, variables_),
          flow_(source, variables_, expressions_), circles_(source, control, expressions_),
          power_(source.rules().grammar == Grammar::PowerPmac),
          feedTimeMs_(control.machine().settings.number(keys::machine::feedTimeMs)) {
        takeStartModes();
        // A move with neither F nor TM is an error, not a doubt.
        modes_.rate = 0;
    }

    void run() {
        while (!flow_.ended()) {
            if (!source_.atLineEnd()) {
                runWord();
                continue;
            }
            startMove();
            // The download has noted a missing end.
            if (!source_.nextLine()) {
                return;
            }
        }
        if (flow_.mayHaveSkippedLines()) {
            checkPmacSpelling(source_);
        }
    }

private:
    void takeStartModes() {
        static const QRegularExpression modeWord(
            R"(\b(?:(ABS|INC|LINEAR|RAPID)\b|(TA|TS)(\d+(?:\.\d+)?)|FRAX\((.*?)\)))");
        const QString declared = control_.startModes();
        for (const auto& match : modeWord.globalMatch(declared)) {
            if (const QString word = match.captured(1); word == "ABS" || word == "INC") {
                modes_.incremental = word == "INC";
            } else if (!word.isEmpty()) {
                modes_.rapid = word == "RAPID";
            } else if (match.hasCaptured(2)) {
                (match.captured(2) == "TA" ? modes_.accelerationTime : modes_.curveTime) =
                    match.captured(3).toDouble();
            } else {
                modes_.feedAxes = axesIn(match.captured(4).remove(' ').toStdString());
            }
            source_.assume(say("The modes that the machine file declares hold at the start and "
                               "after a tool change."));
        }
    }

    /// From a list such as `X,Y,Z`.
    unsigned axesIn(const std::string& list) const {
        AxisWords axes;
        for (std::size_t i = 0; i <= list.size(); i += 2) {
            if (std::string_view("XYZABC").find(list[i]) == std::string_view::npos ||
                (i + 1 < list.size() && list[i + 1] != ',')) {
                source_.failAtUnknown("(" + list + ")");
            }
            control_.addWord(axes, list[i], 0);
        }
        return axes.named;
    }

    /// Sets the request's blend and ramp, and returns the seconds that a change of speed takes.
    double takeRamp(MoveRequest& request) {
        constexpr double factoryMs = 100;
        const double acceleration =
            control_.need(modes_.accelerationTime, factoryMs, phrase("the ramp time"),
                          source_.lists() ? "TA100" : "TA");
        const double curve =
            control_.need(modes_.curveTime, 0.0, phrase("the S-curve time"), "TS0");
        const double deceleration = modes_.decelerationTime.value_or(acceleration);
        const double shorter = std::max(std::min(acceleration, deceleration), 2 * curve);
        if (shorter == 0) {
            source_.fail(
                say("TA and TS are both zero, which leaves the control no time to change speed"));
        }
        const double longer = std::max({acceleration, deceleration, 2 * curve}) / 1000;
        request.blend = Blend{.seconds = longer};
        // An S-curve packs the change of speed into less of the ramp.
        request.ramp = (shorter - curve) / 1000;
        request.rampSeconds = (shorter / 1000 + longer) / 2;
        return longer;
    }

    void timeMove(MoveRequest& request) {
        const double ramp = takeRamp(request);
        const double rate =
            control_.need(modes_.rate, rateBeforeToolChange_, phrase("the feed"), "F");
        if (!modes_.timed && !(rate > 0)) {
            source_.fail(say("the move has no feed"));
        }
        double seconds = rate / 1000;
        if (!modes_.timed) {
            const unsigned counted = control_.need(modes_.feedAxes, linearAxes,
                                                   phrase("what F counts along"), "FRAX(X,Y,Z)");
            if (!std::exchange(feedTimeIsNoted_, true)) {
                source_.assume(say("The feed time unit (Isx90, Coord[x].FeedTime) is {} ms.",
                                   numberText(feedTimeMs_)));
            }
            if ((counted & words_.named & rotaryAxes) != 0) {
                source_.doubt(say("F would count degrees as lengths here; time the move with TM, "
                                  "or leave the rotary out "
                                  "of FRAX"));
            }
            const Vec3 step = linearStep(request.incremental);
            const Vec3 along =
                step.cwiseProduct(Vec3(counted & 1U, counted >> 1U & 1U, counted >> 2U & 1U));
            if (const auto& arc = request.arc;
                arc &&
                (along != step || (~counted & (1U << arc->plane[0] | 1U << arc->plane[1])) != 0)) {
                source_.giveUp(
                    say("F does not count along every axis of this circle; name them in FRAX"));
            }
            if (along == step &&
                (!step.isZero(0) || request.arc || (words_.named & rotaryAxes) == 0)) {
                request.motion = Motion::Feed;
                request.rate = rate;
                return;
            }
            // The other axes take the same time, which for a turn alone is just the ramp's.
            seconds = 60 * along.norm() / rate;
        }
        request.motion = source_.comesNext("DWE") ? Motion::Timed : Motion::Blended;
        request.rate = std::max(seconds, ramp);
        if (request.motion == Motion::Blended) {
            checkSegments(request.rate);
        }
    }

    void checkSegments(double moveSeconds) {
        const std::optional<double>& segment = control_.machine().segmentSeconds;
        if (segment >= moveSeconds) {
            source_.doubt(say(
                "the move is no longer than a segment, so the control may smooth it away or abort; "
                "shorten the segments, or lengthen the moves"));
        }
        if (segment != 0.0 && !std::exchange(segmentsAreNoted_, true)) {
            source_.assume(say("Segmentation is on, with lookahead, and both a segment and the "
                               "real-time interrupt's "
                               "period are shorter than the shortest move."));
        }
    }

    Vec3 linearStep(bool incremental) const {
        Vec3 step = Vec3::Zero();
        for (int i = 0; i < 3; ++i) {
            if (words_.has(i)) {
                step[i] = words_.values[i] - (incremental ? 0 : control_.position()[i]);
            }
        }
        return step;
    }

    /// A line's axis words make one move, with the modes that stand at its end.
    void startMove() {
        if (!words_.any() && !circles_.hasWords()) {
            return;
        }
        MoveRequest request{.incremental = control_.need(modes_.incremental, false,
                                                         phrase("the distance mode"), "ABS"),
                            .arc = circles_.takeArc()};
        const bool seemsRapid = !(modes_.rate > 0.0);
        if (control_.need(modes_.rapid, seemsRapid, phrase("the kind of move"),
                          seemsRapid && source_.lists() ? "RAPID" : "LINEAR")) {
            control_.stop();
        } else {
            timeMove(request);
        }
        control_.move(std::exchange(words_, {}), request);
    }

    double milliseconds() {
        const double value = expressions_.operand();
        if (value < 0) {
            source_.fail(say("a time cannot be negative"));
        }
        return value;
    }

    /// A Turbo PMAC rounds its ramps to whole milliseconds.
    double rampTime() { return power_ ? milliseconds() : std::round(milliseconds()); }

    /// A word that governs the whole move must come before its axis words.
    void setBeforeAxes(std::optional<bool>& mode, bool value) const {
        if (words_.named != 0) {
            source_.fail(
                say("a mode follows an axis word on its line, so the move could be either"));
        }
        mode = value;
    }

    /// A list of axes is followed where it leaves all of them in one mode.
    void setDistanceMode(bool incremental) {
        if (source_.accept("(")) {
            const std::string list = source_.until(')');
            if (control_.movingAxes(~axesIn(list)) != 0 && modes_.incremental != incremental) {
                source_.giveUp(say("ABS or INC is set for only some of the axes; set it for all"));
            }
        }
        setBeforeAxes(modes_.incremental, incremental);
    }

    bool setMode() {
        if (circles_.acceptSetting()) {
            return true;
        }
        if (circles_.acceptMode()) {
            setBeforeAxes(modes_.rapid, false);
        } else if (source_.accept("TM")) {
            modes_.rate = milliseconds();
            modes_.timed = true;
        } else if (source_.accept("TA")) {
            modes_.accelerationTime = rampTime();
            modes_.decelerationTime.reset();
        } else if (source_.accept("TS")) {
            modes_.curveTime = rampTime();
        } else if (power_ && source_.accept("TD")) {
            modes_.decelerationTime = rampTime();
        } else if (source_.accept("LINEAR") || (!power_ && source_.accept("LIN"))) {
            setBeforeAxes(modes_.rapid, false);
            circles_.leaveMode();
        } else if (source_.accept("RAPID") || (!power_ && source_.accept("RPD"))) {
            setBeforeAxes(modes_.rapid, true);
            circles_.leaveMode();
        } else if (source_.accept("ABS")) {
            setDistanceMode(false);
        } else if (source_.accept("INC")) {
            setDistanceMode(true);
        } else if (source_.accept("FRAX(")) {
            modes_.feedAxes = axesIn(source_.until(')'));
        } else {
            return false;
        }
        return true;
    }

    void changeTool() {
        startMove();
        control_.changeTool(expressions_.whole());
        if (source_.lists()) {
            source_.assume(say("A tool change leaves the modes and the variables as they were."));
            return;
        }
        circles_.forgetModes();
        rateBeforeToolChange_ = modes_.rate.value_or(rateBeforeToolChange_);
        modes_ = {.timed = modes_.timed};
        variables_.noteToolChange();
        takeStartModes();
    }

    void runSingleLetter(char letter) {
        const std::string_view word = source_.rest();
        source_.take();
        if (letter == 'F') {
            modes_.rate = expressions_.operand() * 60000 / feedTimeMs_;
            modes_.timed = false;
        } else if (letter == 'N' || (letter == 'O' && !power_)) {
            expressions_.whole();
            if (power_) {
                source_.accept(":");
            }
        } else if ((letter >= 'I' && letter <= 'K') || letter == 'R') {
            circles_.readWord(letter);
        } else if (letter == 'S' && !power_) {
            // It only hands its value to the builder's programs.
            variables_.assign({'Q', 127}, expressions_.operand());
        } else if (letter == 'T') {
            changeTool();
        } else if ((letter == 'M' || letter == 'G') && source_.atDigit() &&
                   control_.passesAsPassive(letter, source_.number())) {
            if (source_.accept("==") || source_.accept("=")) {
                expressions_.formula();
            } else {
                control_.mayStop();
            }
        } else {
            source_.failAtUnknown(word);
        }
    }

    /// Runs DWELL, which ends a blend, or DELAY, which does not.
    bool runWait() {
        const bool stops = source_.rest().starts_with(power_ ? "DWELL" : "DWE");
        if (!stops && !source_.rest().starts_with("DELAY")) {
            return false;
        }
        startMove();
        if (stops) {
            control_.stop();
        }
        if (!source_.accept("DWELL") && !source_.accept("DWE")) {
            source_.accept("DELAY");
        }
        control_.wait(expressions_.operand() / 1000);
        return true;
    }

    void runWord() {
        const char letter = source_.peek();
        const bool single = source_.peek(1) < 'A' || source_.peek(1) > 'Z';
        if (single && ((letter >= 'X' && letter <= 'Z') || (letter >= 'A' && letter <= 'C'))) {
            source_.take();
            control_.addWord(words_, letter, expressions_.operand());
        } else if (letter == 'D' && runWait()) {
            return;
        } else if (source_.accept(";")) {
            startMove();
        } else if (expressions_.atVariable()) {
            expressions_.runAssignment();
        } else if (flow_.atStatement()) {
            startMove();
            flow_.runStatement();
        } else if (single) {
            runSingleLetter(letter);
        } else if (!setMode()) {
            source_.failAtUnknown(source_.rest());
        }
    }

    Source& source_;
    Control& control_;
    Variables variables_;
    Expressions expressions_;
    PmacFlow flow_;
    PmacCircles circles_;
    bool power_;
    double feedTimeMs_;
    bool feedTimeIsNoted_ = false;
    bool segmentsAreNoted_ = false;
    AxisWords words_;
    PmacModes modes_;
    double rateBeforeToolChange_ = 0;
};

} // namespace

void runPmac(Source& source, Control& control) {
    PmacReader(source, control).run();
}

} // namespace facetcam
