#include "post/dialect.h"

namespace facetcam {

/// Known only from users' programs. G61 and G64 are assumed to mean what they do on ISO controls.
Dialect nanotechDialect() {
    Dialect dialect = isoDialect();
    dialect.name = "nanotech";
    dialect.label = "Nanotech";
    dialect.fileStart.clear();
    dialect.fileEnd.clear();
    dialect.modes = "G71 G18 G40 G54 G90 G94\n{stop}";
    dialect.dwell = "G4 P{seconds:.3f}";
    dialect.rules = nanotechRules();
    dialect.loopStart = "WHILE [{counter} LT {count}] DO 1";
    dialect.loopEnd = "END 1";
    // Its subprograms are files of their own, so a compact program keeps to loops.
    dialect.call.clear();
    dialect.subprogramsFollow = false;
    return dialect;
}

} // namespace facetcam
