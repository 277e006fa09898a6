#pragma once
#include "export/parts.h"
#include "verify/verification.h"

namespace facetcam {

struct ExportRequest {
    /// Parts take this name with their number: `mould-01.pmc`.
    std::string path;
    PostOptions options;
    Split split;
    Restart restart;
    bool verify = false;
    /// Write the files even if verification fails.
    bool force = false;
};

struct ExportedFile {
    std::string path;
    PostCounts counts;
};

struct ExportResult {
    /// Empty when verification kept them back.
    std::vector<ExportedFile> files;
    std::vector<Problem> warnings;
    std::optional<Verification> verification;
};

/// Posts, verifies what was written if asked, and only then gives the files their names. Throws InputError.
ExportResult exportProgram(const Plan& plan, const ExportRequest& request, const Progress& progress = {});

/// The program as a text to read back, on disk if it is long.
TextFile postedProgram(const Plan& plan, const PostOptions& options, const Selection& selection = {},
                       const Progress& progress = {});
/// The programs, after one that cuts whatever came before their restart.
std::vector<TextFile> afterEarlierCut(const Plan& plan, const PostOptions& options, const Selection& rest,
                                      std::vector<TextFile> programs, const Progress& progress = {});

/// Throws InputError if an output would replace the job's own file or its machine's.
void checkNotAnInput(const Job& job, const std::string& path);

/// Where a fast tool servo's table lies beside its program.
std::string servoTablePath(const std::string& program);
/// That table, if the job has a servo and a program is named. Throws InputError if it is missing.
std::optional<TextFile> servoTableBeside(const Job& job, const std::vector<std::string>& programs);

} // namespace facetcam
