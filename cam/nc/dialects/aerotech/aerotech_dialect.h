#pragma once
#include "cam/nc/rules/dialect.h"

namespace facetcam {

Dialect aerotechDialect();

} // namespace facetcam
