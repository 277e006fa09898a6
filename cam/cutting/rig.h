#pragma once
#include "core/geometry/polyhedron.h"

namespace facetcam {

/// What a job puts on its machine, as convex solids: the tools, the uncut stock and what holds it.
struct Rig {
    /// In the tool's frame, about its reference point.
    struct Tool {
        Polyhedron diamond;
        Polyhedron shank;
        Polyhedron holder;
        /// The diamond's cutting edges, as the ends of straight stretches.
        std::vector<std::pair<Vec3, Vec3>> edges;
        /// As Machine::tool() takes it.
        Vec3 offset;
    };

    std::vector<Tool> tools;
    /// From the work frame to the machine's, with all axes at zero.
    Placement mounting;

    /// These three are in the work frame. A curved or round stock is taken a little too large.
    Polyhedron stock;
    std::vector<Polyhedron> fixture;
    /// The table or the chuck.
    Polyhedron table;
    /// False if the table's size is only guessed, for the picture.
    bool tableIsDescribed = true;

    /// Whether the work spins on a level spindle, with Y up, and does not lie on a table, with Z
    /// up.
    bool isOnSpindle = false;
};

} // namespace facetcam
