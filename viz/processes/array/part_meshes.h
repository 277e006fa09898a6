#pragma once
#include "cam/cutting/toolpath.h"
#include "cam/processes/array/playback/cut_stock.h"
#include "viz/meshes/mesh.h"

namespace facetcam {

/// How many cells a view draws facet by facet. Beyond a window of that many, rows are flat strips.
constexpr double mostCellsDrawn = 4000;

/// In the work frame, as are all these. With a window, only what is in it has its facets.
Mesh designMesh(const Design& design, const std::optional<Box>& window,
                const Progress& progress = {});
/// With a tolerance, faces are coloured by their deviation from the design.
Mesh cutStockMesh(CutStock& stock, const std::optional<Box>& window,
                  std::optional<double> tolerance);
/// Strokes and links as lines of two colours. A step with no feed is a jump, and is not drawn.
Mesh pathMesh(const std::vector<Step>& path);
/// A cell's aperture, as lines, turned as its cavity is.
void addCellOutline(Mesh& mesh, const Design& design, const Cell& cell, Angle turn, Rgb colour);

} // namespace facetcam
