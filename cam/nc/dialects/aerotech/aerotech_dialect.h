#pragma once
#include "cam/nc/rules/dialect.h"

namespace facetcam {

/// AeroScript, for Aerotech's Automation1.
Dialect aerotechDialect();

} // namespace facetcam
