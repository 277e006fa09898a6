#pragma once
// The stock during the cut, from which loads and rubbing are judged.
//
// Method: the blank is a polar grid of lines along `w`. As the edge crosses a row, what it takes
// from each line is the chip there. Between rows, the tool's advance is set against what the
// clearance under its flank allows.
//
// Invariant: a line only gets lower. A press is sure only under the lower of the two rows beside
// the tool, and possible up to the higher one plus the roughness.
//
// Tolerance: lines are about a sixteenth of the edge's half width apart, which resolves a chip but
// not the form. What a nose could leave between two lines is added to the roughness. Heights are
// floats, counted from the blank's face so that they stay small.

#include "cam/processes/turning/check/turning_piece.h"
#include "cam/processes/turning/part/lathe_bodies.h"

namespace facetcam {

/// The blank as it stands during the cut, on a grid that is coarse beside the form's but covers all
/// that the tool may take. It tells what each piece of a move meets.
class LatheStock {
public:
    /// The largest of something along the edge, and where.
    struct Load {
        double size = 0;
        double side = 0;

        void raise(double found, double at) {
            if (found > size) {
                size = found;
                side = at;
            }
        }
    };

    /// What the edge takes as it crosses one row.
    struct Cut {
        /// The chip's thickness square to the edge, where material runs into the rake face and
        /// where into the flank.
        Load chip;
        Load backward;
        /// All that this pass has taken from one place, along `w`.
        Load depth;
        /// How far the tool has fed since it cut this row a turn ago; 0 if it did not.
        double feed = 0;
    };

    /// What the edge is pushed into at the end of a piece, faster than its clearance lets it.
    struct Press {
        Load sure;
        /// Whether it may be touching, for all that the grid can tell.
        bool possible = false;
        /// The thickest chip that surely stands in front of it.
        Load chip;
    };

    /// Within `centre` of a face's centre the speed of cutting vanishes, and material may come from
    /// either side. `roughness` is how far the stock may stand above the grid between its lines.
    LatheStock(const LatheBodies& bodies, double centre, double roughness);

    /// In degrees.
    double rowStep() const { return 360.0 / rows_; }

    /// `sense` is 1 or -1 as the turn rises or falls. The stock changes only if it `removes`.
    Cut cut(std::int64_t row, const ToolPlace& place, double sense, bool removes);
    /// Whether the piece turns the right way, so gently that no part of the flank can be pressed.
    bool cutsFreely(const TurningPiece& piece) const;
    Press press(const TurningPiece& piece) const;

    /// Tells that a pass has ended.
    void interrupt() { turns_ += 2; }

    /// Whether a face's stock rises above `w` anywhere between two radii.
    bool risesAbove(double w, double inner, double outer);

private:
    struct Line {
        /// Both below the blank's face: now, and before the pass that last cut it.
        float height = 0;
        float passTop = 0;
        /// In the spindle's turns. At first it is long ago.
        float cutAt = -10;
    };

    /// Where the tool last cut a row, and when, in the spindle's turns.
    struct RowCut {
        double u = 0;
        double at = -10;
    };

    /// Calls `visit(row shift, column, side)` for each line under the part of the
    /// edge that is below the face.
    template <class Visit>
    void forEachUnder(const ToolPlace& place, const Visit& visit) const;
    /// Of the part of the edge that is below the face, with the front point at `w`.
    double halfWidthAt(double w) const;
    /// The edge's height below the blank's face.
    double edgeHeight(const ToolPlace& place, double side) const;
    /// Whether material at `side` runs into the flank, and not into the rake face.
    bool meetsBack(const ToolPlace& place, double side, double sense) const;
    /// How far material at `side` runs into the rake face in a turn of that many radians.
    double runAt(const ToolPlace& place, double side, double radians) const;
    /// On a face, how much further a piece sinks than the design asks, or 0 if all of the edge
    /// clears that. It is judged at each place's own cutting speed.
    double unplannedSinking(const TurningPiece& piece) const;

    const LatheBodies& bodies_;
    const Lathe& lathe_;
    double centre_;
    double roughness_;
    double flankSlope_;
    int rows_;
    int columns_;
    double firstU_;
    double columnStep_;
    std::vector<Line> lines_;
    std::vector<RowCut> rowCuts_;
    /// Each column's greatest height, or more, and the turn at which that was worked out.
    std::vector<float> ringTops_;
    std::vector<double> ringTopAt_;
    /// How far the spindle has gone, either way.
    double turns_ = 0;
};

} // namespace facetcam
