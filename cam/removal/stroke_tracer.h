#pragma once
#include "reader/nc_reader.h"
#include "removal/mounted_tool.h"

#include <map>

namespace facetcam {

/// Turns a program's moves into straight strokes in the work frame, through the machine's forward kinematics.
class StrokeTracer {
public:
    explicit StrokeTracer(const Setup& setup);

    /// The cutter that a move's tool number means. Throws InputError for a tool that the job lacks.
    int cutterOf(const NcMove& move);
    /// One stroke for a move with the rotaries still. A move that turns one gives short strokes along the path
    /// that the control interpolates, and none where the tool is provably clear of everything.
    void trace(const NcMove& move, std::vector<Stroke>& strokes);
    const MountedTool& mounted(const Turns& turns, int cutter);

    /// The largest distance by which such short strokes stand off the true path.
    double turningError() const { return turningError_; }

private:
    struct Turning;
    void subdivide(const Turning& turning, double from, double to, const Polygon& before, const Polygon& after,
                   int levels);
    Polygon cornersAt(const Turning& turning, double share) const;

    const Setup& setup_;
    double tolerance_;
    double rapidFrom_;
    /// The stock's bounds and the obstacles.
    std::vector<Region> solids_;
    std::map<std::tuple<double, double, int>, MountedTool> tools_;
    decltype(tools_)::const_iterator last_ = tools_.end();
    int onlyTool_ = 0;
    double turningError_ = 0;
};

} // namespace facetcam
