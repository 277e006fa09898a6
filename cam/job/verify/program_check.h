#pragma once
#include "cam/cutting/axis_check.h"
#include "cam/cutting/error_budget.h"
#include "cam/process/process_check.h"

namespace facetcam {

/// How the control is set, where the machine file does not say and a program must be clean either
/// way.
struct Switches {
    bool deletesBlocks = false;
    bool straightensCircles = false;
};

/// One run of a job's programs, move by move. It decides what holds for every process: which moves
/// can be followed at all, which tool makes them, and where a program may start, change tools and
/// end.
class ProgramCheck {
public:
    ProgramCheck(const Job& job, const VerifyOptions& options, const Switches& switches);

    Verification run(const std::vector<TextFile>& programs, const Progress& progress);

    /// The first line that runs or not by the block delete switch, as a finding with no subject
    /// yet.
    const std::optional<Finding>& optionalLine() const { return optionalLine_; }

    /// The same for the first circle that a PMAC runs straight if its segmentation is off.
    const std::optional<Finding>& circleLine() const { return circleLine_; }

private:
    /// Returns whether it reached the program's end.
    bool read(const TextFile& program, const Progress& progress);
    void take(const NcMove& move);
    /// Returns whether the move is a retract, or stays at a safe height.
    bool passesUnknown(const NcMove& move);
    void checkToolChange(long line);
    void countChord(const NcMove& move);
    void checkEnd();
    int cutterOf(const NcMove& move);
    void doubt(long line, std::int64_t move, std::string why);
    void placeFindings(const std::vector<TextFile>& programs);

    const VerifyOptions& options_;
    Machine machine_;
    std::unique_ptr<ProcessCheck> process_;
    AxisCheck axes_{machine_};
    FindingList findings_;
    ReadOptions reading_;
    Verification result_;
    std::shared_ptr<Timeline> timeline_ = std::make_shared<Timeline>();
    Report report_;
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
