#pragma once
// What lets a large array be verified for little more than the cost of a few cells.
//
// Method. Each stroke is handed to the tiles that it may cut, moved to each tile's origin. Each
// tile then steps down a tree, to the child that holds a like stroke or to a new one. Material is
// later cut once for each node, however many tiles came through it.
//
// Invariant. The nodes from a tile's root to its present one are its strokes in order, with the
// same tool and pace, and with ends that are off by no more than the tile's slack().
//
// Tolerance. Like cells differ by the program's rounding, so `likeness` must cover that. The slack
// is added to the leftover, which keeps that an upper bound.

#include "cam/processes/array/removal/mounted_tool.h"
#include "core/design/tile_grid.h"

#include <deque>

namespace facetcam {

/// The strokes that each tile has had, as a tree. Tiles that start alike and get the same
/// strokes, to within the program's rounding, share their nodes; one stroke that differs
/// starts a branch of its own.
class CutHistory {
public:
    struct Node {
        /// About the tile's origin. A root has no tool.
        Stroke stroke{};
        /// Numbers of other nodes, or -1.
        int parent = -1;
        int root = 0;
        int firstChild = -1;
        int nextSibling = -1;
        /// The first tile that came here, the move that brought it, and how many tiles have come.
        int tile = 0;
        std::int64_t move = -1;
        long line = 0;
        int visits = 0;
    };

    /// Each tile's present node.
    using State = std::vector<int>;

    /// Strokes whose ends are within `likeness` count as the same. The grid must outlive it.
    CutHistory(const TileGrid& grid, double likeness);

    const TileGrid& grid() const { return grid_; }

    const Node& node(int number) const { return nodes_[number]; }

    int nodeCount() const { return static_cast<int>(nodes_.size()); }

    /// The roots are the first nodes.
    int rootCount() const { return rootCount_; }

    const State& start() const { return start_; }

    const State& now() const { return now_; }

    /// The furthest that any of a tile's strokes lies from its node's.
    double slack(int tile) const { return std::sqrt(slackSquared_[tile]); }

    /// Moves each tile that the stroke may cut on by a node. Throws InputError if too many differ.
    void record(const Stroke& stroke, std::int64_t move, long line);
    /// Follows a recorded stroke again, from an earlier state.
    void replay(const Stroke& stroke, State& state) const;
    /// Calls `visit(tile, stroke about its origin)` for each tile that the stroke may cut.
    void forEachTile(const Stroke& stroke,
                     const std::function<void(int, const Stroke&)>& visit) const;

private:
    /// forEachTile(), without the cost of a std::function.
    template <class Visit>
    void walk(const Stroke& stroke, const Visit& visit) const;
    /// The child that holds a like stroke, or -1, and how far the two lie apart.
    int childFor(int parent, const Stroke& stroke, double& distanceSquared) const;

    const TileGrid& grid_;
    double likenessSquared_;
    std::deque<Node> nodes_;
    int rootCount_ = 0;
    std::vector<Vec3> origins_;
    State start_;
    State now_;
    std::vector<double> slackSquared_;
};

} // namespace facetcam
