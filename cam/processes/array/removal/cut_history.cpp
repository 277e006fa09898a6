#include "cam/processes/array/removal/cut_history.h"

#include "cam/processes/array/removal/material.h"
#include "core/base/message.h"

#include <map>

namespace facetcam {
namespace {

/// Equal for tiles that hold the same stock and cavities about their origins.
std::vector<std::int64_t> signatureOf(const TileGrid& grid, int tile, const Vec3& origin,
                                      const Region& skin) {
    const Design& design = grid.design();
    const Box box = grid.box(tile);
    if (box.isEmpty()) {
        return {};
    }
    if (!design.stock.planar()) {
        // On a curved base no two tiles are taken to be alike.
        return {tile};
    }

    // Lengths are compared in steps far below a program's rounding. The odd bias keeps round
    // lengths off the border between two steps, where noise would part them. Ours.
    constexpr double lengthStep = 0.01 * nanometre;
    constexpr double bias = 0.137;
    std::vector<std::int64_t> signature;
    const auto add = [&](double value) {
        signature.push_back(std::llround(value / lengthStep + bias));
    };

    const Vec3 site = grid.toLattice()(origin);
    for (const int axis : {0, 1}) {
        add(box.min()[axis] - site[axis]);
        add(box.max()[axis] - site[axis]);
    }

    // A side of the stock matters only to the tiles that reach it. The rest all get one value.
    constexpr double outOfReach = 1e4;
    const Box extent = placedBox(box, design.lattice.toWork);
    for (const Plane& plane : skin) {
        const double furthest =
            plane.distance(extent.center()) + plane.normal.cwiseAbs().dot(extent.sizes()) / 2;
        const bool cutsTile = plane.normal.z() == 0 && furthest > -onPlane;
        add(cutsTile ? plane.distance(origin) : outOfReach);
    }

    for (const int number : grid.cavitiesOf(tile)) {
        const Cavity& cavity = design.cavities[number];
        signature.push_back(cavity.shape);
        for (const Plane& plane : design.shapes[cavity.shape].region) {
            add(plane.normal.dot(cavity.anchor - origin));
        }
    }
    return signature;
}

} // namespace

CutHistory::CutHistory(const TileGrid& grid, double likeness)
    : grid_(grid), likenessSquared_(likeness * likeness), slackSquared_(grid.count()) {
    const Region skin = grid.design().stock.piecesIn(Box(Vec3::Zero()))[0].skin;
    std::map<std::vector<std::int64_t>, int> roots;
    for (int tile = 0; tile < grid.count(); ++tile) {
        origins_.push_back(grid.origin(tile));
        const auto [root, isNew] =
            roots.try_emplace(signatureOf(grid, tile, origins_.back(), skin), nodeCount());
        if (isNew) {
            nodes_.push_back({.root = root->second, .tile = tile});
        }
        start_.push_back(root->second);
    }

    rootCount_ = nodeCount();
    now_ = start_;
}

template <class Visit>
void CutHistory::walk(const Stroke& stroke, const Visit& visit) const {
    const Design& design = grid_.design();
    const MountedTool& tool = *stroke.tool;

    // While the reference point is above the ceiling, all the diamond is above the stock.
    const double top = design.stock.flat() ? design.stock.bounds().max().z()
                                           : design.stock.highest(stroke.bounds(tool.diamond));
    const double ceiling = top + tool.drop;
    const double depth = ceiling - std::min(stroke.from.z(), stroke.to.z());
    if (depth <= roundingSkin) {
        return;
    }

    // Only the stretch below the top face can cut.
    const Vec3 way = stroke.to - stroke.from;
    const auto lowEnd = [&](const Vec3& end) {
        if (end.z() > ceiling) {
            const Vec3 entry = end + way * ((ceiling - end.z()) / way.z());
            return grid_.toLattice()(entry);
        }
        return grid_.toLattice()(end);
    };
    const Vec3 from = lowEnd(stroke.from);
    const Vec3 to = lowEnd(stroke.to);
    // A tool as wide as its cell must not reach the next row by rounding alone.
    const Box body = grownBox(tool.lowerPart(depth), -2 * roundingSkin);

    // Neither ratio is a whole number, so that rounding does not decide for a diagonal stroke or
    // for one of just three cells. Ours.
    constexpr double acrossRowsRatio = 1.1;
    constexpr double longInPitches = 3.1;
    const Vec3 run = grid_.toLattice().turn * way;
    const int axis = std::abs(run.x()) > acrossRowsRatio * std::abs(run.y()) ? 0 : 1;
    const bool isLong = std::abs(run[axis]) > longInPitches * design.lattice.pitch.maxCoeff();
    const double overrun = design.lattice.pitch[axis] / 4;
    const double start = grid_.toLattice()(stroke.from)[axis];
    const auto shareAt = [&](double position) {
        return std::clamp((position - start) / run[axis], 0.0, 1.0);
    };

    grid_.forEachAlong(from, to, body, [&](int tile) {
        Stroke local{.tool = stroke.tool,
                     .from = stroke.from - origins_[tile],
                     .to = stroke.to - origins_[tile],
                     .pace = stroke.pace,
                     .feed = stroke.feed};
        if (isLong) {
            // Trimmed to the tile, a long stroke is the same in all the tiles that it crosses.
            const Box box = grid_.box(tile);
            const double low = shareAt(box.min()[axis] - body.max()[axis] - overrun);
            const double high = shareAt(box.max()[axis] - body.min()[axis] + overrun);
            local = {.tool = stroke.tool,
                     .from = local.at(std::min(low, high)),
                     .to = local.at(std::max(low, high)),
                     .pace = stroke.pace,
                     .feed = stroke.feed};
        }
        visit(tile, local);
    });
}

void CutHistory::forEachTile(const Stroke& stroke,
                             const std::function<void(int, const Stroke&)>& visit) const {
    walk(stroke, visit);
}

int CutHistory::childFor(int parent, const Stroke& stroke, double& distanceSquared) const {
    for (int child = nodes_[parent].firstChild; child >= 0; child = nodes_[child].nextSibling) {
        const Stroke& known = nodes_[child].stroke;
        distanceSquared = std::max((known.from - stroke.from).squaredNorm(),
                                   (known.to - stroke.to).squaredNorm());
        if (known.tool == stroke.tool && known.pace == stroke.pace &&
            distanceSquared <= likenessSquared_) {
            return child;
        }
    }
    distanceSquared = 0;
    return -1;
}

void CutHistory::record(const Stroke& stroke, std::int64_t move, long line) {
    walk(stroke, [&](int tile, const Stroke& local) {
        const int parent = now_[tile];
        double distanceSquared = 0;
        int child = childFor(parent, local, distanceSquared);
        if (child < 0) {
            // This bounds the memory that a program with no repetition can take. Ours.
            constexpr int mostNodes = 16'000'000;
            child = nodeCount();
            if (child > mostNodes) {
                throw InputError::atLine(line, say("the program holds more than {} strokes that "
                                                   "all differ, which is too many to verify",
                                                   mostNodes));
            }
            nodes_.push_back({.stroke = local,
                              .parent = parent,
                              .root = nodes_[parent].root,
                              .tile = tile,
                              .move = move,
                              .line = line});

            // Last among its siblings, so that a replay finds the nodes that the recording did.
            int* link = &nodes_[parent].firstChild;
            while (*link >= 0) {
                link = &nodes_[*link].nextSibling;
            }
            *link = child;
        }

        ++nodes_[child].visits;
        slackSquared_[tile] = std::max(slackSquared_[tile], distanceSquared);
        now_[tile] = child;
    });
}

void CutHistory::replay(const Stroke& stroke, State& state) const {
    walk(stroke, [&](int tile, const Stroke& local) {
        double distanceSquared = 0;
        state[tile] = childFor(state[tile], local, distanceSquared);
        ensure(state[tile] >= 0, "a replayed stroke was never recorded");
    });
}

} // namespace facetcam
