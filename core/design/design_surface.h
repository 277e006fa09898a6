#pragma once
#include "core/base/progress.h"
#include "core/design/tile_grid.h"

#include <optional>

namespace facetcam {

/// A convex part of one face of a surface.
struct Patch {
    Polygon polygon;
    /// Its normal points out of the material.
    Plane plane;
    /// The cavity that it bounds, or -1 on the stock's own faces.
    int cavity = -1;
    /// With `cavity`, names the face: the index of the cavity's plane, or of the stock's face.
    int face = 0;
};

/// The whole surface of the finished part, or what lies over a window's footprint.
std::vector<Patch> designSurface(const TileGrid& grid, const Progress& progress = {},
                                 const std::optional<Box>& window = {});

} // namespace facetcam
