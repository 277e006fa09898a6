#pragma once
#include "cam/processes/turning/part/turned_part.h"

namespace facetcam {

/// A disc that is cut on its face, from the rim to the centre: `u` is X and `w` is Z.
class DiscPart final : public TurnedPart {
public:
    /// Throws InputError.
    explicit DiscPart(const Settings& job);

    double radiusAt(double u) const override { return std::abs(u); }

    double leverOf(const ToolPlace& place, double side) const override { return place.u + side; }

    double areaAt(double u) const override { return u; }

    double blankAt(double) const override { return blank; }

    double fallBehind(double) const override { return 0; }

    Crossing crossing(const RoundEdge& edge, double u, double w, double line,
                      double sign) const override;

    double lowestOfPath(const RoundEdge& edge) const override;
    double nearestToChuck(const Box& tool, double pathLowest) const override;
    double clearHeight(double chuckRadius, double chuckFront, double y) const override;

    PartGrid adviceGrid() const override;

    const Surface& face() const override { return surface_; }

    const Surface* drawnFace() const override { return &drawn_; }

    std::size_t cellCount() const override { return 0; }

    PartModel model() const override;
    std::vector<Figure> figures(const Settings& job) const override;

    std::vector<Problem> warnings() const override { return drawn_.warnings; }

private:
    /// Its first vector holds the cosine and sine of the spindle's angle.
    Stance stanceAt(Angle spindle) const override;
    double meet(const Stance& stance, double u, double y) const override;

    void placeInBlank(const Settings& job);
    void findPass(const Settings& job);
    void warnOfRunOut(const Settings& job);

    Surface drawn_;
    /// As it stands on the spindle.
    Surface surface_;
    /// How the part is tipped, as tilted() takes it.
    std::pair<Angle, Angle> tilt_;
    /// How far from the axis the surface counts: a little beyond the aperture,
    /// so that the path runs on smoothly.
    double limit_ = infinity;
};

} // namespace facetcam
