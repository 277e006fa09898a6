#pragma once
#include "cam/cutting/selection.h"
#include "cam/cutting/statistics.h"
#include "cam/nc/rules/dialect.h"
#include "core/base/progress.h"

namespace facetcam {

struct Plan;

/// What a user may ask of a program besides writing it flat and whole.
enum class Reshaping {
    /// Into parts, or from a restart.
    Split,
    /// Into loops and subprograms.
    Compact,
    /// Into parts because the control cannot hold it whole.
    Fit,
};

/// The tables that a fast tool servo needs beside the program, as CSV.
struct ServoTexts {
    std::string wanted;
    std::optional<std::string> precompensated;
};

/// What writers and reports need to know of a program, besides its moves.
struct ProgramTraits {
    int toolCount = 1;
    /// Where the rotaries stand still while it cuts.
    std::vector<SolvedPose> poses;
    /// Whether a rotary may be sent either way, so that it matters what a sign means.
    bool indexesRotaries = false;
    /// The longest that a change of speed between two blended moves may take, in seconds.
    double longestBlend = 0;
    /// What its moves take on a Turbo PMAC, for a path that is too slow to compute twice.
    std::optional<std::int64_t> turboWords;
    /// For the header, in English like the rest of the NC text.
    std::vector<std::string> assumes;
};

/// A job's moves, in no dialect yet. A process overrides only what sets its programs apart.
class Program {
public:
    virtual ~Program() = default;

    virtual const ProgramTraits& traits() const = 0;

    /// Streams the selected moves. `controlled` is the job's machine, under any control.
    virtual void emit(ProgramSink& sink, const Machine& controlled, const Selection& selection,
                      const Progress& progress) const = 0;
    /// Counts and times all of it on such a machine.
    virtual Statistics statisticsOn(const Machine& controlled, const Progress& progress) const;

    /// Untranslated: why it cannot be reshaped so, or null if it can. That for Reshaping::Fit takes
    /// the program's size and the control's.
    virtual const char* objectionTo(Reshaping reshaping) const = 0;

    bool allows(Reshaping reshaping) const { return objectionTo(reshaping) == nullptr; }

    /// Throws InputError with the objection.
    void checkAllows(Reshaping reshaping) const;

    /// The passes between which it may be split. Only for a program that allows that.
    virtual const Toolpath& toolpath() const;

    /// The runs of that toolpath which shape one cell.
    virtual std::vector<Run> runsOfCell(int) const { return {}; }

    /// The tool that a selection starts with, counted from 0.
    virtual int firstTool(const Selection&) const { return 0; }

    /// How the stock must be mounted, for the setup sheet, where the job's keys do not say.
    virtual Rows mountingRows() const { return {}; }

    virtual std::optional<ServoTexts> servoTables() const { return std::nullopt; }

    /// What a control cannot do with it, and what would help. The plan must hold this program.
    virtual std::vector<Problem> warningsOn(const Plan&, const Dialect&) const { return {}; }

    /// How to make every timed move last at least that many seconds.
    virtual std::string wayToLongerMoves(const Plan& plan, double leastSeconds) const = 0;
};

} // namespace facetcam
