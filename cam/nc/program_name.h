#pragma once
#include <string>

namespace facetcam {

/// Throws InputError if the name is that of a job or a machine.
void checkProgramName(const std::string& path);

/// Whether the file exists and is neither named nor written like a job.
bool seemsToBeProgram(const std::string& path);

} // namespace facetcam
