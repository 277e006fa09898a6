#pragma once

#include "job/job.h"

namespace facetcam {

/// Writes the job so that its folder holds all of it: the machine is copied in, and pictures, lists and CAD
/// files from elsewhere are copied beside it. Returns the job as it is there. Throws InputError.
Job saveJob(Job job, const std::string& path);

/// Throws InputError if an output would replace the job's own file or its machine's.
void checkNotAnInput(const Job& job, const std::string& path);

} // namespace facetcam
