#pragma once
#include "cam/machine/machine.h"
#include "viz/meshes/mesh.h"

namespace facetcam {

/// A plain machine drawn from its kinematic chain.
/// Only the tool, fixture and table have their true sizes.
class MachineModel {
public:
    struct Parts {
        /// In the tool's frame, for each tool.
        std::vector<Mesh> diamonds;
        std::vector<Mesh> holders;
        /// What the table carries besides the stock, in the machine frame with rotaries at zero.
        Mesh carried;
        Box table;
        /// From the work frame to that frame.
        Placement mounting;
        /// Each tool's offset, as Machine::tool() takes it.
        std::vector<Vec3> offsets;
    };

    MachineModel(Machine machine, Parts parts);

    const Machine& machine() const { return machine_; }

    const Parts& parts() const { return parts_; }

    /// What stands for a rotary, in the machine frame with all rotaries at zero.
    Mesh rotaryMesh(const Axis& rotary) const;
    /// `cutter` indexes the tools of Parts.
    Placement toolToWork(const Axes& axes, int cutter) const;

    Placement workToMachine(const Axes& axes) const {
        return machine_.table(axes.tail<2>()) * parts_.mounting;
    }

    const std::vector<Axis>& axes() const { return machine_.axes; }

    /// What a view of the whole machine takes in, in the machine frame.
    Box bounds() const;

private:
    Machine machine_;
    Parts parts_;
};

namespace colours {
constexpr Rgb diamond{255, 236, 150};
constexpr Rgb steel{138, 145, 155};
constexpr Rgb casting{104, 132, 162};
constexpr Rgb fixture{176, 150, 108};
} // namespace colours

} // namespace facetcam
