#pragma once
#include "core/settings/parameter.h"

namespace facetcam {

/// The keys of the design, the tool and the strategy.
Schema arrayParameters();
/// Those of the fixture and of the optics.
Schema arraySetupParameters();

} // namespace facetcam
