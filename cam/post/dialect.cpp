#include "post/dialect.h"

#include "base/message.h"
#include "base/problem.h"
#include "base/text.h"
#include "settings/parameter.h"

namespace facetcam {

const std::vector<Dialect>& dialects() {
    static const std::vector<Dialect> table{linuxCncDialect(),  isoDialect(),      turboPmacDialect(),
                                            powerPmacDialect(), nanotechDialect(), aerotechDialect()};
    return table;
}

const Dialect& dialectNamed(const std::string& name) {
    if (const Dialect* dialect = findNamed(dialects(), lowerCase(name))) {
        return *dialect;
    }
    throw InputError(
        say("unknown dialect \"{}\"; allowed: {}", name, say("one of {}", commaList(namesOf(dialects())))));
}

} // namespace facetcam
