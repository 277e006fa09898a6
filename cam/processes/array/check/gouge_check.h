#pragma once
#include "cam/processes/array/removal/mounted_tool.h"
#include "core/design/tile_grid.h"

namespace facetcam {

/// Finds, exactly, how far a stroke's swept diamond enters the part: the stock less its cavities.
class GougeCheck {
public:
    explicit GougeCheck(const TileGrid& grid) : grid_(grid), design_(grid.design()) {}

    /// The deepest point, along the part's normal. Its depth is 0 unless it exceeds `atLeast`.
    DeepestPoint check(const Stroke& stroke, double atLeast);

private:
    /// How far along the stroke, from `share` on, the whole diamond stays in the air or in one
    /// cavity.
    double clearUntil(const Stroke& stroke, double share, double allowance);
    DeepestPoint measure(const Stroke& stroke, double atLeast) const;

    const TileGrid& grid_;
    const Design& design_;
    int lastCavity_ = 0;
};

} // namespace facetcam
