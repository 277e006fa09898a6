#pragma once
#include "cam/processes/turning/part/turned_part.h"
#include "core/surfaces/roller.h"

namespace facetcam {

/// A roller that is cut round its side, from its free end toward the chuck: `u` is Z and `w` is X.
/// The tool may be dropped off centre to gain clearance, after Huang et al. (2018).
class RollerPart final : public TurnedPart {
public:
    /// Throws InputError.
    explicit RollerPart(const Settings& job);

    const RollerLenses& lenses() const { return lenses_; }

    double radiusAt(double) const override { return lenses_.rollerRadius; }

    double leverOf(const ToolPlace& place, double) const override { return place.w; }

    double areaAt(double) const override { return 1; }

    double blankAt(double y) const override {
        return std::sqrt(lenses_.rollerRadius * lenses_.rollerRadius - y * y);
    }

    double fallBehind(double behind) const override { return behind * drop / blank; }

    Crossing crossing(const RoundEdge& edge, double u, double w, double line,
                      double sign) const override;

    double lowestOfPath(const RoundEdge& edge) const override;
    double nearestToChuck(const Box& tool, double pathLowest) const override;
    double clearHeight(double chuckRadius, double chuckFront, double y) const override;

    PartGrid adviceGrid() const override;
    std::optional<double> leastDrop(const Settings& job) const override;
    const Surface& face() const override;

    std::size_t cellCount() const override;
    PartModel model() const override;
    std::vector<Figure> figures(const Settings& job) const override;
    std::vector<Problem> warnings() const override;
    void checkTakesServo() const override;

private:
    /// The centres of the two lenslets nearest to the tool, as `w` and Y.
    Stance stanceAt(Angle spindle) const override;
    double meet(const Stance& stance, double u, double y) const override;

    /// The steepest that a lenslet rises behind the edge, along its middle.
    Angle clearanceNeeded() const;

    RollerLenses lenses_;
};

} // namespace facetcam
