#pragma once
#include "cam/machine/machine_keys.h"
#include "cam/nc/rules/clues.h"
#include "cam/nc/rules/control_rules.h"

#include <memory>
#include <string>
#include <vector>

namespace facetcam {

enum class Language { GCode, Pmac, AeroScript };

class Control;
class MoveWriter;
class Source;
struct WriterSetup;

/// Every comment starts with this, so that no control takes one for a command.
constexpr std::string_view commentPrefix = "FacetCAM ";

constexpr int compactVariables = 11;

/// How one kind of control spells things. Each text is an fmt pattern and may hold several lines.
struct Dialect {
    std::string name;
    const char* label;
    std::string extension;
    Language language;
    int highestProgram;
    /// Whether the machine file's `buffer_words` limits a program.
    bool hasWordLimit = false;
    std::unique_ptr<MoveWriter> (*makeWriter)(const WriterSetup& setup);
    /// The interpreter of its language.
    void (*run)(Source& source, Control& control);
    /// How strongly a program that does not name its dialect looks like this one.
    Evidence (*recognise)(const Clues& clues);
    /// Lines for the header, with what a program cannot set. They take {feedTime}.
    std::vector<std::string> assumes;

    /// Take {text}.
    std::string comment;
    /// Around the header comments and the whole file; they take {program}.
    std::string fileStart;
    std::string programStart;
    /// Sets every mode that the program relies on; takes {stop}, {axes} for the linear axes and
    /// {all} for all.
    std::string modes;
    /// In their place for a spiral, where they differ.
    std::string spiralModes;
    /// Makes C an axis, on a machine that has one.
    std::string spindleAsAxis;
    std::string exactStop;
    std::string blend;
    std::string programEnd;
    std::string fileEnd;
    /// Takes {seconds} and {ms}.
    std::string dwell;
    /// Takes {tool}.
    std::string toolChange;

    ControlRules rules;
    /// For a lathe with G-code system A, where the dialect has such.
    std::optional<ControlRules> latheRules;

    /// Takes {n}, counted from 1.
    std::string variable;
    /// A compact program uses `compactVariables` of them from this one up, and a few more for a
    /// PMAC's ramps.
    int firstVariable;
    /// Takes {name}; empty where a variable needs none.
    std::string declaration;
    /// The two characters that enclose an expression.
    std::string brackets;
    /// Take {counter}, {count} and a unique {loop}.
    std::string loopStart;
    std::string loopEnd;
    /// These take {sub}, a number from subprogramNumber(), and {library}, which is one more than
    /// the program's. With no call, each pass's loops are written in place.
    std::string libraryStart;
    std::string subprogramStart;
    std::string subprogramEnd;
    std::string libraryEnd;
    std::string call;
    bool subprogramsFollow = false;
    /// Takes the program's number and the subprogram's, counted from 1.
    int (*subprogramNumber)(int program, int index);

    const ControlRules& rulesOn(const Settings& machine) const {
        return latheRules && machine.text(keys::machine::gCodeSystem) == "A" ? *latheRules : rules;
    }
};

} // namespace facetcam
