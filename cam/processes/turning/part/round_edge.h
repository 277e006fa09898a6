#pragma once
// Tool radius compensation by first touch.
//
// Method: the edge is lowered along `w` until it meets the design. The room under it is sampled
// across its width, and each dip among the samples is refined by Brent's method. Unlike an offset
// along the normal, that keeps `u` steady, covers rake, and cannot gouge at a crease.
//
// Invariant: at the height found the edge touches the design, and no sample of it lies below. The
// samples are about a sixth of the smallest feature apart, within limits on their count.
//
// Tolerance: the room is level at a smooth touch, so an error in the side enters the height only
// squared. A side good to 23 bits leaves the height well within the 1 nm that the tests ask.

#include "cam/processes/turning/part/turned_part.h"

namespace facetcam {

/// A round-nosed tool's cutting edge, about its front point.
/// Beyond the window the diamond's sides run on straight.
class RoundEdge {
public:
    RoundEdge(const Settings& job, const TurnedPart& part);

    struct Touch {
        /// The front point's `w`.
        double w;
        /// Where along the edge it touches.
        double side;
    };

    /// Lowers the edge at `u` until it first touches the design.
    Touch firstTouch(const TurnedPart::View& view, double u) const {
        return firstTouch(view, u, 0, halfWidth);
    }

    /// The same for the stretch of the edge within `half` of the side `middle`.
    Touch firstTouch(const TurnedPart::View& view, double u, double middle, double half) const;

    /// How far behind the front point the edge lies at `side` from it: along `w`, and along Y.
    Vec2 setBack(double side) const {
        const double round = std::min(std::abs(side), halfWidth);
        const double onNose = radius - std::sqrt(radius * radius - round * round);
        const double onSide = (std::abs(side) - round) * sideSlope_;
        return (onNose + onSide) * rake_;
    }

    /// How far to either side the edge is within `height` of the front point, along `w`.
    double widthAt(double height) const;

    /// The edge's outward normal at `side`, along `u` and `w`.
    Vec2 normalAt(double side) const {
        const double sine = std::clamp(side, -halfWidth, halfWidth) / radius;
        return {sine, -std::sqrt(1 - sine * sine)};
    }

    bool hasRake() const { return rake_[1] != 0; }

    /// The side, within the window, at which the edge is tangent to a surface with
    /// these slopes along `u` and Y.
    double sideAt(const Vec2& slopes) const {
        const double foreshortening = rake_[0] - slopes[1] * rake_[1];
        const double side = radius * slopes[0] / std::hypot(foreshortening, slopes[0]);
        return std::clamp(side, -halfWidth, halfWidth);
    }

    double radius;
    /// To either side, within the window.
    double halfWidth;
    /// How steeply the flank, the face behind the edge, rises from the cut.
    Angle clearance;

private:
    /// The rake's cosine and sine.
    Vec2 rake_;
    /// The front point's Y.
    double y_;
    /// Across the whole window.
    int samples_;
    /// Of the straight sides, in the rake face.
    double sideSlope_ = halfWidth / std::sqrt(radius * radius - halfWidth * halfWidth);
};

} // namespace facetcam
