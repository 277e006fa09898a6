#pragma once
#include "cam/processes/turning/part/lathe.h"

#include <deque>

namespace facetcam {

/// How far a blend may miss a corner at which the slope changes by `bend`. A miss into the part has
/// most of the tolerance to itself, while one away from it adds to the cusps.
inline double allowedMiss(double bend, double tolerance) {
    return bend < 0 ? tolerance / 2 : tolerance / 8;
}

/// Times a spiral whose added points crowd at corners. It slows the spindle where a PMAC's
/// blend would round a corner by too much, and eases it into and out of every slow stretch
/// within its acceleration.
class SpindlePacer {
public:
    /// Hears each move's seconds, in order, a little after the move was added.
    using Listener = std::function<void(double)>;

    SpindlePacer(const Lathe& lathe, Listener listener);

    /// `seconds` is the least that the move may take.
    void add(const ToolPlace& from, const ToolPlace& to, double seconds);
    /// Hands on the moves that are held back. The next move starts from a standstill.
    void flush();

private:
    struct Move {
        double degrees;
        /// Along `w`, a degree.
        double slope;
        double seconds;
    };

    void easeCorner(Move& in, Move& out) const;
    /// Slows the move until it is no faster than can be reached beside its neighbour.
    /// Returns whether it was.
    bool keepWithinReach(Move& move, const Move& neighbour) const;
    void release();

    Listener listener_;
    double tolerance_;
    /// Infinite where the spindle can make any change of speed within a blend.
    double acceleration_;
    /// How far ahead a slow move can make itself felt: twice the angle that a stop takes.
    double brakingDegrees_;
    /// The moves that a later one may still slow.
    std::deque<Move> held_;
    double heldDegrees_ = 0;
    std::optional<Move> released_;
};

} // namespace facetcam
