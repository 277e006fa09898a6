#pragma once
#include "core/cad/triangles.h"

#include <fmt/format.h>

namespace facetcam {

/// A text STL file of boxes.
inline std::string stlOfBoxes(const std::vector<Box>& boxes) {
    std::string text = "solid boxes\n";
    for (const Box& box : boxes) {
        for (const Triangle& triangle : trianglesOf(Polyhedron(box))) {
            text += "facet normal 0 0 0\nouter loop\n";
            for (const Vec3& corner : triangle) {
                text += fmt::format("vertex {} {} {}\n", corner.x(), corner.y(), corner.z());
            }
            text += "endloop\nendfacet\n";
        }
    }
    return text + "endsolid boxes\n";
}

} // namespace facetcam
