#pragma once
#include "cam/job/export/parts.h"
#include "cam/process/verification.h"

namespace facetcam {

/// Where and how a plan's program is to be written.
struct ExportRequest {
    /// Parts take this name with their number: `mould-01.pmc`.
    std::string path;
    PostOptions options;
    Split split;
    Restart restart;
    bool verify = false;
    /// Write the files even if verification fails.
    bool force = false;
    /// Whether to make it compact where the flat program would not fit the control.
    bool compactToFit = false;
};

struct ExportedFile {
    std::string path;
    PostCounts counts;
    /// Its number, if it is a program.
    int program = 0;
};

struct ExportResult {
    /// Empty when verification kept them back.
    std::vector<ExportedFile> files;
    /// The paths of those files that are programs and not servo tables, in cutting order.
    std::vector<std::string> programs;
    std::vector<Problem> warnings;
    std::optional<Verification> verification;
};

/// The options that the request comes to.
PostOptions optionsOf(const Plan& plan, const ExportRequest& request,
                      const Progress& progress = {});

/// Posts, verifies what was written if asked, and only then gives the files their names: all of
/// them or none. Servo tables that an earlier export left beside them go at the same time.
/// Throws InputError.
ExportResult exportProgram(const Plan& plan, const ExportRequest& request,
                           const Progress& progress = {});

/// The tables beside the first program, if the job has a fast tool servo. Throws InputError if the
/// plain one is missing.
std::optional<ServoTables> servoTablesBeside(const Job& job,
                                             const std::vector<std::string>& programs);

} // namespace facetcam
