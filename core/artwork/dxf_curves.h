#pragma once
// What each kind of DXF entity draws, in the frame of the block or drawing that holds it.

#include "core/artwork/curves.h"
#include "core/artwork/dxf_file.h"

namespace facetcam {

/// From an entity's own plane, by DXF's arbitrary axis rule. A mirrored arc is saved as one that is
/// seen from below.
Mat3 planeOf(const DxfRecord& entity);

/// Nothing for an entity that is no curve. These two throw InputError with the line.
std::optional<Chain> curveOf(const DxfRecord& entity);
/// The boundaries of a HATCH. What lies within an odd number of them is filled.
std::vector<Chain> loopsOfHatch(const DxfRecord& hatch);

} // namespace facetcam
