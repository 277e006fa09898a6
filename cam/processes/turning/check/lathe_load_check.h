#pragma once
#include "cam/cutting/findings.h"
#include "cam/processes/turning/check/lathe_stock.h"

namespace facetcam {

/// Judges each piece of a lathe's moves by what it meets at that moment: the way in which material
/// meets the edge, the load of the cut, and the shank, holder and chuck.
class LatheLoadCheck {
public:
    /// With `needsSteadySpindle`, the cut is right only at the job's spindle speed.
    LatheLoadCheck(const LatheBodies& bodies, double tolerance, bool needsSteadySpindle);

    /// Takes the pieces in order, since each cuts the stock that the next one meets.
    void check(const TurningPiece& piece);

    const FindingList& findings() const { return findings_; }

    /// The radius within which the way that material meets the edge is not judged; 0 on a roller.
    double centre() const { return limits_.centre; }

    /// The line at which the spindle first stops in the cut, or 0.
    long firstStop() const { return firstStop_; }

    /// What a finding says of a move into a chuck whose size is only guessed.
    static std::string chuckDoubt();

private:
    /// What the job plans, and from that the most that a cut may take. Lengths are in mm.
    struct Limits {
        explicit Limits(const LatheBodies& bodies);

        double rpm;
        double finishFeed;
        double roughFeed;
        double finishDepth;
        /// Its thickness, square to the edge.
        double chip;
        /// Of one pass.
        double depth;
        /// How high roughing leaves its cusps.
        double cusp;
        double centre = 0;
    };

    void checkBodies(const TurningPiece& piece);
    void checkPress(const TurningPiece& piece);
    void checkCut(const TurningPiece& piece, const ToolPlace& place, const LatheStock::Cut& cut);
    void checkSpindle(const TurningPiece& piece);
    void report(const TurningPiece& piece, Fault kind, double size, const Vec3& point,
                const std::string& subject = {});

    const LatheBodies& bodies_;
    const Lathe& lathe_;
    double tolerance_;
    bool needsSteadySpindle_;
    Limits limits_;
    LatheStock stock_;
    FindingList findings_{[](const Vec3&) { return -1; }};
    /// Whether the last row that the edge crossed gave a chip.
    bool cutting_ = false;
    /// How far the flank has been pressed into the stock since it was last free.
    double pressed_ = 0;
    long firstStop_ = 0;
};

} // namespace facetcam
