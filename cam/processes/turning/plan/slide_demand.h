#pragma once

#include "cam/cutting/slide_meter.h"
#include "cam/processes/turning/plan/spiral.h"

namespace facetcam {

/// What a path's spirals ask of the slides.
struct SlideDemand {
    explicit SlideDemand(const Lathe& source) : lathe(source) {}

    /// Takes the spirals' moves in order.
    void add(const SpiralMove& move);
    /// The spindle speed at which the slides, or the spindle itself, would reach their limits.
    double highestRpm() const;

    const Lathe& lathe;
    SlideMeter meter;
    std::optional<ToolPlace> before;
    /// The peaks along X, Y and Z, in mm/s and mm/s².
    Vec3 speed = Vec3::Zero();
    Vec3 acceleration = Vec3::Zero();
    /// The quickest move's seconds.
    double shortest = infinity;
    /// The largest of the finishing pass.
    double chordError = 0;
    /// How far the edge travels round the work.
    double cutLength = 0;
};

/// The plunging slide over the turn of the finishing pass in which it accelerates most.
struct SlideTrace {
    /// Each move's angle within that turn, speed in mm/s and acceleration in mm/s².
    std::vector<Vec3> moves;
    /// Where that turn starts.
    double u = 0;
};

/// Computes the spirals anew, so it takes about as long as planning does.
SlideTrace hardestTurn(const TurningPlan& plan, const Progress& progress = {});

} // namespace facetcam
