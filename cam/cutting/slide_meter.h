#pragma once
#include "core/geometry/algebra.h"

namespace facetcam {

/// The speed and acceleration of a run of timed moves. A corner has no acceleration of its own, so
/// that is taken over 5 ms, about what a control's blending spreads it over.
class SlideMeter {
public:
    /// In seconds.
    static constexpr double window = 0.005;

    /// Returns whether `acceleration` is new.
    bool add(const Vec3& step, double seconds) {
        speed = step / seconds;
        distance_ += step;
        seconds_ += seconds;
        if (seconds_ < window) {
            return false;
        }

        // The two windows' mean speeds hold at their middles.
        const Vec3 mean = distance_ / seconds_;
        const bool follows = secondsBefore_ > 0;
        if (follows) {
            const double betweenMiddles = (seconds_ + secondsBefore_) / 2;
            acceleration = (mean - meanBefore_) / betweenMiddles;
        }

        meanBefore_ = mean;
        secondsBefore_ = seconds_;
        seconds_ = 0;
        distance_.setZero();
        return follows;
    }

    /// Along X, Y and Z, in mm/s and mm/s².
    Vec3 speed = Vec3::Zero();
    Vec3 acceleration = Vec3::Zero();

private:
    /// The window that is filling, and then the last full one.
    Vec3 distance_ = Vec3::Zero();
    double seconds_ = 0;
    Vec3 meanBefore_ = Vec3::Zero();
    double secondsBefore_ = 0;
};

} // namespace facetcam
