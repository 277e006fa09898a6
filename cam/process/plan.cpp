#include "cam/process/plan.h"

namespace facetcam {

Statistics statisticsUnder(const Plan& plan, const Dialect& dialect, const Progress& progress) {
    if (&dialect == &ownDialect(plan.machine.settings)) {
        return plan.statistics;
    }
    return plan.program->statisticsOn(plan.machine.under(dialect.rules.motion), progress);
}

} // namespace facetcam
