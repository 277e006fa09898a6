#pragma once
#include "cam/cutting/true_path.h"
#include "cam/process/verification.h"

namespace facetcam {

/// A move, its place in all that is verified, and the cutter that makes it.
struct CheckedMove {
    const NcMove& nc;
    std::int64_t number;
    int cutter;
    /// Where the move before runs into it.
    std::optional<RoundedCorner> corner;
    /// The last move that was no dwell.
    const NcMove& before;
};

/// The part of verification that knows one kind of job's tool and stock.
class ProcessCheck {
public:
    virtual ~ProcessCheck() = default;

    virtual int cutterCount() const = 0;
    /// The axis that takes the tool away from the work.
    virtual int retractAxis() const = 0;
    /// The position of that axis from which on the tool is clear of everything during the move,
    /// wherever its unknown axes stand.
    virtual double safeHeight(const NcMove& move) = 0;
    /// Whether all of the tool is outside the uncut stock, so that a retract is free.
    virtual bool isOutOfStock(const Axes& axes, int cutter) = 0;

    /// How far a servo may take the tool along the retract axis from where the program has it.
    virtual double toolPlay() const { return 0; }

    /// Checks a move whose ends are known. Returns false if it could not be followed.
    virtual bool follow(const CheckedMove& move, const Report& report) = 0;

    /// Takes a move that has an unknown axis, and so is not followed.
    virtual void pass(const NcMove& move, std::int64_t number, const Report& report) = 0;

    /// After the last move: compares what is left with the design, and fills in the result. The
    /// process's playback gets nothing else, so what it needs goes into `result.record`.
    virtual void finish(Verification& result, FindingList& findings, const Progress& progress) = 0;

    /// In the work frame.
    virtual Vec3 toolPoint(const Axes& axes) const = 0;
    /// -1 where the job has no cells.
    virtual int cellAt(const Vec3& point) const = 0;
};

} // namespace facetcam
