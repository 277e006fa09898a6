#include "cam/processes/array/check/collision_check.h"

#include "core/base/message.h"

namespace facetcam {
namespace {

DeepestPoint overlap(const SweptBody& body, const Stroke& stroke, const Polyhedron& solid,
                     const Region& skin) {
    if (!stroke.bounds(body).intersects(solid.bounds())) {
        return {};
    }
    Polyhedron common = solid;
    common.clip(body.swept(stroke.from, stroke.to));
    return deepestPoint(common, skin, nanometre);
}

} // namespace

const Region& CollisionCheck::guardsOf(const MountedTool& tool) {
    if (std::exchange(guarded_, &tool) == &tool) {
        return guards_;
    }
    const auto below = [](const SweptBody& body, const Plane& top) {
        return reach(body.solid().vertices(), -top.normal);
    };
    const auto guard = [&](const Plane& top) {
        return top.grown(std::max(below(tool.shank, top), below(tool.holder, top)));
    };
    guards_ = {guard({Vec3::UnitZ(), setup_.design.stock.bounds().max().z()})};
    for (const Obstacle& obstacle : setup_.obstacles) {
        const Plane& top = obstacle.solid.faces().front().plane;
        guards_.push_back(
            {top.normal, std::max(guard(top).offset, top.offset + below(tool.diamond, top))});
    }
    return guards_;
}

void CollisionCheck::check(const Stroke& stroke, const Report& report) {
    const MountedTool& tool = *stroke.tool;
    const Region& guards = guardsOf(tool);
    const std::array<std::pair<const SweptBody*, const char*>, 3> bodies{
        {{&tool.shank, phrase("the shank")},
         {&tool.holder, phrase("the holder")},
         {&tool.diamond, phrase("the diamond")}}};
    for (std::size_t i = 0; i < guards.size(); ++i) {
        if (guards[i].distance(stroke.from) > 0 && guards[i].distance(stroke.to) > 0) {
            continue;
        }
        for (const auto& [body, name] : std::span(bodies).first(i == 0 ? 2 : 3)) {
            DeepestPoint worst;
            const char* what = phrase("the stock");
            if (i > 0) {
                const Obstacle& obstacle = setup_.obstacles[i - 1];
                worst = overlap(*body, stroke, obstacle.solid, obstacle.solid.region());
                what = obstacle.kind == Obstacle::Kind::Table ? phrase("the table")
                                                              : phrase("the fixture");
            } else if (const Box box = stroke.bounds(*body);
                       box.min().z() < setup_.design.stock.highest(box)) {
                for (const Stock::Piece& piece : setup_.design.stock.piecesIn(box)) {
                    if (const DeepestPoint found = overlap(*body, stroke, piece.solid, piece.skin);
                        found.depth > worst.depth) {
                        worst = found;
                    }
                }
            }
            if (worst.depth > 0) {
                report({.kind = Fault::Collision,
                        .size = worst.depth,
                        .point = worst.point,
                        .subject = say("{} hits {}", translated(name), translated(what))});
            }
        }
    }
}

} // namespace facetcam
