#include "cam/cutting/selection.h"

namespace facetcam {

void forEachSelected(const Toolpath& toolpath, const Selection& selection,
                     const std::function<void(std::int64_t, int, const Run&)>& visit) {
    std::int64_t next = 0;
    toolpath.forEachPass([&](int pattern, const Run& run) {
        const std::int64_t pass = next++;
        const Operation operation = toolpath.patterns[pattern].operation;
        const bool inPasses = pass >= selection.from.pass && pass <= selection.until.pass;
        const bool inRows = run.row >= selection.firstRow && run.row < selection.endRow;
        const bool inOperation = !selection.operation || *selection.operation == operation;
        if (!inPasses || !inRows || !inOperation) {
            return;
        }

        // A selection may start and end part of the way along a run.
        const int first = pass == selection.from.pass ? selection.from.site : 0;
        const int end = pass == selection.until.pass ? selection.until.site : run.count;
        if (end > first) {
            visit(pass, pattern, run.part(first, end - first));
        }
    });
}

} // namespace facetcam
