#include "cam/processes/turning/part/round_edge.h"

#include "cam/cutting/job_keys.h"
#include "cam/processes/turning/part/turning_keys.h"

#include <boost/math/tools/minima.hpp>

namespace facetcam {

RoundEdge::RoundEdge(const Settings& job, const TurnedPart& part)
    : radius(job.number(keys::tool::radius)),
      halfWidth(radius * (job.angle(keys::tool::window) / 2).sin()),
      clearance(job.angle(keys::tool::clearance)),
      rake_(job.angle(keys::tool::rake).cos(), job.angle(keys::tool::rake).sin()), y_(part.drop),
      samples_(static_cast<int>(std::clamp(12 * halfWidth / part.detail, 8.0, 400.0))) {}

double RoundEdge::widthAt(double height) const {
    const double inFace = std::max(0.0, height / rake_[0]);
    const double windowHeight = radius - std::sqrt(radius * radius - halfWidth * halfWidth);
    const double round = std::min(inFace, windowHeight);

    const double onNose = std::sqrt(round * (2 * radius - round));
    const double onSide = (inFace - round) / sideSlope_;
    return onNose + onSide;
}

RoundEdge::Touch RoundEdge::firstTouch(const TurnedPart::View& view, double u, double middle,
                                       double half) const {
    // The spacing stays that of the whole window, however short the stretch is.
    const double wantedSamples = std::ceil(samples_ * (half / halfWidth));
    const int samples = static_cast<int>(std::clamp(wantedSamples, 4.0, 1600.0));

    // How far the edge would stand above the design with its front point at a `w` of 0.
    const auto room = [&](double side) {
        const Vec2 back = setBack(side);
        return back[0] - view.meet(u + side, y_ + back[1]);
    };
    const auto sideOf = [&](int sample) {
        return middle + half * (2.0 * std::clamp(sample, 0, samples) / samples - 1);
    };

    // Every dip is refined, since at a crease the edge may come near in two places.
    Touch best{.w = -infinity, .side = 0};
    double before = infinity;
    double here = room(sideOf(0));
    for (int i = 0; i <= samples; ++i) {
        const double next = i < samples ? room(sideOf(i + 1)) : infinity;
        if (here < before && here <= next) {
            constexpr int bits = 23;
            const auto [side, least] =
                boost::math::tools::brent_find_minima(room, sideOf(i - 1), sideOf(i + 1), bits);
            if (-std::min(least, here) > best.w) {
                best = least < here ? Touch{-least, side} : Touch{-here, sideOf(i)};
            }
        }

        before = here;
        here = next;
    }
    return best;
}

} // namespace facetcam
