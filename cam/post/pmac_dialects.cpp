#include "post/dialect.h"

namespace facetcam {
namespace {

Dialect pmacDialect(const char* name, const char* label, Grammar grammar) {
    return {.name = name,
            .label = label,
            .extension = "pmc",
            .language = Language::Pmac,
            .highestProgram = 32767,
            .modes = "ABS\nFRAX({axes})\nTA1\nTS0",
            .exactStop = "DWELL0",
            .dwell = "DWELL{ms:.0f}",
            .toolChange = "T{tool}",
            .rules = pmacRules(grammar),
            .variable = "Q{n}",
            .firstVariable = 201,
            .brackets = "()"};
}

} // namespace

Dialect turboPmacDialect() {
    Dialect dialect = pmacDialect("turbo-pmac", "Turbo PMAC", Grammar::TurboPmac);
    dialect.hasWordLimit = true;
    dialect.comment = "; {text}";
    dialect.fileStart = "CLOSE";
    dialect.programStart = "OPEN PROG {program}\nCLEAR";
    dialect.programEnd = "CLOSE";
    dialect.loopStart = "WHILE ({counter}<{count})";
    dialect.loopEnd = "ENDWHILE";
    // One further program holds every subprogram under a label, which a call gives as five decimals.
    dialect.libraryStart = "OPEN PROG {library}\nCLEAR";
    dialect.subprogramStart = "N{sub}";
    dialect.subprogramEnd = "RETURN";
    dialect.libraryEnd = "CLOSE";
    dialect.call = "CALL {library}.{sub:05}";
    dialect.subprogramsFollow = true;
    dialect.subprogramNumber = [](int, int index) { return index; };
    return dialect;
}

Dialect powerPmacDialect() {
    Dialect dialect = pmacDialect("power-pmac", "Power PMAC", Grammar::PowerPmac);
    dialect.comment = "// {text}";
    dialect.programStart = "open prog {program}";
    dialect.programEnd = "close";
    dialect.loopStart = "while ({counter}<{count})\n{{";
    dialect.loopEnd = "}}";
    dialect.subprogramStart = "open subprog {sub}";
    dialect.subprogramEnd = "close";
    dialect.call = "call {sub}";
    dialect.subprogramNumber = [](int program, int index) { return 10000 * program + index; };
    return dialect;
}

} // namespace facetcam
