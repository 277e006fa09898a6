#pragma once
#include "cam/processes/turning/part/round_edge.h"
#include "core/base/progress.h"

namespace facetcam {

/// What a surface asks of a tool, from its sections along the feed and round the spindle, after
/// Fang et al. (2008).
struct ToolAdvice {
    struct Place {
        double u;
        Angle spindle;
        Vec3 point;
        /// At most what the nose leaves here, in mm.
        double unreached;
        /// The clearance that the flank needs here.
        Angle clearance;
    };

    double largestRadius = infinity;
    Angle leastWindow;
    /// A grid of the whole face, or of one lenslet.
    std::vector<Place> places;
    Vec2 step;
    Place hardestToReach{};
    Place steepest{};
};

ToolAdvice adviseOnTool(const TurnedPart& part, const RoundEdge& edge,
                        const Progress& progress = {});
/// Adds what keeps the tool from cutting the part, and where.
void checkRoundTool(const Settings& job, const TurnedPart& part, const ToolAdvice& advice,
                    std::vector<Problem>& problems, std::vector<Problem>& warnings);

} // namespace facetcam
