#pragma once
#include "cam/processes/turning/part/turned_part.h"

namespace facetcam {

/// A round-nosed tool's cutting edge, about its front point. Beyond the window the diamond's sides
/// run on straight.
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
        return (radius - std::sqrt(radius * radius - round * round) +
                (std::abs(side) - round) * sideSlope_) *
               rake_;
    }

    /// How far to either side the edge is within `height` of the front point, along `w`.
    double widthAt(double height) const;

    /// The edge's outward normal at `side`, along `u` and `w`.
    Vec2 normalAt(double side) const {
        const double sine = std::clamp(side, -halfWidth, halfWidth) / radius;
        return {sine, -std::sqrt(1 - sine * sine)};
    }

    bool hasRake() const { return rake_[1] != 0; }

    /// The side, within the window, at which the edge is tangent to a surface with these slopes
    /// along `u` and Y.
    double sideAt(const Vec2& slopes) const {
        return std::clamp(radius * slopes[0] /
                              std::hypot(rake_[0] - slopes[1] * rake_[1], slopes[0]),
                          -halfWidth, halfWidth);
    }

    double radius;
    /// To either side, within the window.
    double halfWidth;
    Angle clearance;

private:
    Vec2 rake_;
    double y_;
    int samples_;
    double sideSlope_ = halfWidth / std::sqrt(radius * radius - halfWidth * halfWidth);
};

} // namespace facetcam
