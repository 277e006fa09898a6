#include "cam/nc/rules/program_numbers.h"

#include "core/base/message.h"

namespace facetcam {

bool belongsToBuilder(const Dialect& dialect, int program) {
    const bool isInBuildersHundred = program >= 1000 && program < 1100;
    const bool servesCodeLetter = program % 10 < 4;
    return dialect.language == Language::Pmac && isInBuildersHundred && servesCodeLetter;
}

void checkProgramNumber(const Dialect& dialect, int program) {
    if (program < 1 || program > dialect.highestProgram) {
        throw InputError(
            say("program number {} is outside 1 to {}", program, dialect.highestProgram));
    }
    if (belongsToBuilder(dialect, program)) {
        throw InputError(say("this needs program {}, which belongs to the machine builder, like "
                             "all from 1000 to 1093 that end in 0 to 3; choose another number",
                             program));
    }
}

int nextFreeProgram(const Dialect& dialect, int least, int count) {
    // Each of the builder's numbers starts the row anew, which moves the loop's end too.
    for (int program = least; program < least + count; ++program) {
        if (belongsToBuilder(dialect, program)) {
            least = program + 1;
        }
    }
    return least;
}

} // namespace facetcam
