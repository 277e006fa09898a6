#include "base/message.h"
#include "post/dialect.h"

namespace facetcam {

Dialect linuxCncDialect() {
    return {.name = "linuxcnc",
            .label = "LinuxCNC",
            .extension = "ngc",
            .language = Language::GCode,
            .highestProgram = 9999,
            .comment = "({text})",
            .modes = "G21 G17 G40 G49 G54 G80 G90 G94\n{stop}",
            .exactStop = "G61.1",
            // Q0 keeps the control from merging points.
            .blend = "G64 P0.000001 Q0.0",
            .programEnd = "M2",
            .dwell = "G4 P{seconds:.3f}",
            .toolChange = "T{tool} M6",
            .rules = linuxCncRules(),
            .variable = "#{n}",
            .firstVariable = 101,
            .brackets = "[]",
            .loopStart = "o{loop} while [{counter} LT {count}]",
            .loopEnd = "o{loop} endwhile",
            .subprogramStart = "o{sub} sub",
            .subprogramEnd = "o{sub} endsub",
            .call = "o{sub} call",
            .subprogramNumber = [](int, int index) { return index; }};
}

Dialect isoDialect() {
    return {.name = "iso",
            .label = phrase("ISO G-code"),
            .extension = "nc",
            .language = Language::GCode,
            .highestProgram = 9999,
            .comment = "({text})",
            .fileStart = "%\nO{program:04}",
            .modes = "G21 G17 G40 G49 G54 G80 G90 G94\n{stop}",
            .exactStop = "G61",
            .blend = "G64",
            .programEnd = "M30",
            .fileEnd = "%",
            .dwell = "G4 X{seconds:.3f}",
            .toolChange = "T{tool} M6",
            .rules = isoRules(),
            .variable = "#{n}",
            .firstVariable = 101,
            .brackets = "[]",
            .loopStart = "WHILE [{counter} LT {count}] DO1",
            .loopEnd = "END1",
            .subprogramStart = "O{sub:04}",
            .subprogramEnd = "M99",
            .call = "M98 P{sub}",
            .subprogramsFollow = true,
            .subprogramNumber = [](int program, int index) { return program + index; }};
}

} // namespace facetcam
