#pragma once
#include "cam/processes/turning/part/lathe.h"

namespace facetcam {

/// A solid cylinder about the spindle's axis, in the work frame. Whatever the spindle's angle, it
/// fills the same space.
struct Drum {
    double radius;
    double back;
    double front;

    /// How deep a box lies in it; negative if they are apart.
    double overlap(const Box& box) const;
};

/// The solids on a lathe besides the cutting edge: the blank, the chuck and the tool's blocks.
struct LatheBodies {
    /// The lathe must outlive it.
    explicit LatheBodies(const Lathe& source);

    const Lathe& lathe;
    /// The lowest `w` of the job's own path, which on a convex rim lies below the design's.
    double pathLowest;
    /// How far the diamond stands out of the shank.
    double length;
    /// About the edge's front point, along X, Y and Z. The blocks stand behind the rake face.
    Box diamond;
    Box shank;
    Box holder;
    Drum blank;
    /// With all that lies behind it.
    Drum chuck;
    /// Whether the job gives the chuck's size, or it is a cautious guess.
    bool chuckIsDescribed;

    /// Round the part of the diamond that lies within `height` of the front point.
    Box diamondUpTo(double height) const;
    /// The `w` above which the tool clears the blank and a described chuck, wherever the other axes
    /// stand. With `anyY`, a Y slide may have left the tool's height too.
    double safeHeight(bool anyY) const;
};

} // namespace facetcam
