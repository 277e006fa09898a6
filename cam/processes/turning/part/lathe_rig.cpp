#include "cam/processes/turning/part/lathe_rig.h"

#include "cam/processes/turning/part/lathe_bodies.h"

namespace facetcam {
namespace {

/// The diamond's box, cut back to its rake face and to flats that stand for its round flank.
Polyhedron roundNosedDiamond(const LatheBodies& bodies) {
    const TurnedPart& part = bodies.lathe.part;
    const RoundEdge& edge = bodies.lathe.edge;
    Polyhedron diamond(bodies.diamond);
    const Vec2 rake = edge.setBack(edge.halfWidth).normalized();
    diamond.clip({part.alongAxes(0, -rake[0], rake[1]), 0});

    constexpr int flatsASide = 12;
    const double half = std::asin(edge.halfWidth / edge.radius);
    for (int i = -flatsASide; i <= flatsASide; ++i) {
        const double angle = half * i / flatsASide;
        const double side = edge.radius * std::sin(angle);
        const Vec2 back = edge.setBack(side);
        const Vec3 onEdge = part.alongAxes(side, back[1], back[0]);
        const Vec3 outward =
            part.alongAxes(std::sin(angle), edge.clearance.tan(), -std::cos(angle));
        diamond.clip(Plane::through(onEdge, outward));
    }
    return diamond;
}

/// The edge within the window.
std::vector<std::pair<Vec3, Vec3>> roundEdgeOf(const Lathe& lathe) {
    constexpr int stepsASide = 12;
    const auto pointAt = [&](int step) {
        const double side = lathe.edge.halfWidth * step / stepsASide;
        const Vec2 back = lathe.edge.setBack(side);
        return lathe.part.alongAxes(side, back[1], back[0]);
    };

    std::vector<std::pair<Vec3, Vec3>> edges;
    for (int step = -stepsASide; step < stepsASide; ++step) {
        edges.emplace_back(pointAt(step), pointAt(step + 1));
    }
    return edges;
}

/// A prism that just holds the drum.
Polyhedron prismRound(const Drum& drum) {
    constexpr int degreesASide = 3;
    Polyhedron prism(Box(Vec3(-drum.radius, -drum.radius, drum.back),
                         Vec3(drum.radius, drum.radius, drum.front)));
    for (int turn = 0; turn < 360; turn += degreesASide) {
        prism.clip({Vec3(degrees(turn).cos(), degrees(turn).sin(), 0), drum.radius});
    }
    return prism;
}

} // namespace

Rig rigOf(const Lathe& lathe) {
    const LatheBodies bodies(lathe);

    // With no Y slide, the drop is set by hand and is no part of the moves.
    const double handSetY = lathe.machine.axes[1].moves() ? 0 : lathe.part.drop;
    const Rig::Tool tool{.diamond = roundNosedDiamond(bodies),
                         .shank = Polyhedron(bodies.shank),
                         .holder = Polyhedron(bodies.holder),
                         .edges = roundEdgeOf(lathe),
                         .offset = Vec3(0, handSetY, 0)};

    // Ours: the chuck's thickness behind the blank, and its size where the job gives none.
    constexpr double chuckDepth = 15;
    constexpr double chuckOverBlank = 1.5;
    const bool described = bodies.chuckIsDescribed;
    const Drum chuck{.radius =
                         described ? bodies.chuck.radius : chuckOverBlank * bodies.blank.radius,
                     .back = bodies.blank.back - chuckDepth,
                     .front = described ? bodies.chuck.front : bodies.blank.back};

    return {.tools = {tool},
            .mounting = {Mat3::Identity(), lathe.origin},
            .stock = prismRound(bodies.blank),
            .table = prismRound(chuck),
            .tableIsDescribed = described,
            .isOnSpindle = true};
}

} // namespace facetcam
