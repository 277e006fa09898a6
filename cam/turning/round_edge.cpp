#include "turning/round_edge.h"

#include <boost/math/tools/minima.hpp>

namespace facetcam {

RoundEdge::RoundEdge(const Settings& job, const TurnedPart& part)
    : radius(job.number("tool.radius")), halfWidth(radius * (job.angle("tool.window") / 2).sin()),
      clearance(job.angle("tool.clearance")), rake_(job.angle("tool.rake").cos(), job.angle("tool.rake").sin()),
      y_(part.drop), samples_(static_cast<int>(std::clamp(12 * halfWidth / part.detail(), 8.0, 400.0))) {}

RoundEdge::Touch RoundEdge::firstTouch(const TurnedPart::View& view, double u) const {
    const auto room = [&](double side) {
        const Vec2 back = setBack(side);
        return back[0] - view.meet(u + side, y_ + back[1]);
    };
    const auto sideOf = [&](int sample) { return halfWidth * (2.0 * std::clamp(sample, 0, samples_) / samples_ - 1); };
    Touch best{-infinity, 0};
    // Every dip among the samples is refined, since at a crease the edge may come near in two places.
    double before = infinity;
    double here = room(sideOf(0));
    for (int i = 0; i <= samples_; ++i) {
        const double next = i < samples_ ? room(sideOf(i + 1)) : infinity;
        if (here < before && here <= next) {
            constexpr int bits = 23;
            const auto [side, least] = boost::math::tools::brent_find_minima(room, sideOf(i - 1), sideOf(i + 1), bits);
            if (-std::min(least, here) > best.w) {
                best = least < here ? Touch{-least, side} : Touch{-here, sideOf(i)};
            }
        }
        before = std::exchange(here, next);
    }
    return best;
}

} // namespace facetcam
