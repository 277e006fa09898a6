#pragma once
#include "cam/nc/rules/dialect.h"

namespace facetcam {

Dialect turboPmacDialect();
Dialect powerPmacDialect();

} // namespace facetcam
