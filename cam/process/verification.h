#pragma once
#include "cam/cutting/findings.h"
#include "cam/cutting/timeline.h"
#include "cam/process/job.h"
#include "core/base/figure.h"

namespace facetcam {

/// What a process's check has learnt of the cut, for that process's own views.
class CutRecord {
public:
    virtual ~CutRecord() = default;
};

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
    /// A longer program is refused if it is to be recorded.
    std::int64_t mostRecordedMoves = 100'000'000;
};

/// Unproved means that no fault was found, but something could not be decided.
enum class Verdict { Clean, Failed, Unproved };
constexpr std::array<const char*, 3> verdictNames{"clean", "failed", "unproved"};

struct Verification {
    /// The deepest cut into the part and the thickest material left on it, in mm along its normal.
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
    /// The process's own, such as the form error.
    std::vector<Figure> figures;
    /// Only if recorded, but for a record that costs nothing to keep.
    std::shared_ptr<const Timeline> timeline;
    std::shared_ptr<CutRecord> record;

    Verdict verdict() const;

    bool ok() const { return findings.empty(); }

    /// One line: the verdict and its figures.
    std::string summary() const;
    /// Adds an assumption, unless it is listed already.
    void assume(const std::string& what);
};

} // namespace facetcam
