#pragma once
#include "cam/machine/machine.h"

#include <cstdint>
#include <string>
#include <vector>

namespace facetcam {

/// What a G or M code does. A code with no entry in its dialect's table stops the run.
enum class Effect : std::uint8_t {
    Rapid,
    Linear,
    NoMotion,
    Clockwise,
    CounterClockwise,
    Plane,
    CentresAbsolute,
    CentresIncremental,
    Dwell,
    StopOnce,
    SetWorkOffset,
    Shift,
    Preset,
    ClearShift,
    MachineFrame,
    Home,
    StoreHome,
    /// Takes C to a place of the builder's.
    HomeSpindle,
    Inches,
    Millimetres,
    CutterCompensationOff,
    LengthOffsetOff,
    LengthOffsetGiven,
    LengthOffsetListed,
    WorkOffset,
    ExactStop,
    Blend,
    Absolute,
    Incremental,
    InverseTime,
    PerMinute,
    PerTurn,
    RadiusMode,
    DiameterMode,
    SpindleOn,
    SpindleOff,
    ConstantRpm,
    ConstantSurfaceSpeed,
    ToolChange,
    End,
    Call,
    Return,
    /// Known to change no straight move.
    Passive,
    /// Seen in users' programs and taken to move nothing, which is listed as an assumption.
    Unexplained,
};

/// A line holds at most one code of each modal group.
/// The groups stand in the order in which a line runs them.
enum class Group : std::uint8_t {
    SpindleMode,
    FeedMode,
    ToolChange,
    Spindle,
    Coolant,
    Overrides,
    Plane,
    Units,
    Diameter,
    CutterCompensation,
    LengthOffset,
    WorkOffset,
    PathMode,
    Distance,
    ArcDistance,
    Cycle,
    CycleReturn,
    Polar,
    Rotation,
    OneShot,
    Motion,
    Stop,
    /// For codes whose group is not known.
    None,
};

/// A row of a dialect's table of G and M codes.
struct CodeWord {
    char letter;
    /// G61.1 is 611.
    int tenths;
    Group group;
    Effect effect;
    /// Whether only its use on other controls says what it does on this one.
    bool isUnconfirmed = false;

    std::string name() const {
        std::string text = letter + std::to_string(tenths / 10);
        if (tenths % 10 != 0) {
            text += "." + std::to_string(tenths % 10);
        }
        return text;
    }
};

/// The language of a control's variables, formulas, loops and calls.
enum class Grammar : std::uint8_t { OWords, Macros, TurboPmac, PowerPmac, AeroScript };

/// What a T word does by itself.
enum class ToolWord : std::uint8_t {
    /// It readies the tool for a later M6.
    Prepares,
    /// It turns a lathe's turret at once, and on some mills it changes the tool too.
    MayChange,
    /// It applies the offsets of a tool that is mounted already, and runs nothing.
    AppliesOffsets,
};

/// How a control reads a program, where controls differ.
/// The reader asks this, and never a dialect's name.
struct ControlRules {
    Grammar grammar;
    /// The G and M codes that it is known to have.
    /// A PMAC has none: they call the builder's programs.
    /// An Aerotech's are in its own reader, since most have a function of the same meaning.
    std::vector<CodeWord> codes;
    /// What no program can show about such a control, as untranslated texts.
    std::vector<const char*> assumptions;

    MotionRules motion;
    /// With its line end; 0 where that depends on the model.
    int longestLineBytes = 0;
    /// Whether what it rejects is known for every model. Elsewhere an odd line is left unproved.
    bool errorsAreKnown = false;
    /// How deep calls may nest on every model.
    int deepestCall = 15;
    /// Whether a length with no point may count least increments.
    bool mayCountIncrements = false;
    /// Whether the machine file may limit a word's digits and the feed under G93,
    /// and make X a diameter.
    bool hasModelLimits = false;

    ToolWord toolWord = ToolWord::MayChange;
    /// Whether a line's F is read in the units that held before it,
    /// and a later change of units leaves it alone.
    bool feedPrecedesUnits = false;
    /// Whether G94 clears F even when it is in force already.
    bool feedModeClearsFeed = false;
    /// Whether an F under G93 holds for later lines,
    /// and means what the machine file's `inverse_time` says.
    bool inverseTimeIsModal = false;
    /// Whether G1 is in force before a program gives any motion code.
    bool startsLinear = false;
    /// Whether G4 may give its time by X.
    bool dwellTakesX = false;
    /// The unit of G4's P: a second on LinuxCNC, and a millisecond on a Fanuc.
    double dwellSecondsPerP = 1;
    /// Whether G64 takes a tolerance, and blends rapids too.
    bool blendTakesTolerance = false;
    /// Whether G53 is a rapid whatever the motion mode.
    bool machineMovesAreRapid = false;
    /// Whether G52 and G92 set one and the same shift.
    bool shiftsAreOne = false;
    /// Whether G52 with no axis word clears the shift.
    bool bareShiftClears = false;
    /// Whether M98 may name a file, as in `M98(part.nc)`.
    bool callsFiles = false;
    /// Whether only #1 to #33, #100 to #199 and #500 to #999 exist.
    bool variablesHaveGaps = false;
    /// Whether no code for an exact stop is known, so that a program need not set a path mode.
    bool pathModeIsUnknown = false;
    /// Whether G28 with no axis word takes every axis home.
    bool bareHomeMovesAll = false;
    /// Whether G43 and G49 may move the tool by the change of offset.
    bool lengthOffsetMayMove = false;
    /// Whether G92, or what stands for it, limits the spindle's speed when it has S.
    bool presetCapsSpeed = false;
    /// Whether U and W are steps along X and Z, in place of G91.
    bool hasStepWords = false;
    /// Whether an arc whose ends lie at different radii is known to be a spiral.
    bool spiralsUnequalRadii = false;

    /// The first code with that effect, or null.
    const CodeWord* codeFor(Effect effect) const;
    /// Null if the table lacks it.
    const CodeWord* code(char letter, int tenths) const;
};

/// Whether a code, on common controls, moves the machine or changes what later moves do.
bool commonlyGovernsMotion(char letter, double number, bool onLathe);

} // namespace facetcam
