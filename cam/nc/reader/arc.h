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

    Axes at(const Axes& from, const Axes& to, double share) const;
    /// Along X, Y and Z.
    double length(const Axes& from, const Axes& to) const;
    /// The shares of the way at which it faces along an axis, where that axis turns round.
    std::vector<double> turningPoints(const Axes& from) const;
    /// Each axis's step, if it kept its highest speed all the way.
    Axes fastestStep(const Axes& from, const Axes& to) const;
    /// How far the way may lie from that many equal chords.
    double sagOf(const Axes& from, const Axes& to, int chords) const;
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
    int turns = 1;
    /// Millimetres a unit, since the control's tolerances depend on the unit.
    double scale = 1;
};

/// Stops the run if no such arc joins the two ends.
Arc arcBetween(const Axes& from, const Axes& to, const ArcRequest& request, Source& source);

} // namespace facetcam
