#include "cam/processes/array/strategies/runs.h"

namespace facetcam {

std::vector<Run> runsOf(const Design& design, bool touching) {
    const Vec3 latticeStep = design.lattice.toWork.turn * Vec3(0, design.lattice.pitch.y(), 0);

    std::vector<Run> runs;
    int row = -1;
    for (int i = 0; i < std::ssize(design.cells); ++i) {
        const Cavity& cavity = design.cavities[i];
        const bool newRow = i == 0 || design.cells[i].row != design.cells[i - 1].row;
        if (newRow) {
            ++row;
        }

        if (!newRow && runs.back().shape == cavity.shape) {
            Run& run = runs.back();
            const Vec3 step = (cavity.anchor - run.anchor) / run.count;

            // On a slope the tool must rise between distant cells, which only a new run can do.
            const bool neighbours = (step - latticeStep).head<2>().norm() < onPlane ||
                                    (!touching && design.stock.planar());
            const bool even = run.count == 1 || (step - run.step).norm() * run.count < onPlane;
            const bool level = std::abs(step.z()) < onPlane;
            if (neighbours && even && (!touching || level)) {
                run.step = step;
                ++run.count;
                continue;
            }
        }

        runs.push_back({.anchor = cavity.anchor,
                        .step = Vec3::Zero(),
                        .count = 1,
                        .shape = cavity.shape,
                        .row = row,
                        .cell = i});
    }
    return runs;
}

std::vector<Run> runsOfCell(const Toolpath& toolpath, const Design& design, int cell) {
    const auto passesBeside = [&](const Run& groove) {
        const Vec3 toCell = design.cells[cell].anchor - groove.anchor;
        return toCell.cross(groove.step.normalized()).norm() < design.lattice.pitch.x() / 2;
    };

    std::vector<Run> runs;
    for (const Run& run : toolpath.runs) {
        if (run.placeOf(cell) >= 0) {
            runs.push_back(run.part(run.placeOf(cell), 1));
        } else if (run.cell < 0 && passesBeside(run)) {
            runs.push_back(run);
        }
    }
    return runs;
}

std::vector<Step> pathOfCell(const Toolpath& toolpath, const Design& design, int cell) {
    std::vector<Step> path;
    for (const Run& run : runsOfCell(toolpath, design, cell)) {
        for (const Stage& stage : toolpath.stages) {
            for (const auto& layer : stage.layers) {
                const Pattern& pattern = toolpath.patterns[layer[run.shape]];
                const std::size_t start = path.size();

                for (const Segment& segment : pattern.segments) {
                    const Vec3 site = run.anchor + pattern.firstSite(segment, run.count) * run.step;
                    for (const Step& step : segment.steps) {
                        path.push_back(
                            {.to = site + step.to, .feed = step.feed, .cuts = step.cuts});
                    }
                }
                path[start].feed = 0;
            }
        }
    }
    return path;
}

} // namespace facetcam
