#pragma once
#include "cam/nc/reader/arc.h"

namespace facetcam {

/// A feed a turn, on a spindle that keeps the cutting speed and so turns faster toward the centre.
struct SurfaceSpeed {
    /// In mm.
    double feedATurn;
    /// Of the surface past the tool, in mm/min.
    double speed;
    /// The spindle's top speed, at which it stays near the centre.
    double mostRpm;
    /// The X of the program's zero, which the control takes for the spindle's axis.
    double centre;

    /// In mm/min, over the whole move.
    double meanFeed(const Axes& from, const Axes& to, const Arc& way) const {
        // The midpoint rule. It averages the time of a turn, since times add up and speeds do not.
        constexpr int steps = 256;
        double minutesATurn = 0;
        for (int i = 0; i < steps; ++i) {
            const double radius = std::abs(way.at(from, to, (i + 0.5) / steps).x() - centre);
            const double circumference = degrees(360).radians() * radius;
            minutesATurn += std::max(circumference / speed, 1 / mostRpm) / steps;
        }
        return feedATurn / minutesATurn;
    }
};

} // namespace facetcam
