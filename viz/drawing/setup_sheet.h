#pragma once
#include "export/export.h"

namespace facetcam {

/// Verifies the program, or the one that the options post, and writes what the operator needs to run it, as HTML
/// or as PDF by extension. Returns the verification. Throws InputError.
Verification writeSetupSheet(const Plan& plan, const PostOptions& options, const std::optional<TextFile>& program,
                             const std::string& path, const Progress& progress = {});

} // namespace facetcam
