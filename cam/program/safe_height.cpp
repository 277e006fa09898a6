#include "program/safe_height.h"

namespace facetcam {
namespace {

double heightClearing(const Setup& setup, const Eigen::AlignedBox2d& angles) {
    Polygon work = Polyhedron(setup.design.stock.bounds()).vertices();
    for (const Obstacle& obstacle : setup.obstacles) {
        work.insert(work.end(), obstacle.solid.vertices().begin(), obstacle.solid.vertices().end());
    }
    double radius = 0;
    for (const Vec3& corner : work) {
        radius = std::max(radius, setup.mounting(corner).norm());
    }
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
                    highest = std::max(highest, top - tool.shift.z() + reach(body->vertices(), -tool.turn.row(2)));
                }
            }
        }
    }
    // The second term covers what can rise between two samples.
    constexpr double margin = 1;
    return std::ceil(highest + margin + radius * (1 - degrees(sampleStep).cos()) +
                     setup.job.values.number("process.clearance_height"));
}

} // namespace

double findSafeHeight(const Setup& setup, const std::vector<SolvedPose>& poses) {
    const Machine& machine = setup.machine;
    Eigen::AlignedBox2d used;
    for (const SolvedPose& pose : poses) {
        used.extend(pose.turns);
    }
    Eigen::AlignedBox2d all = used;
    for (int i = 0; i < machine.rotaryCount(); ++i) {
        const Vec2& travel = machine.rotary(i).travel;
        const bool endless = travel[1] - travel[0] >= 360;
        all.min()[i] = endless ? 0 : std::min(travel[0], used.min()[i]);
        all.max()[i] = endless ? 360 : std::max(travel[1], used.max()[i]);
        if (endless) {
            used.min()[i] = 0;
            used.max()[i] = 360;
        }
    }
    return std::max(heightClearing(setup, used), std::min(heightClearing(setup, all), machine.axes[2].travel[1]));
}

} // namespace facetcam
