#pragma once
// The part of verification that is the same for every process.
//
// Method: the reader runs the NC text and hands over each move as the control would make it. A
// move whose ends are known goes to the process, which sweeps its tool through the stock. Every
// axis starts unknown, and a move with an unknown axis passes only if it retracts or keeps to the
// safe height, above which the tool is clear of everything.
//
// Invariant: each move is followed from end to end, is shown to be clear, or leaves a finding. So a
// program with no finding is proved. After a move that could not be followed the stock is no
// longer known, and findings that rest on it are dropped.
//
// Tolerance: the job's own. Arcs come as chords that may take 1/32 of it, which leaves nearly all
// of it for the cut. What the chords miss near the work is added to the error bound.

#include "cam/cutting/axis_check.h"
#include "cam/cutting/body_check.h"
#include "cam/cutting/error_budget.h"
#include "cam/process/process_check.h"

namespace facetcam {

/// Settings of the control that the machine file may leave open.
struct Switches {
    bool deletesBlocks = false;
    bool straightensCircles = false;
};

/// One run of a job's programs, move by move. It decides which moves can be followed at all, which
/// tool makes them, and where a program may start, change tools and end.
class ProgramCheck {
public:
    /// `options` must outlive it.
    ProgramCheck(const Job& job, const VerifyOptions& options, const Switches& switches);

    /// Only once, since it gives its result away. Throws InputError as verify() does.
    Verification run(const std::vector<TextFile>& programs, const Progress& progress);

    /// The first line that the block delete switch can skip, as a finding with no subject yet.
    const std::optional<Finding>& optionalLine() const { return optionalLine_; }

    /// The same for the first circle that a PMAC runs straight if its segmentation is off.
    const std::optional<Finding>& circleLine() const { return circleLine_; }

private:
    /// Returns whether it reached the program's end.
    bool read(const TextFile& program, const Progress& progress);
    /// Adds what the reader has learnt of a program whose first move had the number `start`.
    void takeReading(const ReadResult& outcome, const TextFile& program, std::int64_t start);
    void take(const NcMove& move);
    /// Hands a move with known ends to the process. Returns whether that could follow it.
    bool follow(const NcMove& move);
    /// Returns whether the move is a retract, or stays at a safe height.
    bool passesUnknown(const NcMove& move);
    void checkCornerWhileUnknown(const NcMove& move);
    void checkToolChange(long line);
    /// Keeps the most by which a chord below the safe height misses its arc.
    void countChord(const NcMove& move);
    void checkEnd();
    /// Counted from 0. Doubts a descent to the work with a tool that is not known.
    int cutterOf(const NcMove& move);
    void doubt(long line, std::int64_t move, std::string why);
    /// Puts the findings into the result, each with its file.
    void placeFindings(const std::vector<TextFile>& programs);

    const VerifyOptions& options_;
    Machine machine_;
    std::unique_ptr<ProcessCheck> process_;
    AxisCheck axes_{machine_};
    /// Only if the machine file gives bodies.
    std::optional<BodyCheck> bodies_;
    FindingList findings_;
    ReadOptions reading_;
    Verification result_;
    std::shared_ptr<Timeline> timeline_ = std::make_shared<Timeline>();
    Report report_;

    /// The move that `report_` blames. It is valid only during take().
    const NcMove* current_ = nullptr;
    /// The present program's last move that was no dwell, since its start or a tool change.
    std::optional<NcMove> last_;
    int cutter_ = 0;
    /// Whether the last move was already doubted, so that one cause gives one finding.
    bool lost_ = false;
    long lastLine_ = 0;
    /// Each program's first move.
    std::vector<std::int64_t> starts_;

    std::optional<Finding> optionalLine_;
    std::optional<Finding> circleLine_;
    Approximation chords_{.cause = phrase("following this arc by chords"),
                          .remedy =
                              phrase("give its ends one radius, or write it as straight moves")};
    std::optional<Problem> missingEnd_;
};

} // namespace facetcam
