#pragma once
#include "cam/cutting/timeline.h"
#include "viz/meshes/mesh.h"

namespace facetcam {

/// The way of a program's tool, as lines.
struct ProgramPath {
    Mesh mesh;
    Box bounds;
    /// Of a long program, only one in so many lines is drawn.
    std::int64_t thinning = 1;
};

/// Where the tool's point is: along the machine's axes, or on the work as the rotaries turn it.
Vec3 pathPoint(const Machine& machine, const Axes& axes, bool onWork);

/// `isDrawn` leaves out the moves whose start is not known.
ProgramPath programPath(const Timeline& timeline, const std::vector<bool>& isDrawn,
                        const Machine& machine, bool onWork, const Progress& progress = {});

} // namespace facetcam
