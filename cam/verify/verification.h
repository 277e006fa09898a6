#pragma once
#include "job/figure.h"
#include "job/job.h"
#include "verify/findings.h"
#include "verify/timeline.h"

namespace facetcam {

struct ArrayRun;
struct TurningRun;

struct VerifyOptions {
    /// Detected in each file if empty.
    std::string dialect;
    /// Whether to keep what playback needs, which takes about 60 bytes a move.
    bool record = false;
    /// For a fast tool servo: the table that goes with the program, or else the job's own.
    std::optional<TextFile> servoTable;
    std::int64_t mostRecordedMoves = 100'000'000;
};

struct Verification {
    /// In mm, along the surface normal.
    double gouge = 0;
    double leftover = 0;
    double tolerance = 0;
    std::vector<Finding> findings;
    std::vector<Problem> warnings;
    std::string dialect;
    std::int64_t moves = 0;
    double seconds = 0;
    /// Only for turning.
    std::vector<Figure> figures;
    std::shared_ptr<const TurningRun> turning;
    /// Only if recorded.
    std::shared_ptr<const Timeline> timeline;
    std::shared_ptr<ArrayRun> array;

    bool ok() const { return findings.empty(); }

    /// One line: the verdict and its figures.
    std::string verdict() const;
};

/// Runs the programs one after another on the job's uncut stock, from their text alone, and compares the result
/// with the design. Throws InputError for a program that cannot be read.
Verification verify(const Job& job, const std::vector<TextFile>& programs, const VerifyOptions& options = {},
                    const Progress& progress = {});

} // namespace facetcam
