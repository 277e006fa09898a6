#include "cam/nc/dialects.h"

#include "cam/machine/machine_keys.h"
#include "cam/nc/dialects/aerotech/aerotech_dialect.h"
#include "cam/nc/dialects/gcode/gcode_dialects.h"
#include "cam/nc/dialects/pmac/pmac_dialects.h"
#include "core/base/message.h"
#include "core/base/problem.h"
#include "core/base/text.h"

namespace facetcam {

const std::vector<Dialect>& dialects() {
    static const std::vector<Dialect> table{linuxCncDialect(),  isoDialect(),
                                            turboPmacDialect(), powerPmacDialect(),
                                            nanotechDialect(),  aerotechDialect()};
    return table;
}

const Dialect& dialectNamed(const std::string& name) {
    if (const Dialect* dialect = findNamed(dialects(), lowerCase(name))) {
        return *dialect;
    }

    const std::string allowed = say("one of {}", commaList(namesOf(dialects())));
    throw InputError(say("unknown dialect \"{}\"; allowed: {}", name, allowed));
}

const Dialect& detectDialect(const TextFile& file, const Machine& machine) {
    const Dialect& own = dialectNamed(machine.settings.text(keys::machine::dialect));
    const Clues clues(file, machine, own);

    // Our own header names the dialect in a comment, which may follow a line number.
    const std::string named = clues.captured(
        fmt::format(R"(^(?:N\d+ *)?(?:\(|; |// ){}dialect: ([a-z-]+))", commentPrefix));
    if (const Dialect* dialect = findNamed(dialects(), named)) {
        return *dialect;
    }

    // A PMAC program always opens a buffer, so a text that does not is another control's G-code.
    const Dialect* likeliest = own.language == Language::Pmac ? &dialects().front() : &own;
    Evidence strongest = Evidence::None;
    for (const Dialect& dialect : dialects()) {
        if (const Evidence evidence = dialect.recognise(clues); evidence > strongest) {
            strongest = evidence;
            likeliest = &dialect;
        }
    }
    return *likeliest;
}

} // namespace facetcam
