#pragma once
#include "cam/processes/turning/part/lathe.h"
#include "viz/meshes/mesh.h"

namespace facetcam {

/// A turned part as a grid over `u` and the spindle's angle.
struct TurnedGrid {
    /// Rising: each row's share of a turn, and each column's of the span that is cut.
    std::vector<double> rows;
    std::vector<double> columns;
    /// The `w` of each point, and perhaps its colour.
    std::function<double(int row, int column)> height;
    std::function<Rgb(int row, int column)> colour;
};

/// The grid, with the rest of the blank round it.
Mesh turnedMesh(const TurnedPart& part, const TurnedGrid& grid);
/// Optical surfaces are too gentle for shading to show their form, so the colour follows the depth.
Rgb depthColour(const TurnedPart& part, double w);
/// The part as designed, coloured by depth.
Mesh turnedDesignMesh(const TurnedPart& part);
/// A spiral like a face's finishing pass, with its turns drawn far apart.
Mesh spiralMesh(const Lathe& lathe);

} // namespace facetcam
