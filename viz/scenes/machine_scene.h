#pragma once
#include "viz/meshes/machine_model.h"
#include "viz/scenes/scene.h"

namespace facetcam {

/// How the machine is shown at one moment.
struct MachineShot {
    Axes axes;
    /// The index of the tool in use.
    int cutter = 0;
    /// Whether all is shown in the work frame, so that the work stands still.
    bool withWork = false;
    /// Whether only the diamond's edges are drawn, so that it does not hide its cut.
    bool seeThrough = false;
};

/// Adds the parts that keep their shape for the whole program.
void addMachine(Scene& scene, const MachineModel& model);
/// Moves the machine, and with it the layers that are in the work frame.
/// Those must have their meshes already.
void poseMachine(Scene& scene, const MachineModel& model, const MachineShot& shot,
                 const std::vector<std::string>& workLayers);

} // namespace facetcam
