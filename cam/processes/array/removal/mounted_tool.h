#pragma once
#include "cam/processes/array/plan/setup.h"

namespace facetcam {

/// A convex body that can be swept along straight moves.
class SweptBody {
public:
    explicit SweptBody(Polyhedron solid);

    const Polyhedron& solid() const { return solid_; }

    /// All that the body passes through.
    Region swept(const Vec3& from, const Vec3& to) const;

    /// A region swept along `way`, as it would be if the move went on without end both ways.
    static Region withoutEnds(Region swept, const Vec3& way);

    /// Whether the face pushes ahead as the body moves along `way`.
    static bool leads(const Polyhedron::Face& face, const Vec3& way) {
        return face.plane.normal.dot(way) > onPlane;
    }

    /// All that a leading face passes through, and what lies behind it.
    Region sweptByFace(const Polyhedron::Face& face, const Vec3& from, const Vec3& to) const;

private:
    struct Edge {
        int left;
        int right;
    };

    Polyhedron solid_;
    std::vector<Edge> edges_;
};

/// A tool with the rotaries standing still: its bodies as they lie in the work frame, about its
/// reference point.
struct MountedTool {
    MountedTool(const Setup& setup, const Turns& turns, int cutter);

    /// From X, Y and Z to the reference point in the work frame.
    Placement tip;
    SweptBody diamond;
    SweptBody shank;
    SweptBody holder;
    /// How far the diamond reaches below the reference point.
    double drop;
    /// For each of the design's shapes, the region in which the reference point keeps all the
    /// diamond inside.
    std::vector<Region> room;

    /// In the lattice's frame, a box round the part of the diamond within `height` of its lowest
    /// point.
    Box lowerPart(double height) const {
        return whole_.intersection(
            Box(base_.min() + height * spread_.min(), base_.max() + height * spread_.max()));
    }

private:
    Box whole_;
    Box base_;
    Box spread_;
};

/// A straight move of a mounted tool, in the work frame.
struct Stroke {
    const MountedTool* tool;
    Vec3 from;
    Vec3 to;
    /// Strokes are alike only if they have one pace, which ranks the feed among those of the job.
    std::uint8_t pace = 0;
    /// In mm/min; infinite for a rapid.
    float feed = 0;

    /// Faster than the job ever cuts.
    static constexpr std::uint8_t rapidPace = 255;

    Vec3 at(double share) const { return from + share * (to - from); }

    Box bounds(const SweptBody& body) const {
        const Box box = body.solid().bounds();
        return {box.min() + from.cwiseMin(to), box.max() + from.cwiseMax(to)};
    }
};

} // namespace facetcam
