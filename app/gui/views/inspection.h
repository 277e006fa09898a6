#pragma once
#include "job/figure.h"
#include "scenes/mesh.h"

namespace facetcam {

/// A cell's number, place and apex.
Rows describeCell(const Design& design, int cell);
/// A picked point, and how its face lies.
Rows describeFace(const Mesh::Hit& hit);
/// The distance between two picked points, and the angle between their faces.
Rows describeMeasurement(const Mesh::Hit& first, const Mesh::Hit& second);

} // namespace facetcam
