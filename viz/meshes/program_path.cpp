#include "viz/meshes/program_path.h"

namespace facetcam {
namespace {

/// How many lines draw a move, which on the work is curved if a rotary turns.
std::int64_t linesFor(const Axes& step, bool onWork) {
    // Ours: enough for a turn to look round, with a bound for a move of very many turns.
    constexpr double mostDegrees = 5;
    constexpr double mostLines = 100'000;

    const double degrees = onWork ? step.tail<2>().lpNorm<1>() : 0;
    return static_cast<std::int64_t>(std::clamp(std::ceil(degrees / mostDegrees), 1.0, mostLines));
}

} // namespace

Vec3 pathPoint(const Machine& machine, const Axes& axes, bool onWork) {
    if (!onWork) {
        return axes.head<3>();
    }

    const Placement table = machine.table(axes.tail<2>());
    const Vec3 inMachine = machine.tool(axes, Vec3::Zero()).shift;
    return table.inverse()(inMachine);
}

ProgramPath programPath(const Timeline& timeline, const std::vector<bool>& isDrawn,
                        const Machine& machine, bool onWork, const Progress& progress) {
    const auto linesOf = [&](std::int64_t move) -> std::int64_t {
        if (!isDrawn[move]) {
            return 0;
        }
        return linesFor(timeline[move].to - timeline.axesAt({move, 0}), onWork);
    };
    std::int64_t total = 0;
    for (std::int64_t move = 0; move < timeline.size(); ++move) {
        total += linesOf(move);
    }

    // Ours: at most about so many lines are drawn, however long the program is.
    constexpr std::int64_t mostDrawn = 400'000;
    constexpr std::int64_t movesPerReport = 4096;
    ProgramPath path{.thinning = 1 + total / mostDrawn};
    std::int64_t passed = 0;
    for (std::int64_t move = 0; move < timeline.size(); ++move) {
        if (move % movesPerReport == 0) {
            progress.report(static_cast<double>(move) / static_cast<double>(timeline.size()));
        }

        const std::int64_t lines = linesOf(move);
        const auto pointAt = [&](std::int64_t line) {
            const double share = static_cast<double>(line) / static_cast<double>(lines);
            return pathPoint(machine, timeline.axesAt({move, share}), onWork);
        };
        const bool isRapid = timeline[move].feed < 0;
        const Rgb colour = isRapid ? colours::rapid : colours::stroke;

        // Lines are left out in stretches, so that those which stay still show the path's shape.
        constexpr std::int64_t stretch = 1009;
        for (std::int64_t line = 0; line < lines; ++line) {
            const std::int64_t stretchIndex = passed / stretch;
            ++passed;
            if (stretchIndex % path.thinning == 0) {
                const Mesh::Line& drawn = path.mesh.lines.emplace_back(
                    Mesh::Line{.from = pointAt(line), .to = pointAt(line + 1), .colour = colour});
                path.bounds.extend(drawn.from).extend(drawn.to);
            }
        }
    }
    return path;
}

} // namespace facetcam
