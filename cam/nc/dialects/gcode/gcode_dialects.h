#pragma once
#include "cam/nc/rules/dialect.h"

namespace facetcam {

Dialect linuxCncDialect();
Dialect isoDialect();
Dialect nanotechDialect();

} // namespace facetcam
