#include "cam/job/post/cell_lines.h"

namespace facetcam {

std::vector<std::pair<std::int64_t, std::int64_t>>
linesOfCell(const Plan& plan, const std::string& dialect, int cell, const Progress& progress) {
    const std::vector<Run> runs = plan.program->runsOfCell(cell);
    const auto cutsCell = [&](const Run& run, int site) {
        if (run.cell >= 0) {
            return run.placeOf(cell) == site;
        }
        // A groove belongs to no one cell, and is known by its row.
        return std::any_of(runs.begin(), runs.end(),
                           [&](const Run& own) { return own.row == run.row; });
    };

    std::vector<std::pair<std::int64_t, std::int64_t>> stretches;
    bool inStretch = false;
    const auto note = [&](const Run& run, int site, std::int64_t line) {
        const bool cuts = cutsCell(run, site);
        if (cuts && !inStretch) {
            stretches.emplace_back(line, line);
        }
        if (cuts) {
            stretches.back().second = line;
        }
        inStretch = cuts;
    };

    post(plan, {.dialect = dialect}, {}, [](std::string_view) {}, progress, {.beforeMove = note});
    return stretches;
}

} // namespace facetcam
