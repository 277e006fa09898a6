#pragma once
// The base is the top face of the uncut blank, which the cells follow in height.

#include "core/design/stock.h"
#include "core/settings/settings.h"

namespace facetcam {

/// The keys of `base`: the shape of the stock's top face.
Schema baseParameters();
/// The blank, with the centre of its top face at the work origin. Throws InputError.
Stock stockOf(const Settings& job, std::vector<Problem>& warnings);

} // namespace facetcam
