// AeroScript's G-code lines, and the functions that stand for its modal codes.
#include "cam/nc/dialects/aerotech/aeroscript_reader.h"

#include "cam/machine/machine_keys.h"
#include "cam/nc/dialects/aerotech/aeroscript_flow.h"
#include "core/base/message.h"

#include <QRegularExpression>

namespace facetcam {
namespace {

/// A mode is empty until the program or the machine file sets it.
struct ScriptModes {
    /// 0 to 3, as in G0 to G3.
    std::optional<int> motion;
    std::optional<bool> primaryUnits;
    std::optional<bool> perSecond;
    std::optional<bool> incremental;
    std::optional<bool> blends;
    std::optional<ArcPlane> plane;
    /// F and E, as written.
    std::optional<double> speed;
    std::optional<double> dependentSpeed;
};

/// The words of one G-code line, but for the modal ones, which act as they are read.
struct ScriptLine {
    AxisWords axes;
    /// I, J and K, then R, then the P of a dwell.
    std::array<std::optional<double>, 3> centre;
    std::optional<double> radius;
    std::optional<double> seconds;
    /// G4, G92, G9 and M2.
    bool dwells = false;
    bool presets = false;
    bool stopsOnce = false;
    bool ends = false;

    bool hasArcWord() const { return radius || centre[0] || centre[1] || centre[2]; }
};

bool isScriptAxis(char letter) {
    return std::string_view("XYZABC").find(letter) != std::string_view::npos;
}

class AeroScriptReader {
public:
    AeroScriptReader(Source& source, Control& control)
        : source_(source), control_(control), machine_(control.machine()), variables_(source),
          expressions_(source, variables_), flow_(source, variables_, expressions_),
          shiftIsAssumed_(control.movingAxes(linearAxes | rotaryAxes)) {
        takeStartModes();
    }

    void run() {
        while (!ended_ && source_.nextLine()) {
            if (source_.atLineEnd() || flow_.runStatement()) {
                continue;
            }

            // A function's name has a small second letter, which no G-code word has.
            if (const char second = source_.peek(1); second >= 'a' && second <= 'z') {
                runFunction();
            } else {
                runLine();
            }
        }

        if (!ended_) {
            flow_.finish();
        }
        control_.result().leavesShift = !shift_.isZero(0);
    }

private:
    void takeStartModes() {
        for (const auto& code :
             QRegularExpression(R"(G(\d+)(?![.\d]))").globalMatch(control_.startModes())) {
            // G71 there is meant for another dialect.
            if (const int number = code.captured(1).toInt(); number != 71 && setMode(number)) {
                source_.assume(say("The modes that the machine file declares hold at the start and "
                                   "after a tool change."));
            }
        }
    }

    /// Returns whether the G code is a modal one that is known.
    bool setMode(double code) {
        if (code == 0 || code == 1 || code == 2 || code == 3) {
            modes_.motion = static_cast<int>(code);
        } else if (code == 17 || code == 18 || code == 19) {
            constexpr std::array planes{xyPlane, zxPlane, yzPlane};
            modes_.plane = planes[static_cast<int>(code) - 17];
        } else if (code == 70 || code == 71) {
            source_.doubt(say("sources differ on which units G70 and G71 select; write "
                              "SetupTaskDistanceUnits(DistanceUnits.Primary)"));
            modes_.primaryUnits = true;
        } else if (code == 75 || code == 76) {
            setTimeUnit(code == 76);
        } else if (code == 90 || code == 91) {
            modes_.incremental = code == 91;
        } else if (code == 108 || code == 109) {
            modes_.blends = code == 108;
        } else {
            // Feed by time, and the three ways to wait for a move's end.
            return code == 94 || code == 359 || code == 360 || code == 361;
        }
        return true;
    }

    /// It is not known whether a speed keeps its number or its meaning when the unit changes.
    void setTimeUnit(bool perSecond) {
        const bool changes = modes_.perSecond.has_value() && *modes_.perSecond != perSecond;
        modes_.perSecond = perSecond;
        if (changes) {
            modes_.speed.reset();
            modes_.dependentSpeed.reset();
        }
    }

    /// Reads the list of axes that PositionOffsetClear is given.
    void clearShift() {
        const std::string list = source_.until(')');
        AxisWords axes;
        for (const char letter : list) {
            if (isScriptAxis(letter)) {
                control_.addWord(axes, letter, 0);
            } else if (letter != '[' && letter != ']' && letter != ',') {
                source_.failAtUnknown(list);
            }
        }

        for (int i = 0; i < shift_.size(); ++i) {
            if (axes.has(i)) {
                shift_[i] = 0;
            }
        }
        shiftIsAssumed_ &= ~axes.named;
        control_.stop();
    }

    /// Whether the machine file vouches for the function that the line calls.
    bool passesFunction(const std::string& name) {
        // No machine file can vouch for a function that moves an axis or changes later moves.
        static const QRegularExpression governsMotion(
            "^(Move|Home|Position|Setup|Transformation|WorkOffset|Cutter|Corner|Camming|Gearing|"
            "Parameter|Disable)");

        const Settings& file = machine_.settings;
        const std::string listed = file.text(keys::machine::passiveCodes) + " " +
                                   file.text(keys::machine::coolantOn) + " " +
                                   file.text(keys::machine::coolantOff);
        const QString vouched = QString::fromStdString(listed);
        const QString wanted = QString::fromStdString(name);
        if (!vouched.split(QRegularExpression(R"(\W+)")).contains(wanted) ||
            governsMotion.match(wanted).hasMatch()) {
            return false;
        }

        source_.assume(
            say("{}{} moves nothing and changes no mode, as the machine file says.", name, "()"));
        return true;
    }

    void runFunction() {
        // Each means the same as the G code beside it.
        static constexpr std::pair<std::string_view, int> modalFunctions[] = {
            {"SetupTaskTimeUnits(TimeUnits.Minutes)", 75},
            {"SetupTaskTimeUnits(TimeUnits.Seconds)", 76},
            {"SetupTaskTargetMode(TargetMode.Absolute)", 90},
            {"SetupTaskTargetMode(TargetMode.Incremental)", 91},
            {"VelocityBlendingOn()", 108},
            {"VelocityBlendingOff()", 109},
            {"SetupTaskWaitMode(WaitMode.Auto)", 359},
            {"SetupTaskWaitMode(WaitMode.MotionDone)", 360},
            {"SetupTaskWaitMode(WaitMode.InPosition)", 361}};

        const std::string_view line = source_.rest();
        for (const auto& [call, code] : modalFunctions) {
            if (line == call) {
                setMode(code);
                return;
            }
        }

        const std::string name(line.substr(0, line.find('(')));
        const bool isOneCall = line.ends_with(')') && std::ranges::count(line, '(') == 1;
        const bool movesNothing =
            name == "Enable" || name == "WaitForMotionDone" || name == "WaitForInPosition";

        if (source_.accept("SetupTaskDistanceUnits(DistanceUnits.Primary)")) {
            modes_.primaryUnits = true;
        } else if (source_.accept("PositionOffsetClear(")) {
            clearShift();
        } else if (name == "Dwell" && source_.accept(name)) {
            control_.stop();
            control_.wait(expressions_.operand());
        } else if (isOneCall && (movesNothing || passesFunction(name))) {
            control_.mayStop();
            return;
        }

        if (!source_.atLineEnd()) {
            source_.failAtUnknown(source_.rest().substr(0, source_.rest().find('(')));
        }
    }

    void readCode(char letter, ScriptLine& line) {
        const double code = source_.number();
        if (letter == 'G' && code == 4) {
            line.dwells = true;
        } else if (letter == 'G' && code == 9) {
            line.stopsOnce = true;
        } else if (letter == 'G' && code == 92) {
            line.presets = true;
        } else if (letter == 'M' && (code == 0 || code == 1 || code == 2)) {
            line.ends = code == 2;
            control_.mayStop();
        } else if (letter == 'M' || !setMode(code)) {
            if (!control_.passesAsPassive(letter, code)) {
                source_.failAtUnknown(fmt::format("{}{}", letter, code));
            }
            control_.mayStop();
        }
    }

    double speedWord(char letter) {
        static const QRegularExpression exponent(R"([\d.]E)");
        // AeroScript's numbers may have an exponent, so an E must stand apart.
        if (letter == 'E' &&
            exponent.match(QString::fromUtf8(source_.raw()).section("//", 0, 0)).hasMatch()) {
            source_.fail(say("a number with an exponent is not followed; write it out, or put a "
                             "space before E"));
        }

        const double speed = expressions_.operand();
        if (speed < 0) {
            source_.fail(say("{} cannot be negative", letter));
        }
        return speed;
    }

    void changeTool() {
        control_.changeTool(expressions_.whole());
        if (!source_.atLineEnd()) {
            source_.failAtUnknown(source_.rest());
        }

        if (source_.lists()) {
            source_.assume(say("A tool change leaves the modes and the variables as they were."));
            return;
        }
        if (!shift_.isZero(0)) {
            source_.giveUp(say("a G92 shift may be lost in the tool change; clear it first"));
        }

        modes_ = {};
        shiftIsAssumed_ = control_.movingAxes(linearAxes | rotaryAxes);
        takeStartModes();
    }

    void readWord(ScriptLine& line) {
        const std::string_view word = source_.rest();
        const char letter = source_.take();
        const auto once = [&](std::optional<double>& held) {
            const double value = expressions_.operand();
            if (held) {
                source_.fail(say("{} is given twice", letter));
            }
            held = value;
        };

        if (isScriptAxis(letter) && source_.peek() == 'F') {
            source_.take();
            speedWord('F');
            source_.doubt(say("a rapid's own speeds, such as XF, are not followed; make it a G1"));
        } else if (isScriptAxis(letter)) {
            control_.addWord(line.axes, letter, expressions_.operand());
        } else if ((letter == 'G' || letter == 'M') && source_.atDigit()) {
            readCode(letter, line);
        } else if (letter == 'F') {
            modes_.speed = speedWord(letter);
        } else if (letter == 'E') {
            modes_.dependentSpeed = speedWord(letter);
        } else if (letter >= 'I' && letter <= 'K') {
            once(line.centre[letter - 'I']);
        } else if (letter == 'R') {
            once(line.radius);
        } else if (letter == 'P') {
            once(line.seconds);
        } else if (letter == 'N' && source_.atDigit()) {
            source_.number();
        } else if (letter == 'T' && source_.atDigit() && !line.axes.any()) {
            changeTool();
        } else {
            source_.failAtUnknown(word);
        }
    }

    /// G92 shifts the program's zero, so that the axes now stand at the words' values.
    void preset(const AxisWords& words) {
        for (int i = 0; i < shift_.size(); ++i) {
            if (!words.has(i)) {
                continue;
            }

            if (!control_.knows(i) && machine_.isDescribed) {
                source_.giveUp(say(
                    "G92 puts the zero wherever axis {} happens to stand; command that axis first",
                    machine_.axes[i].letter));
            }
            if (!control_.knows(i)) {
                source_.assume(say("Axis {} stands at 0 when the program sets its zero there.",
                                   machine_.axes[i].letter));
                control_.takeAsZero(1U << i);
            }
            shift_[i] = control_.position()[i] - words.values[i];
        }

        shiftIsAssumed_ &= ~words.named;
    }

    ArcRequest arcOf(const ScriptLine& line) {
        ArcRequest arc{.plane = control_.need(modes_.plane, xyPlane, phrase("the plane"), "G17"),
                       .clockwise = modes_.motion == 2,
                       .radius = line.radius};
        source_.assume(say("The axes of the planes G17 to G19 are X, Y and Z, in that order."));

        if (const int across = 3 - arc.plane[0] - arc.plane[1]; line.centre[across]) {
            source_.fail(
                say("{} does not belong to the arc's plane; select the plane with G17, G18 or G19",
                    static_cast<char>('I' + across)));
        }

        const bool hasCentre = line.centre[arc.plane[0]] || line.centre[arc.plane[1]];
        if (hasCentre && line.radius) {
            source_.fail(say("the arc has both a radius and a centre"));
        }
        if (!hasCentre && !line.radius) {
            source_.fail(say("the arc has neither its radius nor its centre"));
        }

        arc.centre = {line.centre[arc.plane[0]].value_or(0), line.centre[arc.plane[1]].value_or(0)};
        return arc;
    }

    /// Whether the words may move any of the axes from `first` up to, but without, `end`.
    bool anyMoves(const AxisWords& words, bool incremental, int first, int end) const {
        for (int i = first; i < end; ++i) {
            const double standing = incremental ? 0 : control_.position()[i] - shift_[i];
            const bool startsAnywhere = !incremental && !control_.knows(i);
            if (words.has(i) && (words.values[i] != standing || startsAnywhere)) {
                return true;
            }
        }
        return false;
    }

    /// In mm or degrees a minute.
    double rateOf(const ScriptLine& line, bool incremental) {
        const bool onlyTurns = (line.axes.named & linearAxes) == 0 && !line.hasArcWord();
        if (!onlyTurns && !line.hasArcWord() && !anyMoves(line.axes, incremental, 0, 3) &&
            anyMoves(line.axes, incremental, 3, 5)) {
            source_.doubt(say("F counts along axes that do not move here, so the rotary's speed is "
                              "not known; name only the rotary, with E"));
        }

        const bool changesWord = onlyTurns != lastOnlyTurned_;
        lastOnlyTurned_ = onlyTurns;
        if (changesWord && modes_.blends == true) {
            source_.assume(say("The control blends on where the speed changes between F and E."));
        }

        const std::optional<double>& speed = onlyTurns ? modes_.dependentSpeed : modes_.speed;
        if (!speed) {
            source_.giveUp(
                say("the move has no speed of its own; give it {}", onlyTurns ? 'E' : 'F'));
        }
        const bool perSecond =
            control_.need(modes_.perSecond, true, phrase("the time unit"), "G76");
        return perSecond ? *speed * 60 : *speed;
    }

    /// How a feed move runs into the next; empty if it stops.
    std::optional<Blend> blendAfter(const ScriptLine& line) {
        const bool blends = control_.need(modes_.blends, false, phrase("the path mode"), "G109");
        if (!blends || line.stopsOnce) {
            return std::nullopt;
        }

        Blend blend;
        if (machine_.settings.has(keys::machine::blendTime)) {
            blend.seconds = machine_.settings.number(keys::machine::blendTime);
        }
        return blend;
    }

    void move(const ScriptLine& line) {
        if (!modes_.motion) {
            source_.giveUp(say("axis words come before any G0 or G1"));
        }
        control_.need(modes_.primaryUnits, true, phrase("the length unit"),
                      "SetupTaskDistanceUnits(DistanceUnits.Primary)");

        if ((shiftIsAssumed_ & line.axes.named) != 0) {
            if (control_.options().shiftIsLeft) {
                source_.doubt(say("a G92 shift may be left from the part before; clear it with "
                                  "PositionOffsetClear"));
            }
            source_.assume(say("No G92 shift is left from an earlier program or a tool change."));
            shiftIsAssumed_ = 0;
        }

        const bool incremental =
            control_.need(modes_.incremental, false, phrase("the distance mode"), "G90");
        MoveRequest request{.incremental = incremental, .offset = shift_};
        if (modes_.motion >= 2) {
            request.arc = arcOf(line);
        }
        if (modes_.motion == 0) {
            control_.stop();
        } else {
            request.motion = Motion::Feed;
            request.rate = rateOf(line, request.incremental);
            request.blend = blendAfter(line);
        }
        control_.move(line.axes, request);
    }

    void runLine() {
        ScriptLine line;
        while (!source_.atLineEnd()) {
            readWord(line);
        }

        if (line.dwells != line.seconds.has_value()) {
            source_.failAtMissing(line.dwells ? "P" : "G4");
        }
        if (line.hasArcWord() && (!(modes_.motion >= 2) || line.presets)) {
            source_.fail(say("I, J, K and R need G2 or G3"));
        }

        if (line.dwells) {
            control_.stop();
            control_.wait(*line.seconds);
        }
        if (line.presets) {
            preset(line.axes);
        } else if (line.axes.any() || line.hasArcWord()) {
            move(line);
        }
        ended_ = line.ends;
    }

    Source& source_;
    Control& control_;
    const Machine& machine_;
    Variables variables_;
    Expressions expressions_;
    AeroScriptFlow flow_;
    ScriptModes modes_;
    /// Where G92 has put the program's zero, in the machine frame.
    Axes shift_ = Axes::Zero();
    /// The axes, as bits, whose shift the program has neither cleared nor set.
    unsigned shiftIsAssumed_;
    /// Whether the last feed move took its speed from E.
    bool lastOnlyTurned_ = false;
    bool ended_ = false;
};

} // namespace

void runAeroScript(Source& source, Control& control) {
    AeroScriptReader(source, control).run();
}

} // namespace facetcam
