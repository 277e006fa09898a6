#include "core/surfaces/cloud_holes.h"

#include "core/base/parallel.h"

#include <array>

namespace facetcam {
namespace {

/// A k-d tree that lies in one array: the middle of each range parts it, along X and Y in turn.
class PlanTree {
public:
    explicit PlanTree(const std::vector<Vec3>& points) {
        places_.reserve(points.size());
        for (const Vec3& point : points) {
            places_.emplace_back(point.head<2>());
        }
        arrange(places_, 0);
    }

    /// Nothing if there is no place but the one that is passed over.
    std::optional<Vec2> nearest(const Vec2& to, const std::optional<Vec2>& passedOver = {}) const {
        std::optional<Vec2> best;
        double leastSquared = infinity;
        const auto search = [&](const auto& again, std::span<const Vec2> range, int axis) -> void {
            if (range.empty()) {
                return;
            }
            const std::size_t middle = range.size() / 2;
            const Vec2 offset = range[middle] - to;
            if (offset.squaredNorm() < leastSquared && passedOver != range[middle]) {
                leastSquared = offset.squaredNorm();
                best = range[middle];
            }

            const bool liesBelow = offset[axis] > 0;
            again(again, liesBelow ? range.first(middle) : range.subspan(middle + 1), 1 - axis);
            if (offset[axis] * offset[axis] < leastSquared) {
                again(again, liesBelow ? range.subspan(middle + 1) : range.first(middle), 1 - axis);
            }
        };
        search(search, places_, 0);
        return best;
    }

private:
    static void arrange(std::span<Vec2> range, int axis) {
        if (range.size() < 2) {
            return;
        }
        const std::size_t middle = range.size() / 2;
        std::ranges::nth_element(range, range.begin() + static_cast<std::ptrdiff_t>(middle), {},
                                 [axis](const Vec2& place) { return place[axis]; });
        arrange(range.first(middle), 1 - axis);
        arrange(range.subspan(middle + 1), 1 - axis);
    }

    std::vector<Vec2> places_;
};

/// From the widest gap to the narrowest.
std::vector<CloudHole> gapsIn(const PlanTree& tree, std::size_t pointCount, double radius) {
    // Not a multiple of the count, so that the probes do not keep step with a grid.
    const int side = static_cast<int>(std::clamp(3.37 * std::sqrt(pointCount), 101.0, 601.0));
    std::vector<CloudHole> gaps;
    for (int i = 0; i < side; ++i) {
        for (int j = 0; j < side; ++j) {
            const Vec2 probe = radius * (Vec2(2 * i + 1, 2 * j + 1) / side - Vec2::Ones());
            if (probe.norm() <= radius) {
                gaps.push_back({.centre = probe, .radius = 0});
            }
        }
    }

    forEachInParallel(gaps.size(), [&](std::size_t i) {
        gaps[i].radius = (*tree.nearest(gaps[i].centre) - gaps[i].centre).norm();
    });
    std::ranges::stable_sort(gaps, std::greater(), &CloudHole::radius);
    return gaps;
}

/// What nine probes in ten stay under, without those that lie deep in a hole.
double usualGap(std::span<const CloudHole> gaps) {
    const double small = gaps[gaps.size() * 9 / 10].radius;
    const auto deep =
        std::ranges::count_if(gaps, [&](const CloudHole& gap) { return gap.radius > 8 * small; });
    const std::span<const CloudHole> rest = gaps.subspan(deep);
    return rest[rest.size() / 10].radius;
}

/// Of the points round a gap, one from each of eight directions. A few lone ones do not count.
double spacingRound(const PlanTree& tree, const CloudHole& gap) {
    constexpr int directions = 8;
    std::array<double, directions> spacings{};
    for (int i = 0; i < directions; ++i) {
        const Angle azimuth = degrees(360.0 * i / directions);
        const Vec2 aim = gap.centre + gap.radius * Vec2(azimuth.cos(), azimuth.sin());
        const Vec2 point = *tree.nearest(aim);
        const auto other = tree.nearest(point, point);
        spacings[i] = other ? (*other - point).norm() : 0;
    }
    std::ranges::sort(spacings, std::greater());
    return spacings[2];
}

} // namespace

CloudGaps gapsAmong(const std::vector<Vec3>& points, double radius) {
    const PlanTree tree(points);
    const std::vector<CloudHole> gaps = gapsIn(tree, points.size(), radius);
    const double usual = usualGap(gaps);

    for (const CloudHole& gap : gaps) {
        if (gap.radius <= 3 * usual) {
            break;
        }
        // A cloud may end just short of the rim, where a probe has points on one side only.
        const bool isAtRim = gap.centre.norm() > radius - 2 * usual;
        if (!isAtRim && gap.radius > 1.6 * spacingRound(tree, gap)) {
            return {.widest = gaps[0].radius, .hole = gap};
        }
    }
    return {.widest = gaps[0].radius};
}

} // namespace facetcam
