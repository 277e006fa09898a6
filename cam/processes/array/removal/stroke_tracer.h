#pragma once
#include "cam/nc/reader/reading.h"
#include "cam/processes/array/removal/mounted_tool.h"

#include <map>

namespace facetcam {

/// Turns a program's moves into straight strokes in the work frame, through the machine's forward
/// kinematics.
class StrokeTracer {
public:
    explicit StrokeTracer(const Setup& setup);

    /// One stroke for a move with the rotaries still. A move that turns one gives short strokes
    /// along the path that the control interpolates, and none where the tool is provably clear of
    /// everything. Returns the most by which the strokes stand off the true path.
    double trace(const NcMove& move, int cutter, std::vector<Stroke>& strokes);
    const MountedTool& mounted(const Turns& turns, int cutter);

    /// At most the distance from any part of the tool to the stock's bounds and the obstacles;
    /// negative if in them.
    double clearanceAt(const Axes& axes, int cutter) const;
    /// At least the distance of any part of the tool from either rotary's axis.
    double leverOf(const Axes& axes, int cutter) const;

private:
    struct Turning;
    void subdivide(Turning& turning, double from, double to, const Polygon& before,
                   const Polygon& after, int levels);
    Polygon cornersAt(const Axes& axes, int cutter) const;

    const Setup& setup_;
    double tolerance_;
    /// The stock's bounds and the obstacles.
    std::vector<Region> solids_;
    std::map<std::tuple<double, double, int>, MountedTool> tools_;
    decltype(tools_)::const_iterator last_ = tools_.end();
};

} // namespace facetcam
