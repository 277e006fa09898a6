// AeroScript, for Aerotech's Automation1.
#include "cam/nc/dialects/aerotech/aerotech_dialect.h"

#include "cam/nc/dialects/aerotech/aeroscript_reader.h"
#include "cam/nc/writer/move_writer.h"
#include "core/base/message.h"

namespace facetcam {
namespace {

/// F is the speed along X, Y and Z, and E that of the rotaries on a line that names only them; both
/// are a second. A timed move gets the speed that makes it last its time. No G0 is written, since
/// that runs at speeds of its own.
class AerotechWriter : public MoveWriter {
public:
    explicit AerotechWriter(const WriterSetup& setup) : MoveWriter(setup) {
        // A spiral's step is a few nanometres long,
        // so its rounding would show in the spindle's speed.
        stepsAreRounded = true;
    }

    void forgetModes() override { speeds_ = {}; }

private:
    void startMove(Move& move) override {
        setPathMode(move);
        if (move.motion == Motion::Rapid) {
            turnIntoFeed(move);
        } else if (move.motion != Motion::Feed && move.step->head<3>().isZero(0)) {
            // E counts only on a line that names nothing but rotaries.
            move.named &= rotaryAxes;
        }
        text.add("G1 ");
    }

    void endMove(const Move& move) override {
        const bool onlyTurns = (move.named & linearAxes) == 0;
        double speed = move.rate / 60;
        if (move.motion != Motion::Feed) {
            const double distance =
                onlyTurns ? move.step->tail<2>().norm() : move.step->head<3>().norm();
            speed = distance / move.rate;
        }

        // Ours: a change by less than this share of the speed is not worth a word.
        constexpr double leastChange = 1e-6;
        double& inForce = speeds_[onlyTurns ? 1 : 0];
        if (speed > 0 && std::abs(speed - inForce) > leastChange * speed) {
            inForce = speed;
            text.add(onlyTurns ? " E" : " F");
            text.addNumber(speed, decimalsOfSpeed(speed));
        }
        text.endLine();
    }

    /// The F and the E in force, or 0.
    std::array<double, 2> speeds_{};
};

ControlRules aerotechRules() {
    const char* frames = phrase("The primary units are millimetres and degrees of the machine "
                                "frame, and no work offset, tool offset or transformation is on.");
    const char* axisTypes =
        phrase("X, Y and Z are dominant axes and the rotaries are dependent (AxisType), and the "
               "task's ramps keep to the axes' accelerations.");
    return {.grammar = Grammar::AeroScript, .assumptions = {frames, axisTypes}};
}

Evidence recogniseAerotech(const Clues& clues) {
    // A line that opens the program, sets the task up, declares a variable or switches blending.
    const char* scriptLine = R"(^[ \t]*(program[ \t]*(//|\r?$)|Setup\w+\(|var[ \t]+\$|G10[89]\b))";
    if (clues.hasExtension(".ascript") || clues.has(scriptLine)) {
        return Evidence::Script;
    }
    return Evidence::None;
}

} // namespace

Dialect aerotechDialect() {
    return {
        .name = "aerotech",
        .label = "Aerotech Automation1",
        .extension = "ascript",
        .language = Language::AeroScript,
        .highestProgram = 9999,
        .makeWriter = makeWriterOf<AerotechWriter>,
        .run = runAeroScript,
        .recognise = recogniseAerotech,
        .assumes = {"primary units of mm and degrees in the machine frame, no work offset",
                    "X, Y and Z are dominant axes, and the rotaries are dependent, in AxisType"},
        .comment = "// {text}",
        .programStart = "program",
        // Sources differ on what G71 selects, so the units are chosen by name.
        .modes = "SetupTaskDistanceUnits(DistanceUnits.Primary)\nPositionOffsetClear([{all}])"
                 "\nG76\nG90\n{stop}",
        .exactStop = "G109",
        .blend = "G108",
        .programEnd = "end",
        .dwell = "Dwell({seconds:.3f})",
        .toolChange = "T{tool}",
        .rules = aerotechRules(),
        .variable = "$v{n}",
        .firstVariable = 1,
        .declaration = "var {name} as real",
        .brackets = "()",
        // Sources differ on which variables a function can see,
        // so a compact program keeps to loops.
        .loopStart = "while {counter} < {count}",
        .loopEnd = "end"};
}

} // namespace facetcam
