#include "cam/processes/array/plan/array_rig.h"

namespace facetcam {
namespace {

/// Where a rake face meets a flank.
std::vector<std::pair<Vec3, Vec3>> cuttingEdgesOf(const Polyhedron& diamond) {
    std::vector<std::pair<Vec3, Vec3>> edges;
    for (const Polyhedron::Face& rake : diamond.faces()) {
        for (const Polyhedron::Face& flank : diamond.faces()) {
            if (rake.tag != RakeFace || flank.tag != FlankFace) {
                continue;
            }

            std::vector<Vec3> shared;
            for (const std::uint32_t corner : diamond.corners(rake)) {
                if (std::ranges::count(diamond.corners(flank), corner) > 0) {
                    shared.push_back(diamond.vertices()[corner]);
                }
            }
            if (shared.size() == 2) {
                edges.emplace_back(shared[0], shared[1]);
            }
        }
    }
    return edges;
}

} // namespace

Rig rigOf(const Setup& setup) {
    Rig rig{.mounting = setup.mounting, .stock = Polyhedron(setup.design.stock.bounds())};
    for (const Cutter& cutter : setup.cutters) {
        rig.tools.push_back({.diamond = cutter.diamond,
                             .shank = cutter.shank,
                             .holder = cutter.holder,
                             .edges = cuttingEdgesOf(cutter.diamond),
                             .offset = cutter.offset});
    }

    for (const Obstacle& obstacle : setup.obstacles) {
        if (obstacle.kind == Obstacle::Kind::Table) {
            rig.table = obstacle.solid;
        } else {
            rig.fixture.push_back(obstacle.solid);
        }
    }
    return rig;
}

} // namespace facetcam
