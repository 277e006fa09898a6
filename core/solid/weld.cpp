#include "core/solid/weld.h"

#include "core/base/parallel.h"

#include <numeric>
#include <unordered_map>

namespace facetcam {
namespace {

/// Numbers points, and gives one within the tolerance of a known vertex that vertex's number.
class VertexPool {
public:
    VertexPool(std::vector<Vec3>& vertices, double tolerance)
        : vertices_(vertices), tolerance_(tolerance) {}

    int number(const Vec3& point) {
        const Key low = keyOf(point - Vec3::Constant(tolerance_));
        const Key high = keyOf(point + Vec3::Constant(tolerance_));
        for (auto x = low.x(); x <= high.x(); ++x) {
            for (auto y = low.y(); y <= high.y(); ++y) {
                for (auto z = low.z(); z <= high.z(); ++z) {
                    const auto [first, last] = known_.equal_range(hashOf({x, y, z}));
                    for (auto found = first; found != last; ++found) {
                        if ((vertices_[found->second] - point).norm() <= tolerance_) {
                            return found->second;
                        }
                    }
                }
            }
        }

        const int added = static_cast<int>(vertices_.size());
        vertices_.push_back(point);
        known_.emplace(hashOf(keyOf(point)), added);
        return added;
    }

private:
    using Key = Eigen::Matrix<std::int64_t, 3, 1>;

    Key keyOf(const Vec3& point) const {
        // Buckets are far wider than the tolerance, and their walls lie off round coordinates, so
        // that most searches look in only one.
        constexpr double tolerancesWide = 97;
        constexpr double wallOffset = 0.37;
        return (point.array() / (tolerancesWide * tolerance_) + wallOffset)
            .floor()
            .cast<std::int64_t>();
    }

    /// Large odd factors scatter neighbouring buckets. A collision costs only a distance test.
    static std::uint64_t hashOf(const Key& key) {
        return key.cast<std::uint64_t>().dot(Eigen::Matrix<std::uint64_t, 3, 1>(
            0x9e3779b97f4a7c15, 0xc2b2ae3d27d4eb4f, 0x165667b19e3779f9));
    }

    std::vector<Vec3>& vertices_;
    double tolerance_;
    std::unordered_multimap<std::uint64_t, int> known_;
};

/// A k-d tree, stored as one list that is split at its medians.
/// It splits along X and Y only, since an array is wide and shallow.
class VertexTree {
public:
    VertexTree(const std::vector<Vec3>& vertices, double tolerance)
        : vertices_(vertices), tolerance_(tolerance), order_(vertices.size()) {
        std::iota(order_.begin(), order_.end(), 0);
        split(0, std::ssize(order_), 0);
    }

    /// Appends `from`, then in order the vertices that lie between it and `to`.
    void appendEdge(int from, int to, std::vector<int>& loop) const {
        loop.push_back(from);
        const auto first = std::ssize(loop);
        const Box around = grownBox(Box(vertices_[from]).extend(vertices_[to]), tolerance_);
        search(0, std::ssize(order_), 0, around, from, to, loop);

        std::sort(loop.begin() + first, loop.end(), [&](int a, int b) {
            return (vertices_[b] - vertices_[a]).dot(vertices_[to] - vertices_[from]) > 0;
        });
    }

private:
    void split(std::ptrdiff_t first, std::ptrdiff_t last, int axis) {
        if (last - first < 2) {
            return;
        }
        const auto middle = (first + last) / 2;
        std::nth_element(order_.begin() + first, order_.begin() + middle, order_.begin() + last,
                         [&](int a, int b) { return vertices_[a][axis] < vertices_[b][axis]; });
        split(first, middle, 1 - axis);
        split(middle + 1, last, 1 - axis);
    }

    /// Appends the vertices that lie on the edge between `from` and `to`, which `box` encloses.
    void search(std::ptrdiff_t first, std::ptrdiff_t last, int axis, const Box& box, int from,
                int to, std::vector<int>& found) const {
        if (first >= last) {
            return;
        }

        const auto middle = (first + last) / 2;
        const int number = order_[middle];
        const Vec3& point = vertices_[number];
        if (number != from && number != to && box.contains(point)) {
            const Vec3 edge = vertices_[to] - vertices_[from];
            const double share = edge.dot(point - vertices_[from]) / edge.squaredNorm();
            if (share > 0 && share < 1 &&
                (vertices_[from] + share * edge - point).norm() <= tolerance_) {
                found.push_back(number);
            }
        }

        if (box.min()[axis] <= point[axis]) {
            search(first, middle, 1 - axis, box, from, to, found);
        }
        if (box.max()[axis] >= point[axis]) {
            search(middle + 1, last, 1 - axis, box, from, to, found);
        }
    }

    const std::vector<Vec3>& vertices_;
    double tolerance_;
    std::vector<int> order_;
};

} // namespace

WeldedPatches weld(const std::vector<Patch>& patches, double tolerance, const Progress& progress) {
    WeldedPatches welded;
    VertexPool pool(welded.vertices, tolerance);
    for (const Patch& patch : patches) {
        auto& loop = welded.loops.emplace_back();
        for (const Vec3& corner : patch.polygon) {
            loop.push_back(pool.number(corner));
        }
    }

    const VertexTree tree(welded.vertices, tolerance);
    forEachInParallel(patches.size(), [&](std::size_t number) {
        constexpr std::size_t patchesAReport = 4096;
        if (number % patchesAReport == 0) {
            progress.report(static_cast<double>(number) / static_cast<double>(patches.size()));
        }

        const std::vector<int> corners = std::exchange(welded.loops[number], {});
        for (std::size_t i = 0; i < corners.size(); ++i) {
            // An edge whose ends were welded together is dropped.
            if (const int next = corners[(i + 1) % corners.size()]; next != corners[i]) {
                tree.appendEdge(corners[i], next, welded.loops[number]);
            }
        }
    });
    return welded;
}

} // namespace facetcam
