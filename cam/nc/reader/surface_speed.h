#pragma once
#include "cam/nc/reader/arc.h"

namespace facetcam {

/// A feed a turn, on a spindle that keeps the cutting speed and so turns faster toward the centre.
struct SurfaceSpeed {
    /// In mm.
    double feedATurn;
    /// In mm/min.
    double speed;
    double mostRpm;
    /// The X of the program's zero, which the control takes for the spindle's axis.
    double centre;

    /// In mm/min, over the whole move.
    double meanFeed(const Axes& from, const Axes& to, const Arc& way) const {
        constexpr int steps = 256;
        double minutesATurn = 0;
        for (int i = 0; i < steps; ++i) {
            const double radius = std::abs(way.at(from, to, (i + 0.5) / steps).x() - centre);
            minutesATurn += std::max(degrees(360).radians() * radius / speed, 1 / mostRpm) / steps;
        }
        return feedATurn / minutesATurn;
    }
};

} // namespace facetcam
