#pragma once
#include "cam/process/job.h"
#include "core/base/text_file.h"

namespace facetcam {

const Schema& jobSchema();

/// Reads a job and its machine, after `table.key=value` overrides. Throws InputError with all that
/// is wrong.
Job readJob(const TextFile& file, const std::vector<std::string>& overrides = {});
Job loadJob(const std::string& path, const std::vector<std::string>& overrides = {});

/// The job as a file that needs no machine file beside it: any machine but an unchanged preset is
/// copied in.
std::string jobText(const Job& job);

/// The paths of the built-in examples.
std::vector<std::string> examplePaths();

} // namespace facetcam
