#pragma once
#include "core/geometry/polyhedron.h"

#include <array>
#include <string>

namespace facetcam {

/// Its corners run anticlockwise from outside.
using Triangle = std::array<Vec3, 3>;
using Triangles = std::vector<Triangle>;

/// The most that a file may give. Ours.
constexpr std::size_t mostTriangles = 1'000'000;
/// How far the triangles of a CAD file's curved face may stray from it, in mm. Ours.
constexpr double bodyDeflection = 0.02;

Triangles trianglesOf(const Polyhedron& solid);

/// Reads STL or STEP, by extension, into millimetres. STL names no unit, so `stlUnit`
/// gives the length of its own. Throws InputError.
Triangles readTriangles(const std::string& path, double stlUnit);

} // namespace facetcam
