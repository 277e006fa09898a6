// Circular moves: G2 and G3, and a PMAC's CIRCLE1 and CIRCLE2.
//
// Method: an arc is a centre and a signed sweep, and the move gives its two ends. The angle, the
// radius and the other axes all change in proportion to the share of the way, so one form holds a
// circle, a helix and a spiral. Verification sweeps straight moves, so it gets equal chords.
//
// Invariant: the way joins the move's own ends, whatever rounding has done to the centre, and no
// point of it lies further from its chord than sagOf() says.
//
// Tolerances: those by which an arc is refused are LinuxCNC's defaults, since its interpreter is
// the one judge that we can test against. The chords' sag is the caller's, who counts it against
// the job's tolerance.
#pragma once
#include "cam/machine/machine.h"

namespace facetcam {

class Source;

/// Two linear axes. A positive angle turns from the first toward the second.
using ArcPlane = std::array<int, 2>;
constexpr ArcPlane xyPlane{0, 1};
constexpr ArcPlane zxPlane{2, 0};
constexpr ArcPlane yzPlane{1, 2};

/// The way between a move's ends, round a centre. The radius and every axis outside the plane
/// change evenly with the angle, which gives a spiral or a helix.
struct Arc {
    ArcPlane plane = xyPlane;
    Vec2 centre = Vec2::Zero();
    /// In radians. It is 0 where the start is unknown, and the way is then taken as straight.
    double sweep = 0;

    Vec2 inPlane(const Axes& point) const { return {point[plane[0]], point[plane[1]]}; }

    double radiusAt(const Axes& point) const { return (inPlane(point) - centre).norm(); }

    /// The point at a share of the way, from 0 to 1.
    Axes at(const Axes& from, const Axes& to, double share) const;
    /// In mm, along X, Y and Z. A spiral is measured at its mean radius.
    double length(const Axes& from, const Axes& to) const;
    /// The shares of the way at which it faces along an axis, where that axis turns round.
    std::vector<double> turningPoints(const Axes& from) const;
    /// Each axis's step, if it kept its highest speed all the way.
    Axes fastestStep(const Axes& from, const Axes& to) const;
    /// How far, in mm, the way may lie from that many equal chords.
    double sagOf(const Axes& from, const Axes& to, int chords) const;
    /// The fewest chords that keep within `sag` mm, up to a limit. Ask sagOf() what they achieve.
    int chordsWithin(const Axes& from, const Axes& to, double sag) const;
};

/// An arc as a line gives it, in mm.
struct ArcRequest {
    ArcPlane plane = xyPlane;
    bool clockwise = false;
    /// From the start, unless it is absolute: then in the machine frame.
    Vec2 centre = Vec2::Zero();
    bool centreIsAbsolute = false;
    /// In place of a centre. A negative one takes the long way.
    std::optional<double> radius;
    /// Each one beyond the first adds a full turn.
    int turns = 1;
    /// Millimetres a unit, since the control's tolerances depend on the unit.
    double scale = 1;
};

/// Stops the run if no such arc joins the two ends.
Arc arcBetween(const Axes& from, const Axes& to, const ArcRequest& request, Source& source);

} // namespace facetcam
