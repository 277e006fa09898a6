#pragma once
#include "cam/cutting/toolpath.h"
#include "cam/processes/array/playback/cut_stock.h"
#include "viz/meshes/mesh.h"

namespace facetcam {

/// How many cells a view draws facet by facet. Beyond a window of that many, rows are drawn as flat
/// strips.
constexpr double mostCellsDrawn = 4000;

Mesh designMesh(const Design& design, const std::optional<Box>& window,
                const Progress& progress = {});
/// With a tolerance, faces are coloured by their deviation from the design.
Mesh cutStockMesh(CutStock& stock, const std::optional<Box>& window,
                  std::optional<double> tolerance);
Mesh pathMesh(const std::vector<Step>& path);
/// A cell's aperture, as lines, turned as its cavity is.
void addCellOutline(Mesh& mesh, const Design& design, const Cell& cell, Angle turn, Rgb colour);

} // namespace facetcam
