#pragma once
#include "job/figure.h"
#include "job/job.h"
#include "verify/findings.h"
#include "verify/timeline.h"

namespace facetcam {

struct ArrayRun;
struct TurningRun;

/// The files that go with a fast tool servo's program.
struct ServoTables {
    /// What the tool is to do.
    TextFile wanted;
    /// What the servo is commanded, where that differs.
    std::optional<TextFile> precompensated;
};

struct VerifyOptions {
    /// Detected in each file if empty.
    std::string dialect;
    /// Whether to keep what playback needs, which takes about 60 bytes a move.
    bool record = false;
    /// For a fast tool servo: the tables that go with the program, or else the job's own.
    std::optional<ServoTables> servoTables;
    std::int64_t mostRecordedMoves = 100'000'000;
};

enum class Verdict { Clean, Failed, Unproved };
constexpr std::array<const char*, 3> verdictNames{"clean", "failed", "unproved"};

struct Verification {
    /// In mm, along the surface normal.
    double gouge = 0;
    double leftover = 0;
    /// The larger of the two, with all that approximations may hide.
    double errorBound = 0;
    double tolerance = 0;
    std::vector<Finding> findings;
    /// What the verdict rests on that no program can show, as whole sentences.
    std::vector<std::string> assumptions;
    std::vector<Problem> warnings;
    /// Files that the programs call by name.
    std::vector<TextFile> calledFiles;
    std::string dialect;
    std::int64_t moves = 0;
    double seconds = 0;
    /// Only for turning.
    std::vector<Figure> figures;
    std::shared_ptr<const TurningRun> turning;
    /// Only if recorded.
    std::shared_ptr<const Timeline> timeline;
    std::shared_ptr<ArrayRun> array;

    Verdict verdict() const;

    bool ok() const { return findings.empty(); }

    /// One line: the verdict and its figures.
    std::string summary() const;
    void assume(const std::string& what);
};

/// Runs the programs one after another on the job's uncut stock, from their text alone, and compares the result
/// with the design. Whatever it cannot decide is a finding, so a program with none is proved. Throws InputError for a
/// program that the control would reject, or that holds a word which is not understood.
Verification verify(const Job& job, const std::vector<TextFile>& programs, const VerifyOptions& options = {},
                    const Progress& progress = {});

} // namespace facetcam
