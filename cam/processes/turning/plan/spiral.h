#pragma once
// The tool's path: a spiral for each pass, as straight, timed moves.
//
// Method: `u` falls by one feed a turn, and at each point the edge is lowered until it first
// touches the design. With a servo the slides follow only the symmetric profile. Where points may
// be added, a move is halved until its chord keeps near enough to the path. A pass enters and
// leaves by whole turns on the spot.
//
// Invariant: `u` and the turn are rounded as the program's words will be before `w` is computed, so
// that their rounding moves a point along the path and not off it. The turn never falls.
//
// Tolerance: a finishing chord may stray by a quarter of the job's tolerance, which leaves the rest
// to the blends and the cusps. A roughing chord may use a quarter of its allowance. Ours.

#include "cam/cutting/statistics.h"
#include "cam/processes/turning/servo/servo_response.h"

namespace facetcam {

/// A turning job that its tool can cut.
struct TurningPlan {
    std::shared_ptr<const Lathe> lathe;
    /// For a fast tool servo.
    std::optional<ServoSplit> servo;
    /// Only if that servo's response is not ideal.
    std::optional<Precompensation> precompensation;
    /// By Timing, since the spiral takes too long to compute again for each control.
    std::array<Statistics, timingCount> statistics;
    /// What its moves take on a Turbo PMAC.
    std::int64_t turboWords = 0;
    /// The longest that a change of speed between two moves may take, in seconds.
    double longestBlend = infinity;
};

/// Hears each move of a pass's spiral, but not those that enter and leave it.
struct SpiralMove {
    ToolPlace to;
    double seconds;
    bool finishing;
    /// How far the middle of the straight move lies above the compensated path.
    double chordError;
};

using SpiralWatcher = std::function<void(const SpiralMove&)>;

/// How far a pass sinks each turn as it enters, on average. Ours.
constexpr double entryPlungeATurn = 0.02;

/// The pitch of the roughing spirals.
double roughFeedOf(const Settings& job);

/// About how many points the program has, before any are added.
double spiralPointCount(const TurningPlan& plan);

/// Streams the roughing passes and the finishing pass. Points are computed a batch at a time, on
/// all cores. Chord errors cost as much again, and are measured only for a watcher.
void emitSpirals(const TurningPlan& plan, ProgramSink& sink, const Progress& progress = {},
                 const SpiralWatcher& watcher = {});

} // namespace facetcam
