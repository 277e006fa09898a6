#pragma once
#include <cstdint>
#include <string>
#include <vector>

namespace facetcam {

/// What a G or M code does. A code with no entry in its dialect's table stops the run.
enum class Effect : std::uint8_t {
    Rapid,
    Linear,
    NoMotion,
    Arc,
    Dwell,
    StopOnce,
    SetWorkOffset,
    Shift,
    Preset,
    ClearShift,
    MachineFrame,
    Inches,
    Millimetres,
    CutterCompensationOff,
    LengthOffsetOff,
    LengthOffsetGiven,
    WorkOffset,
    ExactStop,
    Blend,
    Absolute,
    Incremental,
    InverseTime,
    PerMinute,
    RadiusMode,
    ToolChange,
    End,
    Call,
    Return,
    /// Known to change no straight move.
    Passive,
    /// Seen in users' programs and taken to move nothing, which is listed as an assumption.
    Unexplained,
};

/// A line holds at most one code of each modal group. The groups stand in the order in which a line runs them.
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

struct CodeWord {
    char letter;
    /// G61.1 is 611.
    int tenths;
    Group group;
    Effect effect;

    std::string name() const {
        return letter + std::to_string(tenths / 10) + (tenths % 10 == 0 ? "" : "." + std::to_string(tenths % 10));
    }
};

/// The language of a control's variables, formulas, loops and calls.
enum class Grammar : std::uint8_t { OWords, Macros, TurboPmac, PowerPmac };

/// What a T word does by itself.
enum class ToolWord : std::uint8_t {
    /// It readies the tool for a later M6.
    Prepares,
    /// It turns a lathe's turret at once, and on some mills it changes the tool too.
    MayChange,
    /// It applies the tool's offsets, and runs nothing.
    AppliesOffsets,
};

/// How a control reads a program, where controls differ. The reader asks this, and never a dialect's name.
struct ControlRules {
    Grammar grammar;
    /// The G and M codes that it is known to have. A PMAC has none: they call the builder's programs.
    std::vector<CodeWord> codes;
    /// What no program can show about such a control, as untranslated texts.
    std::vector<const char*> assumptions;

    /// With its line end; 0 where that depends on the model.
    int longestLineBytes = 0;
    /// Whether what it rejects is known for every model. Elsewhere an odd line is left unproved.
    bool errorsAreKnown = false;
    /// How deep calls may nest on every model.
    int deepestCall = 15;
    /// Whether a length with no point may count least increments.
    bool mayCountIncrements = false;
    /// Whether a wrapped rotary's sign is part of its position, besides giving the direction.
    bool signIsPosition = false;

    ToolWord toolWord = ToolWord::MayChange;
    /// Whether a line's F is read in the units that held before it, and a later change of units leaves it alone.
    bool feedPrecedesUnits = false;
    /// Whether G94 clears F even when it is in force already.
    bool feedModeClearsFeed = false;
    /// Whether an F under G93 holds for later lines, and means what the machine file's `inverse_time` says.
    bool inverseTimeIsModal = false;
    bool startsLinear = false;
    bool dwellTakesX = false;
    double dwellSecondsPerP = 1;
    /// Whether G64 takes a tolerance, and blends rapids too.
    bool blendTakesTolerance = false;
    bool machineMovesAreRapid = false;
    /// Whether G52 and G92 set one and the same shift.
    bool shiftsAreOne = false;
    bool bareShiftClears = false;
    /// Whether M98 may name a file, as in `M98(part.nc)`.
    bool callsFiles = false;
    /// Whether only #1 to #33, #100 to #199 and #500 to #999 exist.
    bool variablesHaveGaps = false;

    /// The first code with that effect, or null.
    const CodeWord* codeFor(Effect effect) const;
    const CodeWord* code(char letter, int tenths) const;
};

ControlRules linuxCncRules();
ControlRules isoRules();
ControlRules nanotechRules();
ControlRules pmacRules(Grammar grammar);

/// Whether a code, on common controls, moves the machine or changes what later moves do.
bool commonlyGovernsMotion(char letter, double number, bool onLathe);

} // namespace facetcam
