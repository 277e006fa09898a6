#pragma once
#include "cam/nc/rules/dialect.h"

namespace facetcam {

/// From LinuxCNC's manual and source.
Dialect linuxCncDialect();
/// From Fanuc's manuals for the 16, 18, 16i and 30i.
Dialect isoDialect();
/// From users' programs only, so every meaning is inferred.
Dialect nanotechDialect();

} // namespace facetcam
