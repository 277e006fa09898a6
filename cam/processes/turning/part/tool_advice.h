#pragma once
#include "cam/processes/turning/part/round_edge.h"
#include "core/base/progress.h"

namespace facetcam {

/// What a surface asks of a tool, from its sections along the feed and round the spindle,
/// after Fang et al. (2008).
struct ToolAdvice {
    struct Place {
        double u;
        Angle spindle;
        /// In the work frame.
        Vec3 point;
        /// At most what the nose leaves here, in mm.
        double unreached;
        /// The clearance that the flank needs here.
        Angle clearance;
    };

    /// Of the nose: that of the tightest hollow along the feed, or infinite if there is none.
    double largestRadius = infinity;
    /// The arc of the edge that the steepest slope along the feed asks for, to both sides.
    Angle leastWindow;
    /// A grid of the whole face, or of one lenslet.
    std::vector<Place> places;
    /// Between places, along `u` and in degrees.
    Vec2 step;
    Place hardestToReach{};
    Place steepest{};
};

/// Tries the edge at each place of the part's advice grid, on all cores.
ToolAdvice adviseOnTool(const TurnedPart& part, const RoundEdge& edge,
                        const Progress& progress = {});
/// Adds what keeps the tool from cutting the part, and where.
void checkRoundTool(const Settings& job, const TurnedPart& part, const ToolAdvice& advice,
                    std::vector<Problem>& problems, std::vector<Problem>& warnings);

} // namespace facetcam
