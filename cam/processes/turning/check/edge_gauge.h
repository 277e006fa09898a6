#pragma once
// The gap between the edge and the design along a move, from which gouges are judged.
//
// Method: a reading lowers the edge onto the design by first touch. The gap along a straight piece
// is read at its ends and middle. How far the middle lies off the line between the ends, the bend,
// bounds what can hide between samples: half of it for a corner, and less for a smooth curve.
//
// Invariant: what may hide is never dropped, but returned as each reading's slack. That holds for a
// design with no feature narrower than longestStep().
//
// Tolerance: near the design, a piece is halved until its bend is within a quarter of the job's
// tolerance. It is halved further while its slack alone could pass the gouge budget, so that a good
// program is not left unproved. Ours.

#include "cam/processes/turning/check/turning_piece.h"
#include "cam/processes/turning/part/lathe_bodies.h"

namespace facetcam {

/// Measures how far the edge stands off all that must stay: the design,
/// and on a face the land round it.
class EdgeGauge {
public:
    struct Reading {
        ToolPlace place;
        /// Off the design along its normal, negative in it. It reads no more than far().
        double gap;
        /// The lesser of that and the same off the land.
        double least;
        /// Where along the edge the design is nearest, and what turns a distance along `w`
        /// into one along the normal.
        double side = 0;
        double normalShare = 1;
        /// How much lower and higher the gap may be between this reading and the one before.
        double slackBelow = 0;
        double slackAbove = 0;
    };

    /// `gougeBudget` is what other approximations leave of the tolerance.
    EdgeGauge(const LatheBodies& bodies, double tolerance, double gougeBudget);

    /// The gap from which the tool counts as clear of the design.
    double far() const { return far_; }

    /// The longest stretch round the spindle that lies between two samples.
    double longestStep() const { return longestArc_ / 2; }

    Reading read(const ToolPlace& place) const;
    /// Appends the readings after `start`, which is the piece's first.
    void readAlong(const Reading& start, const ToolPlace& end,
                   std::vector<Reading>& readings) const;
    /// How deep the flank behind the nearest point lies in the design.
    double flankDepth(const Reading& reading) const;

private:
    double gapToLand(const TurnedPart::View& view, const ToolPlace& place) const;
    void refine(const Reading& start, Reading end, int depth, std::vector<Reading>& readings) const;

    const LatheBodies& bodies_;
    const Lathe& lathe_;
    double tolerance_;
    double gougeBudget_;
    double far_;
    /// The highest `w` of the blank under any part of the edge.
    double top_;
    double longestArc_;
    double flankSlope_;
    /// The `u` to which the design holds on either side.
    double designEnd_;
};

} // namespace facetcam
