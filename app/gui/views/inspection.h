#pragma once
#include "core/base/figure.h"
#include "viz/meshes/mesh.h"

namespace facetcam {

/// A picked point, and how its face lies.
Rows describeFace(const Mesh::Hit& hit);
/// The distance between two picked points, and the angle between their faces.
Rows describeMeasurement(const Mesh::Hit& first, const Mesh::Hit& second);

} // namespace facetcam
