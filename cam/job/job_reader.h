#pragma once
#include "cam/process/job.h"
#include "core/base/text_file.h"

namespace facetcam {

/// The keys of a job file, for all processes.
const Schema& jobSchema();

/// Reads a job and its machine, after `table.key=value` overrides. Throws InputError with every
/// problem that it finds.
Job readJob(const TextFile& file, const std::vector<std::string>& overrides = {});
Job loadJob(const std::string& path, const std::vector<std::string>& overrides = {});

/// The job as a file that needs no machine file: any but an unchanged preset is copied in.
std::string jobText(const Job& job);

/// The paths of the built-in examples.
std::vector<std::string> examplePaths();

} // namespace facetcam
