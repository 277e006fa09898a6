#pragma once
#include "cam/process/verification.h"

namespace facetcam {

/// Runs the programs one after another on the job's uncut stock, from their text alone, and
/// compares the result with the design. Whatever it cannot decide is a finding, so a program with
/// none is proved. Throws InputError for a program that the control would reject, or that holds a
/// word which is not understood.
Verification verify(const Job& job, const std::vector<TextFile>& programs,
                    const VerifyOptions& options = {}, const Progress& progress = {});

} // namespace facetcam
