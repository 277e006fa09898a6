#pragma once
// Opens a solid's mesh at a plane, and closes the opening with a cap.
//
// Method: each face that crosses the plane leaves a segment in it, at which a line going up in the
// plane either enters or leaves the material. Between one segment's end and the next, the segments
// lie above each other, and the cap is the trapezoids where more have been entered than left.
//
// So the mesh need not be welded. Walls between a stock's tiles, which come in pairs, cancel.

#include "viz/meshes/mesh.h"

namespace facetcam {

/// What lies inside the plane. Lines are kept or dropped whole, by their middles.
Mesh cutOpen(const Mesh& mesh, const Plane& plane, Rgb capColour = colours::cap);

/// The same half-space in another frame.
inline Plane placedPlane(const Plane& plane, const Placement& placement) {
    return Plane::through(placement(plane.normal * plane.offset), placement.turn * plane.normal);
}

} // namespace facetcam
