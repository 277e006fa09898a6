#pragma once
#include "cam/job/export/export.h"

namespace facetcam {

struct SheetRequest {
    /// HTML or PDF, by its extension.
    std::string path;
    PostOptions options;
    /// Has no effect on `programs`, which are split already.
    Split split;
    Restart restart;
    /// The files that will run, in order.
    /// With none, the sheet is for what an export with the options above writes.
    std::vector<std::string> programs;
};

/// Verifies the programs, and writes what the operator needs to run them. Returns the verification,
/// with the sheet's own warnings added. Throws InputError.
Verification writeSetupSheet(const Plan& plan, const SheetRequest& request,
                             const Progress& progress = {});

} // namespace facetcam
