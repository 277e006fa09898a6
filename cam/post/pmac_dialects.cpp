#include "post/dialect.h"

namespace facetcam {

Dialect turboPmacDialect() {
    return {.name = "turbo-pmac",
            .label = "Turbo PMAC",
            .extension = "pmc",
            .language = Language::Pmac,
            .highestProgram = 32767,
            .hasWordLimit = true,
            .comment = "; {text}",
            .fileStart = "CLOSE",
            .programStart = "OPEN PROG {program}\nCLEAR",
            .modes = "ABS\nFRAX({axes})\nTA1\nTS0",
            .exactStop = "DWELL0",
            .programEnd = "CLOSE",
            .dwell = "DWELL{ms:.0f}",
            .toolChange = "T{tool}",
            .variable = "Q{n}",
            .firstVariable = 201,
            .brackets = "()",
            .loopStart = "WHILE ({counter}<{count})",
            .loopEnd = "ENDWHILE",
            // One further program holds every subprogram under a label, which a call gives as five decimals.
            .libraryStart = "OPEN PROG {library}\nCLEAR",
            .subprogramStart = "N{sub}",
            .subprogramEnd = "RETURN",
            .libraryEnd = "CLOSE",
            .call = "CALL {library}.{sub:05}",
            .subprogramsFollow = true,
            .subprogramNumber = [](int, int index) { return index; }};
}

Dialect powerPmacDialect() {
    return {.name = "power-pmac",
            .label = "Power PMAC",
            .extension = "pmc",
            .language = Language::Pmac,
            .highestProgram = 32767,
            .comment = "// {text}",
            .programStart = "open prog {program}",
            .modes = "ABS\nFRAX({axes})\nTA1\nTS0",
            .exactStop = "DWELL0",
            .programEnd = "close",
            .dwell = "DWELL{ms:.0f}",
            .toolChange = "T{tool}",
            .variable = "Q{n}",
            .firstVariable = 201,
            .brackets = "()",
            .loopStart = "while ({counter}<{count})\n{{",
            .loopEnd = "}}",
            .subprogramStart = "open subprog {sub}",
            .subprogramEnd = "close",
            .call = "call {sub}",
            .subprogramNumber = [](int program, int index) { return 10000 * program + index; }};
}

} // namespace facetcam
