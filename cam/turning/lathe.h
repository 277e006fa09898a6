#pragma once
#include "job/job.h"
#include "machine/machine.h"
#include "turning/round_edge.h"

namespace facetcam {

/// Where the tool's front point is: along the feeding and plunging axes, and the angle through which the work has
/// turned.
struct ToolPlace {
    double u;
    double w;
    /// In degrees, rising as the material runs into the rake face.
    double turn;
};

/// A turning job as it stands on its machine, whether or not it can be cut.
struct Lathe {
    /// Throws InputError.
    explicit Lathe(const Job& source);

    Job job;
    Machine machine;
    TurnedPart part;
    RoundEdge edge;
    Vec3 origin;
    /// The machine's axes for `u` and `w`, and 1 or -1 as C counts with or against the turn.
    int feedAxis;
    int plungeAxis;
    double sense;

    Axes axesAt(const ToolPlace& place) const;

    ToolPlace placeOf(const Axes& axes) const {
        return {axes[feedAxis] - origin[feedAxis], axes[plungeAxis] - origin[plungeAxis], sense * axes[3]};
    }

    RoundEdge::Touch touch(double u, double turn) const { return edge.firstTouch(part.at(degrees(turn)), u); }

    /// The machine's Y. On a lathe that has none, the tool is set to its height by hand.
    double toolY() const { return machine.axes[1].moves() ? origin.y() + part.drop : 0; }
};

} // namespace facetcam
