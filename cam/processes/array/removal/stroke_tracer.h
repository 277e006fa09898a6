#pragma once
// From a program's moves to the straight strokes that can be swept.
//
// Method. With the rotaries still, a move is one exact stroke. While one turns, the tool follows a
// curve over the work. That is halved until a piece is either clear of everything or near enough to
// its chord, which is then swept with the tool held as it stands at the middle.
//
// Invariant. A piece is dropped only if a plane parts the tool from each solid by more than the
// curve can sag. For the rest, the error returned bounds both the sag and the tool's own turning.
//
// Tolerance. Halving stops at a quarter of the job's tolerance, which leaves the rest for the cut
// itself, or at a limit on the work. What error remains counts against the tolerance.

#include "cam/nc/reader/reading.h"
#include "cam/processes/array/removal/mounted_tool.h"

#include <map>

namespace facetcam {

/// Turns a program's moves into straight strokes in the work frame, through the
/// machine's forward kinematics.
class StrokeTracer {
public:
    /// The setup must outlive the tracer.
    explicit StrokeTracer(const Setup& setup);

    /// One stroke for a move with the rotaries still. A move that turns one gives short strokes
    /// along the path that the control interpolates, and none where the tool is provably clear of
    /// everything. Returns the most by which the strokes stand off the true path.
    double trace(const NcMove& move, int cutter, std::vector<Stroke>& strokes);

    /// Kept for the tracer's life, at one address for each position of the rotaries.
    const MountedTool& mounted(const Turns& turns, int cutter);

    /// At most the distance from any part of the tool to the stock's bounds and the
    /// obstacles; negative if in them.
    double clearanceAt(const Axes& axes, int cutter) const;
    /// At least the distance of any part of the tool from either rotary's axis.
    double leverOf(const Axes& axes, int cutter) const;

private:
    struct Turning;

    /// `from` and `to` are shares of the move, with the tool's corners at each. At most `levels`
    /// more halvings may follow.
    void subdivide(Turning& turning, double from, double to, const Polygon& before,
                   const Polygon& after, int levels);
    /// Those of the diamond, shank and holder, in the work frame.
    Polygon cornersAt(const Axes& axes, int cutter) const;

    const Setup& setup_;
    double tolerance_;
    /// The stock's bounds and the obstacles.
    std::vector<Region> solids_;
    /// By the two rotaries' angles and the cutter.
    std::map<std::tuple<double, double, int>, MountedTool> tools_;
    decltype(tools_)::const_iterator last_ = tools_.end();
};

} // namespace facetcam
