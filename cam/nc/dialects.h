#pragma once
#include "cam/nc/rules/dialect.h"

namespace facetcam {

/// The one table of dialects. Plain G-code is read as the first.
const std::vector<Dialect>& dialects();
/// Throws InputError for an unknown name.
const Dialect& dialectNamed(const std::string& name);

/// From our own header if there is one, else from the commands and the file's name. Plain G-code
/// goes to the machine's dialect, unless that is a PMAC's.
const Dialect& detectDialect(const TextFile& file, const Machine& machine);

} // namespace facetcam
