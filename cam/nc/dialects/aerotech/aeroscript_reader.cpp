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

struct ScriptLine {
    AxisWords axes;
    std::array<std::optional<double>, 3> centre;
    std::optional<double> radius;
    std::optional<double> seconds;
    bool dwells = false;
    bool presets = false;
    bool stopsOnce = false;
    bool ends = false;

    bool hasArcWord() const { return radius || centre[0] || centre[1] || centre[2]; }
};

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
            modes_.plane = std::array{xyPlane, zxPlane, yzPlane}[static_cast<int>(code) - 17];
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
        if (std::exchange(modes_.perSecond, perSecond) == !perSecond) {
            modes_.speed.reset();
            modes_.dependentSpeed.reset();
        }
    }

    void clearShift() {
        const std::string list = source_.until(')');
        AxisWords axes;
        for (const char letter : list) {
            if (std::string_view("XYZABC").find(letter) != std::string_view::npos) {
                control_.addWord(axes, letter, 0);
            } else if (letter != '[' && letter != ']' && letter != ',') {
                source_.failAtUnknown(list);
            }
        }
        for (int i = 0; i < 5; ++i) {
            shift_[i] = axes.has(i) ? 0 : shift_[i];
        }
        shiftIsAssumed_ &= ~axes.named;
        control_.stop();
    }

    /// Whether the machine file vouches for the function that the line calls.
    bool passesFunction(const std::string& name) {
        static const QRegularExpression governsMotion(
            "^(Move|Home|Position|Setup|Transformation|WorkOffset|Cutter|Corner|Camming|Gearing|"
            "Parameter|Disable)");
        const Settings& file = machine_.settings;
        const QString vouched = QString::fromStdString(file.text(keys::machine::passiveCodes) +
                                                       " " + file.text(keys::machine::coolantOn) +
                                                       " " + file.text(keys::machine::coolantOff));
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
        if (source_.accept("SetupTaskDistanceUnits(DistanceUnits.Primary)")) {
            modes_.primaryUnits = true;
        } else if (source_.accept("PositionOffsetClear(")) {
            clearShift();
        } else if (name == "Dwell" && source_.accept(name)) {
            control_.stop();
            control_.wait(expressions_.operand());
        } else if (isOneCall && (name == "Enable" || name == "WaitForMotionDone" ||
                                 name == "WaitForInPosition" || passesFunction(name))) {
            control_.mayStop();
            return;
        }
        if (!source_.atLineEnd()) {
            source_.failAtUnknown(source_.rest().substr(0, source_.rest().find('(')));
        }
    }

    void readCode(char letter, ScriptLine& line) {
        const double code = source_.number();
        if (letter == 'G' && (code == 4 || code == 9 || code == 92)) {
            (code == 4 ? line.dwells : code == 9 ? line.stopsOnce : line.presets) = true;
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
            if (std::exchange(held, expressions_.operand())) {
                source_.fail(say("{} is given twice", letter));
            }
        };
        if (std::string_view("XYZABC").find(letter) != std::string_view::npos &&
            source_.peek() == 'F') {
            source_.take();
            speedWord('F');
            source_.doubt(say("a rapid's own speeds, such as XF, are not followed; make it a G1"));
        } else if (std::string_view("XYZABC").find(letter) != std::string_view::npos) {
            control_.addWord(line.axes, letter, expressions_.operand());
        } else if ((letter == 'G' || letter == 'M') && source_.atDigit()) {
            readCode(letter, line);
        } else if (letter == 'F' || letter == 'E') {
            (letter == 'F' ? modes_.speed : modes_.dependentSpeed) = speedWord(letter);
        } else if (letter >= 'I' && letter <= 'K') {
            once(line.centre[letter - 'I']);
        } else if (letter == 'R' || letter == 'P') {
            once(letter == 'R' ? line.radius : line.seconds);
        } else if (letter == 'N' && source_.atDigit()) {
            source_.number();
        } else if (letter == 'T' && source_.atDigit() && !line.axes.any()) {
            changeTool();
        } else {
            source_.failAtUnknown(word);
        }
    }

    void preset(const AxisWords& words) {
        for (int i = 0; i < 5; ++i) {
            if (words.has(i) && !control_.knows(i) && machine_.isDescribed) {
                source_.giveUp(say(
                    "G92 puts the zero wherever axis {} happens to stand; command that axis first",
                    machine_.axes[i].letter));
            }
            if (words.has(i) && !control_.knows(i)) {
                source_.assume(say("Axis {} stands at 0 when the program sets its zero there.",
                                   machine_.axes[i].letter));
                control_.takeAsZero(1U << i);
            }
            shift_[i] = words.has(i) ? control_.position()[i] - words.values[i] : shift_[i];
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
        if (const bool hasCentre = line.centre[arc.plane[0]] || line.centre[arc.plane[1]];
            hasCentre == line.radius.has_value()) {
            source_.fail(hasCentre ? say("the arc has both a radius and a centre")
                                   : say("the arc has neither its radius nor its centre"));
        }
        arc.centre = {line.centre[arc.plane[0]].value_or(0), line.centre[arc.plane[1]].value_or(0)};
        return arc;
    }

    bool anyMoves(const AxisWords& words, bool incremental, int first, int end) const {
        for (int i = first; i < end; ++i) {
            const double standing = incremental ? 0 : control_.position()[i] - shift_[i];
            if (words.has(i) &&
                (words.values[i] != standing || (!incremental && !control_.knows(i)))) {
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
                              "not known; name "
                              "only the rotary, with E"));
        }
        if (onlyTurns != std::exchange(lastOnlyTurned_, onlyTurns) && modes_.blends == true) {
            source_.assume(say("The control blends on where the speed changes between F and E."));
        }
        const std::optional<double>& speed = onlyTurns ? modes_.dependentSpeed : modes_.speed;
        if (!speed) {
            source_.giveUp(
                say("the move has no speed of its own; give it {}", onlyTurns ? 'E' : 'F'));
        }
        return *speed *
               (control_.need(modes_.perSecond, true, phrase("the time unit"), "G76") ? 60 : 1);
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

        MoveRequest request{.incremental = control_.need(modes_.incremental, false,
                                                         phrase("the distance mode"), "G90"),
                            .offset = shift_};
        if (modes_.motion >= 2) {
            request.arc = arcOf(line);
        }
        if (modes_.motion == 0) {
            control_.stop();
        } else {
            request.motion = Motion::Feed;
            request.rate = rateOf(line, request.incremental);
            if (control_.need(modes_.blends, false, phrase("the path mode"), "G109") &&
                !line.stopsOnce) {
                const Settings& file = machine_.settings;
                request.blend = {.seconds =
                                     file.has(keys::machine::blendTime)
                                         ? std::optional(file.number(keys::machine::blendTime))
                                         : std::nullopt};
            }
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
    /// Of G92.
    Axes shift_ = Axes::Zero();
    /// The axes, as bits, whose shift the program has neither cleared nor set.
    unsigned shiftIsAssumed_;
    bool lastOnlyTurned_ = false;
    bool ended_ = false;
};

} // namespace

void runAeroScript(Source& source, Control& control) {
    AeroScriptReader(source, control).run();
}

} // namespace facetcam
