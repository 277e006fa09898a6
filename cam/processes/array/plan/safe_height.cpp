#include "cam/processes/array/plan/safe_height.h"

#include "cam/cutting/job_keys.h"
#include "cam/cutting/program_sink.h"

namespace facetcam {

double clearHeight(const Setup& setup, const Eigen::AlignedBox2d& angles) {
    Polygon work = Polyhedron(setup.design.stock.bounds()).vertices();
    for (const Obstacle& obstacle : setup.obstacles) {
        work.insert(work.end(), obstacle.solid.vertices().begin(), obstacle.solid.vertices().end());
    }

    double radius = 0;
    for (const Vec3& corner : work) {
        radius = std::max(radius, setup.mounting(corner).norm());
    }

    // In degrees. What the samples can miss is added at the end, so the step need not be fine.
    constexpr double sampleStep = 5;
    const Eigen::Array2i steps = (angles.sizes() / sampleStep).array().ceil().cast<int>();
    double highest = -infinity;
    for (int i = 0; i <= steps[0]; ++i) {
        for (int j = 0; j <= steps[1]; ++j) {
            const Turns turns = (angles.min() + sampleStep * Turns(i, j)).cwiseMin(angles.max());
            const Placement table = setup.workToMachine(turns);
            const double top = table.shift.z() + reach(work, table.turn.row(2));

            for (int number = 0; number < std::ssize(setup.cutters); ++number) {
                const Cutter& cutter = setup.cutters[number];
                const Placement tool = setup.toolToMachine(axesOf(Vec3::Zero(), turns), number);
                for (const Polyhedron* body : {&cutter.diamond, &cutter.shank, &cutter.holder}) {
                    const double below = reach(body->vertices(), -tool.turn.row(2));
                    highest = std::max(highest, top - tool.shift.z() + below);
                }
            }
        }
    }

    const double riseBetweenSamples = radius * (1 - degrees(sampleStep).cos());
    return highest + riseBetweenSamples;
}

Eigen::AlignedBox2d withAnyAngle(const Machine& machine, Eigen::AlignedBox2d angles,
                                 unsigned axes) {
    for (int i = 0; i < machine.rotaryCount(); ++i) {
        const bool named = (axes >> (3 + i) & 1U) != 0;
        if (named) {
            angles.min()[i] = std::min(machine.rotary(i).travel[0], angles.min()[i]);
            angles.max()[i] = std::max(machine.rotary(i).travel[1], angles.max()[i]);
        }

        if (angles.sizes()[i] >= 360) {
            angles.min()[i] = 0;
            angles.max()[i] = 360;
        }
    }
    return angles;
}

double findSafeHeight(const Setup& setup, const std::vector<SolvedPose>& poses) {
    const Machine& machine = setup.machine;
    Eigen::AlignedBox2d used;
    for (const SolvedPose& pose : poses) {
        used.extend(pose.turns);
    }

    // A rotary that can go right round may pass any angle on its way between two poses.
    unsigned endless = 0;
    for (int i = 0; i < machine.rotaryCount(); ++i) {
        if (machine.rotary(i).travel[1] - machine.rotary(i).travel[0] >= 360) {
            endless |= 1U << (3 + i);
        }
    }

    const auto heightFor = [&](unsigned freeAxes) {
        // In mm, besides the job's own clearance. Ours.
        constexpr double margin = 1;
        return std::ceil(clearHeight(setup, withAnyAngle(machine, used, freeAxes)) + margin +
                         setup.job.values.number(keys::process::clearanceHeight));
    };

    const double betweenPoses = heightFor(endless);
    // The machine's own bodies may stand anywhere, and the top is furthest from them.
    const double atAnyAngle = machine.hasBodies() ? infinity : heightFor(rotaryAxes);
    return std::max(betweenPoses, std::min(atAnyAngle, machine.axes[2].travel[1]));
}

} // namespace facetcam
