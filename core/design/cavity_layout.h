#pragma once
#include "core/design/layout.h"

namespace facetcam {

/// The keys for structures whose cells can stand apart.
Schema spacingParameters();
/// The keys that turn cells by row or by region.
Schema cellTurnParameters();

/// Lays out one cavity a cell, on the job's base. `cavity` is given about the centre of its
/// aperture, and reaches `depth` below it. Throws InputError.
Design layOutCavities(const Settings& job, const Packing& packing, const Region& cavity,
                      double depth);

} // namespace facetcam
