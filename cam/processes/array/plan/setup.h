#pragma once
#include "cam/machine/machine.h"
#include "cam/process/job.h"
#include "cam/processes/array/tools/tool.h"
#include "core/design/design.h"

namespace facetcam {

struct Strategy;

/// Something that the tool must never touch, in the work frame.
struct Obstacle {
    enum class Kind { Fixture, Table };
    Kind kind;
    Polyhedron solid;
};

/// The block under the stock: its size along X and Y, and its height.
Vec3 fixtureSize(const Settings& job);

/// An array job as it stands on the machine, whether or not it can be cut. Verification
/// needs no more than this.
struct Setup {
    /// Throws InputError.
    explicit Setup(const Job& source);

    Job job;
    /// An entry of strategies(), and never null.
    const Strategy* strategy;
    Design design;
    Machine machine;
    /// The tilt that the strategy needs of a machine with no rotaries.
    Mat3 nominalFixture = Mat3::Identity();
    /// From the work frame to the machine's, with all rotaries at zero.
    Placement mounting;
    /// The one tool, or the roughing tool and then the finishing tool.
    std::vector<Cutter> cutters;
    /// The fixture's block, any jaws, and last the table.
    std::vector<Obstacle> obstacles;

    Placement workToMachine(const Turns& turns) const { return machine.table(turns) * mounting; }

    Placement toolToMachine(const Axes& axes, int cutter) const {
        return machine.tool(axes, cutters[cutter].offset);
    }

    /// Forward kinematics.
    Placement toolToWork(const Axes& axes, int cutter) const {
        return workToMachine(axes.tail<2>()).inverse() * toolToMachine(axes, cutter);
    }

    /// From a point of the work frame to the X, Y and Z that put the tool's reference point on it.
    Placement workToAxes(const Turns& turns, int cutter) const;
};

/// Throws InputError, with the place in the job's files.
std::shared_ptr<const Setup> makeSetup(const Job& job);

} // namespace facetcam
