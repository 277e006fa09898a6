#pragma once
#include "cam/process/job.h"
#include "core/base/progress.h"

namespace facetcam {

struct SolidReport {
    /// In mm³; 0 if the part is one fitted face and no solid.
    double volume;
    int faces;
    bool valid;
    /// The same in a sentence.
    std::string text;
};

/// Builds, checks and writes the job's part. It needs no tool that fits. Throws InputError.
SolidReport exportSolid(const Job& job, const std::string& path, const Progress& progress = {});

} // namespace facetcam
