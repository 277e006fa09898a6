#pragma once
#include "cam/processes/turning/part/lathe.h"

namespace facetcam {

/// A stretch of a lathe's move that is short beside the tool's nose.
/// The servo's offset is part of its places.
struct TurningPiece {
    ToolPlace from;
    ToolPlace to;
    /// The move's place in all that is verified, and its line of NC text.
    std::int64_t move;
    long line;
    /// When it starts and ends, counted in moves.
    double when;
    double until;
    /// The spindle's commanded speed.
    double rpm;
    /// A rapid, or a feed as fast as the job's links with the spindle at rest.
    bool rapid;
    /// A leg of a dogleg, which is judged but cuts nothing.
    bool isDogleg;
    /// Whether the piece before it ended where it starts, with no stretch in the air between.
    bool continues;
    /// Whether it starts its move from a standstill.
    bool startsAtRest = false;
    /// At its start: how far a rounded corner puts the tool off the path along `u` and `w`,
    /// and in any direction.
    Vec2 rounding = Vec2::Zero();
    double stray = 0;

    ToolPlace at(double share) const { return placeBetween(from, to, share); }

    /// Exact at both ends, so that pieces join without a gap.
    static ToolPlace placeBetween(const ToolPlace& a, const ToolPlace& b, double share) {
        if (share >= 1) {
            return b;
        }
        return {.u = a.u + share * (b.u - a.u),
                .w = a.w + share * (b.w - a.w),
                .turn = a.turn + share * (b.turn - a.turn)};
    }
};

/// Calls `visit(row, share)`, in order, for each multiple of `step` that the turn reaches
/// after it has left `from`.
template <class Visit>
void forEachRowCrossed(double from, double to, double step, const Visit& visit) {
    // A falling turn is mirrored, so that one loop serves both ways.
    const double sense = to > from ? 1 : -1;
    const auto first = static_cast<std::int64_t>(std::floor(sense * from / step)) + 1;
    const auto last = static_cast<std::int64_t>(std::floor(sense * to / step));
    for (auto row = first; row <= last; ++row) {
        const double share = (sense * static_cast<double>(row) * step - from) / (to - from);
        visit(sense > 0 ? row : -row, share);
    }
}

/// From 0 to `rows` - 1, for a negative row too.
inline int rowInTurn(std::int64_t row, int rows) {
    return static_cast<int>((row % rows + rows) % rows);
}

/// A point of the edge in the work frame.
inline Vec3 edgePoint(const Lathe& lathe, const ToolPlace& place, double side) {
    const double w = place.w + lathe.edge.setBack(side)[0];
    return lathe.part.toWork(place.u + side, lathe.part.drop, w, degrees(place.turn));
}

} // namespace facetcam
