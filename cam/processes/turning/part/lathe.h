#pragma once
#include "cam/machine/machine.h"
#include "cam/process/job.h"
#include "cam/processes/turning/part/round_edge.h"

namespace facetcam {

/// One turn a minute is 360° in 60 s.
constexpr double degreesASecondPerRpm = 6;

/// A turning job as it stands on its machine, whether or not it can be cut.
struct Lathe : Workpiece {
    /// Throws InputError.
    explicit Lathe(const Job& source);

    Job job;
    Machine machine;
    /// Holds `part`, which copies of the lathe share.
    std::shared_ptr<const TurnedPart> heldPart;
    const TurnedPart& part;
    RoundEdge edge;
    /// The work origin, in the machine's axes.
    Vec3 origin;
    /// The machine's axes for `u` and `w`, and 1 or -1 as C counts with or against the turn.
    int feedAxis;
    int plungeAxis;
    double sense;

    std::size_t cellCount() const override { return part.cellCount(); }

    Axes axesAt(const ToolPlace& place) const;

    ToolPlace placeOf(const Axes& axes) const {
        return {axes[feedAxis] - origin[feedAxis], axes[plungeAxis] - origin[plungeAxis],
                sense * axes[3]};
    }

    /// The compensated path: where the edge rests on the design at `u` and `turn` degrees.
    RoundEdge::Touch touch(double u, double turn) const {
        return edge.firstTouch(part.at(degrees(turn)), u);
    }

    /// The machine's Y. On a lathe that has none, the tool is set to its height by hand.
    double toolY() const { return machine.axes[1].moves() ? origin.y() + part.drop : 0; }
};

} // namespace facetcam
