#pragma once
#include "surfaces/roller.h"
#include "surfaces/surface.h"

namespace facetcam {

/// A face or a roller as the tool meets it. Both are described along the axis that feeds (`u`: X on a face, Z on a
/// roller), along Y, and along the axis that plunges (`w`), from the work origin, with the spindle at an angle.
class TurnedPart {
public:
    /// The part with the spindle standing at one angle.
    class View {
    public:
        /// The `w` at which a line along that axis first meets the design; far below if it never does.
        double meet(double u, double y) const;
        /// The design's slopes along `u` and along Y.
        Vec2 slopes(double u, double y) const;

        /// What turns a distance along `w` into one along the normal.
        double normalShare(double u, double y) const { return 1 / std::sqrt(1 + slopes(u, y).squaredNorm()); }

    private:
        friend class TurnedPart;
        const TurnedPart* part_;
        double cosine_;
        double sine_;
        /// On a roller, the centres of the two lenslets nearest to the tool, as `w` and Y.
        std::array<Vec2, 2> centres_;
    };

    static constexpr double nowhere = -1e6;

    /// Throws InputError.
    explicit TurnedPart(const Settings& job);

    View at(Angle spindle) const;
    Vec3 toWork(double u, double y, double w, Angle spindle) const;

    /// As X, Y and Z.
    Vec3 alongAxes(double u, double y, double w) const { return roller ? Vec3(w, y, u) : Vec3(u, y, w); }

    /// Where the tool meets the blank, about the spindle's axis.
    Angle toolAzimuth() const { return Angle::fromRadians(std::atan2(drop, roller ? blank : 1)); }

    /// In the work frame.
    Box blankBounds() const;

    /// Whether a `u` lies over the blank.
    bool overBlank(double u) const { return std::abs(u) <= halfBlank; }

    /// The width of the smallest feature.
    double detail() const { return roller ? roller->aperture : surface.detail; }

    Surface surface;
    std::optional<RollerLenses> roller;
    /// How the part is tipped, as tilted() takes it.
    std::pair<Angle, Angle> tilt;
    /// The tool's Y.
    double drop = 0;
    /// The `u` over which the design holds.
    Vec2 span;
    /// The `u` at which a pass starts and ends.
    Vec2 pass;
    /// The `w` of the blank's surface and of the design's lowest point.
    double blank;
    double lowest;
    double halfBlank;

private:
    void setUpFace(const Settings& job);
    void setUpRoller(const Settings& job);
    /// How far from the axis the surface counts: a little beyond the aperture, so that the path runs on smoothly.
    double limit_ = 0;
    double thickness_ = 0;
};

} // namespace facetcam
