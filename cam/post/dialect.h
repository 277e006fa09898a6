#pragma once
#include "post/control_rules.h"

#include <string>
#include <vector>

namespace facetcam {

enum class Language { GCode, Pmac };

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

    /// Take {text}.
    std::string comment;
    /// Around the header comments and the whole file; they take {program}.
    std::string fileStart;
    std::string programStart;
    /// Sets every mode that the program relies on; takes {stop}, and {axes} for the linear axes.
    std::string modes;
    std::string exactStop;
    std::string blend;
    std::string programEnd;
    std::string fileEnd;
    /// Takes {seconds} and {ms}.
    std::string dwell;
    /// Takes {tool}.
    std::string toolChange;

    ControlRules rules;

    /// Takes {n}, counted from 1.
    std::string variable;
    /// A compact program uses `compactVariables` of them from this one up.
    int firstVariable;
    /// The two characters that enclose an expression.
    std::string brackets;
    /// Take {counter}, {count} and a unique {loop}.
    std::string loopStart;
    std::string loopEnd;
    /// These take {sub}, a number from subprogramNumber(), and {library}, which is one more than the program's.
    /// With no call, each pass's loops are written in place.
    std::string libraryStart;
    std::string subprogramStart;
    std::string subprogramEnd;
    std::string libraryEnd;
    std::string call;
    bool subprogramsFollow = false;
    /// Takes the program's number and the subprogram's, counted from 1.
    int (*subprogramNumber)(int program, int index);
};

const std::vector<Dialect>& dialects();
Dialect linuxCncDialect();
Dialect isoDialect();
Dialect turboPmacDialect();
Dialect powerPmacDialect();
Dialect nanotechDialect();

/// Throws InputError for an unknown name.
const Dialect& dialectNamed(const std::string& name);

} // namespace facetcam
