#pragma once
// The exact surface of a design, with no boolean operation on solids.
//
// Method: the surface is made of the stock's faces and of the cavities' walls within the stock.
// From each of those convex polygons, every other cavity that reaches it is taken away. Cavities
// are convex too, so this needs only clipping by planes, and what is left is convex pieces.
//
// Invariant: the patches cover the surface once, with no gap and no overlap. Neighbours need not
// share their corners; weld() sees to that.
//
// Tolerance: `onPlane`. Neighbouring cavities often have walls in one plane, and rounding must not
// decide between them. Within the tolerance, the side that the material lies on decides.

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
