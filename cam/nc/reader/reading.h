// What goes into the reading of a program, and what comes out: its moves, doubts and assumptions.
#pragma once
#include "cam/machine/machine_move.h"
#include "cam/nc/reader/arc.h"
#include "cam/nc/rules/dialect.h"
#include "core/base/progress.h"
#include "core/base/text_file.h"

#include <set>

namespace facetcam {

/// How a control rounds the corner between two moves.
struct Blend {
    /// The most that the path may leave the corner by, in mm, where the program says.
    double tolerance = infinity;
    /// How far off a straight line a point may lie and be dropped, in mm.
    double merging = 0;
    /// How long the change of speed takes.
    /// Infinite if it may take up the moves, and empty if nothing says.
    std::optional<double> seconds;
};

/// The values of NcMove::tool that are no tool's number.
constexpr int noToolNamed = 0;
constexpr int unknownTool = -1;

/// A move as the control would make it, in the machine frame.
struct NcMove {
    /// An axis that is unknown holds its last known position or, at first, Z the top of its travel
    /// and the rest 0.
    Axes from;
    MachineMove move;
    /// Of the program itself, also while a file that it calls runs.
    long line;
    int tool;
    /// The axes, as bits, that the line names.
    unsigned named = 0;
    /// Those whose position is unknown before the move, and after it.
    unsigned unknownBefore = 0;
    unsigned unknownAfter = 0;
    /// How the move before runs into this one; empty if it stops.
    std::optional<Blend> entry;
    /// The seconds in which the program has it reach its speed.
    /// 0 where the control keeps to the axes' limits.
    double ramp = 0;
    /// Whether the axes may stand before it although it has an `entry`, as they do at `M1`.
    bool mayStartAtRest = false;

    /// How long the control takes over it; 0 unless its length is known.
    double seconds = 0;
    bool lengthIsKnown = true;
    /// The axes, as bits, whose position rests on an offset that nothing gives.
    unsigned guessed = 0;
    /// Only in a listing.
    /// Elsewhere an arc comes as `chords` straight moves, which miss it by up to `stray` mm.
    std::optional<Arc> arc;
    int chords = 1;
    double stray = 0;

    /// Whether it names an axis whose position was unknown.
    bool fromUnknown() const { return (named & unknownBefore) != 0; }
};

using MoveListener = std::function<void(const NcMove&)>;

struct ReadOptions {
    /// Detected if empty.
    std::string dialect;
    /// The numbers of the job's tools. With none, any tool will do.
    std::set<int> tools;
    /// Whether lines that start with a slash are skipped, unless the machine file says.
    bool deletesBlocks = false;
    /// Whether a PMAC runs circles straight, as it does with segmentation off,
    /// unless the machine file says.
    bool straightensCircles = false;
    /// A listing proves nothing.
    /// It takes the usual modes where a program sets none, and keeps arcs whole.
    bool lists = false;
    /// The most by which a chord should miss its arc, in mm.
    double chordSag = 1e-5;
    /// Rotaries that the machine lacks, and whose words are passed over.
    std::string ignoredRotaries;
    /// Whether an earlier part of the program has left a shift or a changed work offset behind.
    bool shiftIsLeft = false;
    bool offsetIsChanged = false;
    /// Hears the line of each tool change, before it acts.
    std::function<void(long)> beforeToolChange;
};

/// Something that neither the program nor the machine file settles.
struct Doubt {
    long line;
    /// What it is, and what to add.
    std::string message;
    /// How many moves and dwells came before it.
    std::int64_t move;
};

struct ReadResult {
    const Dialect* dialect = nullptr;
    /// Dwells included.
    std::int64_t moves = 0;
    std::vector<Doubt> doubts;
    /// What the reading rests on that no program can show.
    std::vector<std::string> assumptions;
    /// Whether a doubt kept it from reaching the program's end.
    bool gaveUp = false;
    /// Set if the control is known to stop with an error where the text runs out.
    std::optional<Problem> missingEnd;
    /// The first line that runs or not by a block delete switch
    /// which the machine file does not describe, or 0.
    long optionalLine = 0;
    /// The first circle on a PMAC whose segmentation the machine file does not give, or 0.
    long circleLine = 0;
    /// The seconds that blended moves of a rotary ask for.
    double pacedSeconds = 0;
    /// The seconds that the control takes over them.
    double pacedSecondsTaken = 0;
    /// Whether it leaves a shift or a changed work offset behind, for the next part to meet.
    bool leavesShift = false;
    bool changesOffset = false;
    std::vector<TextFile> calledFiles;

    /// A warning, if the control cannot hold the spindle's speed.
    std::optional<Problem> slowedSpindle() const;
};

/// Ours: the largest file that is opened, 16 GiB.
constexpr std::size_t mostProgramBytes = std::size_t{16} << 30;

} // namespace facetcam
