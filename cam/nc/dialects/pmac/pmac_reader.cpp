// The interpreter of both PMACs. Words run one by one, as they come. Only axis words and a circle's
// words wait: they make one move when the line ends, or when a statement follows them.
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
    /// TA, the time that a change of speed takes.
    std::optional<double> accelerationTime;
    /// TS, the part at each end of that time in which the acceleration itself changes.
    std::optional<double> curveTime;
    /// TD. Only a Power PMAC has one of its own.
    std::optional<double> decelerationTime;
    /// Whichever of F, in mm/min, and TM came last.
    std::optional<double> rate;
    /// Whether that was TM.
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
        // The groups are a plain mode; TA or TS; its time; and the axes of FRAX.
        static const QRegularExpression modeWord(
            R"(\b(?:(ABS|INC|LINEAR|RAPID)\b|(TA|TS)(\d+(?:\.\d+)?)|FRAX\((.*?)\)))");

        const QString declared = control_.startModes();
        for (const auto& match : modeWord.globalMatch(declared)) {
            if (const QString word = match.captured(1); word == "ABS" || word == "INC") {
                modes_.incremental = word == "INC";
            } else if (!word.isEmpty()) {
                modes_.rapid = word == "RAPID";
            } else if (match.captured(2) == "TA") {
                modes_.accelerationTime = match.captured(3).toDouble();
            } else if (match.hasCaptured(2)) {
                modes_.curveTime = match.captured(3).toDouble();
            } else {
                modes_.feedAxes = axesIn(match.captured(4).remove(' ').toStdString());
            }
            source_.assume(say("The modes that the machine file declares hold at the start and "
                               "after a tool change."));
        }
    }

    /// The axes, as bits, of a list such as `X,Y,Z`.
    unsigned axesIn(const std::string& list) const {
        AxisWords axes;
        for (std::size_t i = 0; i <= list.size(); i += 2) {
            const bool isAxis = std::string_view("XYZABC").find(list[i]) != std::string_view::npos;
            const bool lacksComma = i + 1 < list.size() && list[i + 1] != ',';
            if (!isAxis || lacksComma) {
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

        // A ramp lasts at least twice TS (Delta Tau's Turbo PMAC manuals).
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

    /// The axes, as bits, that F counts along.
    unsigned feedAxes() {
        const unsigned counted = control_.need(modes_.feedAxes, linearAxes,
                                               phrase("what F counts along"), "FRAX(X,Y,Z)");
        if (!feedTimeIsNoted_) {
            feedTimeIsNoted_ = true;
            source_.assume(say("The feed time unit (Isx90, Coord[x].FeedTime) is {} ms.",
                               numberText(feedTimeMs_)));
        }
        if ((counted & words_.named & rotaryAxes) != 0) {
            source_.doubt(say("F would count degrees as lengths here; time the move with TM, or "
                              "leave the rotary out of FRAX"));
        }
        return counted;
    }

    /// The seconds that a move takes at a feed in mm/min. Empty where F counts along the whole
    /// move, which is then a plain feed.
    std::optional<double> secondsAtFeed(double feed, const MoveRequest& request) {
        const unsigned counted = feedAxes();
        const Vec3 step = linearStep(request.incremental);
        const Vec3 mask(counted & 1U, counted >> 1U & 1U, counted >> 2U & 1U);
        const Vec3 along = step.cwiseProduct(mask);
        const bool countsWholeStep = along == step;

        if (const auto& arc = request.arc) {
            const unsigned planeAxes = 1U << arc->plane[0] | 1U << arc->plane[1];
            if (!countsWholeStep || (~counted & planeAxes) != 0) {
                source_.giveUp(
                    say("F does not count along every axis of this circle; name them in FRAX"));
            }
        }

        const bool onlyTurns = step.isZero(0) && !request.arc && (words_.named & rotaryAxes) != 0;
        if (countsWholeStep && !onlyTurns) {
            return std::nullopt;
        }
        // The other axes take the same time, which for a turn alone is just the ramp's.
        return 60 * along.norm() / feed;
    }

    /// Sets the ramp, the motion and the rate of a move that is not a rapid.
    void timeMove(MoveRequest& request) {
        const double ramp = takeRamp(request);
        const double rate =
            control_.need(modes_.rate, rateBeforeToolChange_, phrase("the feed"), "F");
        if (!modes_.timed && !(rate > 0)) {
            source_.fail(say("the move has no feed"));
        }

        const std::optional<double> seconds =
            modes_.timed ? rate / 1000 : secondsAtFeed(rate, request);
        if (!seconds) {
            request.motion = Motion::Feed;
            request.rate = rate;
            return;
        }

        // A move blends unless a DWELL follows, and it is never shorter than its ramp.
        request.motion = source_.comesNext("DWE") ? Motion::Timed : Motion::Blended;
        request.rate = std::max(*seconds, ramp);
        if (request.motion == Motion::Blended) {
            checkSegments(request.rate);
        }
    }

    /// With segmentation on, a PMAC works out the path only at fixed steps of time.
    void checkSegments(double moveSeconds) {
        const std::optional<double>& segment = control_.machine().segmentSeconds;
        if (segment >= moveSeconds) {
            source_.doubt(say("the move is no longer than a segment, so the control may smooth it "
                              "away or abort; shorten the segments, or lengthen the moves"));
        }

        if (segment != 0.0 && !segmentsAreNoted_) {
            segmentsAreNoted_ = true;
            source_.assume(say("Segmentation is on, with lookahead, and both a segment and the "
                               "real-time interrupt's period are shorter than the shortest move."));
        }
    }

    /// How far the line's words move X, Y and Z.
    Vec3 linearStep(bool incremental) const {
        Vec3 step = Vec3::Zero();
        for (int i = 0; i < 3; ++i) {
            if (words_.has(i)) {
                const double from = incremental ? 0 : control_.position()[i];
                step[i] = words_.values[i] - from;
            }
        }
        return step;
    }

    /// A line's axis words make one move, with the modes that stand at its end.
    void startMove() {
        if (!words_.any() && !circles_.hasWords()) {
            return;
        }

        const bool incremental =
            control_.need(modes_.incremental, false, phrase("the distance mode"), "ABS");
        MoveRequest request{.incremental = incremental, .arc = circles_.takeArc()};

        // With neither F nor TM so far, only a rapid could run.
        const bool seemsRapid = !(modes_.rate > 0.0);
        const bool rapid = control_.need(modes_.rapid, seemsRapid, phrase("the kind of move"),
                                         seemsRapid && source_.lists() ? "RAPID" : "LINEAR");
        if (rapid) {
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

    /// Runs the word that comes next, if it sets a mode. Returns whether it does.
    bool setMode() {
        if (circles_.acceptSetting()) {
            return true;
        }

        // Only a Turbo has the short forms LIN and RPD.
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

        // The builder's routine may change any mode or variable, so a proof trusts none after it.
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
            // F is a length a feed time unit.
            constexpr double msAMinute = 60000;
            modes_.rate = expressions_.operand() * msAMinute / feedTimeMs_;
            modes_.timed = false;
        } else if (letter == 'N' || (letter == 'O' && !power_)) {
            // A label, which only a jump heeds.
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
            // With a value it sets a variable. Without one, it calls the builder's program.
            if (source_.accept("==") || source_.accept("=")) {
                expressions_.formula();
            } else {
                control_.mayStop();
            }
        } else {
            source_.failAtUnknown(word);
        }
    }

    /// Runs DWELL, which ends a blend, or DELAY, which does not. Returns whether one came next.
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
        const bool isAxis = (letter >= 'X' && letter <= 'Z') || (letter >= 'A' && letter <= 'C');

        // Axis words come first, since they are most of a long program.
        if (single && isAxis) {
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
    /// Those of the move that has yet to start.
    AxisWords words_;
    PmacModes modes_;
    /// The likeliest rate, once a tool change has made it unknown.
    double rateBeforeToolChange_ = 0;
};

} // namespace

void runPmac(Source& source, Control& control) {
    PmacReader(source, control).run();
}

} // namespace facetcam
