#pragma once
// The names of the files that an export writes.

#include <string>
#include <vector>

namespace facetcam {

std::string withoutExtension(const std::string& path);
/// `mould.pmc` gives `mould-01.pmc` for part 0.
std::string partPath(const std::string& path, std::size_t part, std::size_t count);
/// The tables of a fast tool servo lie beside their program, and are named after it.
std::string servoTablePath(const std::string& program);
std::string precompensatedTablePath(const std::string& program);

/// The programs, and the servo tables that go with the first, whether or not there are any.
std::vector<std::string> withServoTablePaths(std::vector<std::string> programs);

} // namespace facetcam
