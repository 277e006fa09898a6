#include "core/artwork/filled_region.h"

namespace facetcam {

FilledRegion::FilledRegion(const std::vector<std::vector<Chain>>& shapes) {
    double climb = 0;
    for (int shape = 0; shape < std::ssize(shapes); ++shape) {
        for (const Chain& chain : shapes[shape]) {
            for (std::size_t i = 1; i < chain.size(); ++i) {
                Side side{
                    .low = chain[i - 1].head<2>(), .high = chain[i].head<2>(), .shape = shape};
                bounds_.extend(side.low).extend(side.high);
                if (side.low.y() > side.high.y()) {
                    std::swap(side.low, side.high);
                }
                if (side.low.y() < side.high.y()) {
                    climb += side.high.y() - side.low.y();
                    sides_.push_back(side);
                }
            }
        }
    }

    // A long side is listed in many bands, so their number is held to what memory allows. Ours.
    constexpr double mostListed = 2e7;
    const double bands = sides_.empty() ? 1 : mostListed * bounds_.sizes().y() / climb;
    bands_.resize(static_cast<std::size_t>(
        std::clamp(bands, 1.0, std::clamp(static_cast<double>(sides_.size()), 1.0, 8192.0))));
    for (int index = 0; index < std::ssize(sides_); ++index) {
        for (auto band = bandAt(sides_[index].low.y()); band <= bandAt(sides_[index].high.y());
             ++band) {
            bands_[band].push_back(index);
        }
    }
}

std::size_t FilledRegion::bandAt(double y) const {
    const double share = (y - bounds_.min().y()) / bounds_.sizes().y();
    return std::min(static_cast<std::size_t>(share * static_cast<double>(bands_.size())),
                    bands_.size() - 1);
}

bool FilledRegion::contains(const Vec2& point) const {
    if (sides_.empty() || !bounds_.contains(point)) {
        return false;
    }

    // Counts the sides that a ray toward +X crosses.
    int shape = -1;
    bool inside = false;
    for (const int index : bands_[bandAt(point.y())]) {
        const Side& side = sides_[index];
        if (side.shape != std::exchange(shape, side.shape) && inside) {
            return true;
        }
        if (side.low.y() <= point.y() && point.y() < side.high.y()) {
            const double share = (point.y() - side.low.y()) / (side.high.y() - side.low.y());
            inside = inside != (point.x() < std::lerp(side.low.x(), side.high.x(), share));
        }
    }
    return inside;
}

} // namespace facetcam
