#pragma once
#include "cam/cutting/error_budget.h"
#include "cam/processes/turning/check/cusp_bound.h"

namespace facetcam {

/// Judges the pieces of a lathe's moves against the design: gouges, a flank that rubs it,
/// and what may be left.
class DesignCheck {
public:
    /// `offsetsPath` tells that a servo moves the tool between the program's points.
    DesignCheck(const LatheBodies& bodies, double tolerance, double gougeBudget, int mostSectors,
                bool offsetsPath);

    static constexpr std::size_t shares = 16;

    /// Measures one of `shares` stretches of the pieces. They may be measured side by side.
    void measure(std::span<const TurningPiece> pieces, std::size_t share);
    /// Judges them, once all are measured.
    void judge(std::span<const TurningPiece> pieces);

    const EdgeGauge& gauge() const { return gauge_; }

    CuspBound& cusps() { return cusps_; }

    const FindingList& findings() const { return findings_; }

    /// The deepest that was read, in the design or in the land round it.
    double gouge() const { return gouge_; }

    /// The most that a straight move strays between two points that lie on the design.
    double spacingError() const { return spacing_; }

    /// How much deeper than gouge() the tool may have gone.
    Approximation hiddenGouge() const;

    /// The most by which a rounded corner lifts the tool off the design.
    const Approximation& lift() const { return lift_; }

    /// What a finding says when straight moves between good points explain it.
    static std::string spacingCause();

private:
    struct Measured {
        /// Each piece's start, then its further readings.
        std::vector<EdgeGauge::Reading> readings;
        /// For each piece: where its readings end, and how deep the flank lies there.
        std::vector<std::size_t> ends;
        std::vector<double> flankDepths;
    };

    void judge(const TurningPiece& piece, std::span<const EdgeGauge::Reading> readings,
               double flankDepth);
    /// Returns how far it lifts the tool.
    double countCorner(const TurningPiece& piece, const EdgeGauge::Reading& corner);

    const Lathe& lathe_;
    double tolerance_;
    bool offsetsPath_;
    /// How far the program's rounded words alone may put a point off the design.
    double rounding_;
    EdgeGauge gauge_;
    CuspBound cusps_;
    std::array<Measured, shares> measured_;
    FindingList findings_{[](const Vec3&) { return -1; }};
    double gouge_ = 0;
    double spacing_ = 0;
    /// Their sizes are whole depths in the design.
    Approximation sampled_;
    Approximation blended_;
    Approximation lift_;
};

} // namespace facetcam
