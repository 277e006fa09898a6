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
        return {tile};
    }
    std::vector<std::int64_t> signature;
    const auto add = [&](double value) {
        signature.push_back(std::llround(value / (0.01 * nanometre) + 0.137));
    };
    const Vec3 site = grid.toLattice()(origin);
    for (const int axis : {0, 1}) {
        add(box.min()[axis] - site[axis]);
        add(box.max()[axis] - site[axis]);
    }
    const Box extent = placedBox(box, design.lattice.toWork);
    for (const Plane& plane : skin) {
        const bool cutsTile =
            plane.normal.z() == 0 &&
            plane.distance(extent.center()) + plane.normal.cwiseAbs().dot(extent.sizes()) / 2 >
                -onPlane;
        add(cutsTile ? plane.distance(origin) : 1e4);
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
    const double ceiling =
        (design.stock.flat() ? design.stock.bounds().max().z()
                             : design.stock.highest(stroke.bounds(tool.diamond))) +
        tool.drop;
    const double depth = ceiling - std::min(stroke.from.z(), stroke.to.z());
    if (depth <= roundingSkin) {
        return;
    }
    // Only the stretch below the top face can cut.
    const Vec3 way = stroke.to - stroke.from;
    const auto lowEnd = [&](const Vec3& end) {
        return grid_.toLattice()(
            end.z() > ceiling ? Vec3(end + way * ((ceiling - end.z()) / way.z())) : end);
    };
    const Vec3 from = lowEnd(stroke.from);
    const Vec3 to = lowEnd(stroke.to);
    // A tool as wide as its cell must not reach the next row by rounding alone.
    const Box body = grownBox(tool.lowerPart(depth), -2 * roundingSkin);
    const Vec3 run = grid_.toLattice().turn * way;
    const int axis = std::abs(run.x()) > 1.1 * std::abs(run.y()) ? 0 : 1;
    const double pitch = design.lattice.pitch[axis];
    const bool isLong = std::abs(run[axis]) > 3.1 * design.lattice.pitch.maxCoeff();
    const double start = grid_.toLattice()(stroke.from)[axis];
    grid_.forEachAlong(from, to, body, [&](int tile) {
        Stroke local{stroke.tool, stroke.from - origins_[tile], stroke.to - origins_[tile],
                     stroke.pace, stroke.feed};
        if (isLong) {
            // Trimmed to the tile, a long stroke is the same in all the tiles that it crosses.
            const Box box = grid_.box(tile);
            const double low = std::clamp(
                (box.min()[axis] - body.max()[axis] - pitch / 4 - start) / run[axis], 0.0, 1.0);
            const double high = std::clamp(
                (box.max()[axis] - body.min()[axis] + pitch / 4 - start) / run[axis], 0.0, 1.0);
            local = {stroke.tool, local.at(std::min(low, high)), local.at(std::max(low, high)),
                     stroke.pace, stroke.feed};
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
            constexpr int mostNodes = 16'000'000;
            child = nodeCount();
            if (child > mostNodes) {
                throw InputError::atLine(line, say("the program holds more than {} strokes that "
                                                   "all differ, which is too many to verify",
                                                   mostNodes));
            }
            nodes_.push_back({local, parent, nodes_[parent].root, -1, -1, tile, move, line});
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
