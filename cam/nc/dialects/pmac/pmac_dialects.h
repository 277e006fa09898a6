#pragma once
#include "cam/nc/rules/dialect.h"

namespace facetcam {

/// From Delta Tau's manuals.
Dialect turboPmacDialect();
/// From public projects and third-party notes. Its rules of motion are taken to be the Turbo's.
Dialect powerPmacDialect();

} // namespace facetcam
