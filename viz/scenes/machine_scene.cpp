#include "viz/scenes/machine_scene.h"

namespace facetcam {
namespace {

Mesh edgesOf(const Mesh& mesh) {
    Mesh edges;
    for (const Mesh::Face& face : mesh.faces) {
        edges.addLoop(mesh.polygon(face), colours::steel);
    }
    return edges;
}

std::string rotaryLayer(int index) {
    return "rotary" + std::to_string(index);
}

/// A rotary moves with itself and with those nearer to the bed, and a head with the slides too.
Placement rotaryPlacement(const Machine& machine, const Axes& axes, int index) {
    const Turns upToHere(axes[3], index == 0 ? 0 : axes[4]);
    if (machine.rotary(index).carriesWork) {
        return machine.table(upToHere);
    }

    const Placement slides{.turn = Mat3::Identity(), .shift = axes.head<3>()};
    return slides * machine.head(upToHere);
}

} // namespace

void addMachine(Scene& scene, const MachineModel& model) {
    const Machine& machine = model.machine();
    scene.setMesh("carried", model.parts().carried);

    // Both layers are set, so that no rotary of an earlier machine stays.
    for (int i = 0; i < 2; ++i) {
        const bool exists = i < machine.rotaryCount();
        scene.setMesh(rotaryLayer(i), exists ? model.rotaryMesh(machine.rotary(i)) : Mesh());
    }
}

void poseMachine(Scene& scene, const MachineModel& model, const MachineShot& shot,
                 const std::vector<std::string>& workLayers) {
    const Machine& machine = model.machine();
    const Placement work = model.workToMachine(shot.axes);
    // The camera stays put, so to hold the work still all else moves the other way.
    const Placement view = shot.withWork ? work.inverse() : Placement();

    for (const std::string& layer : workLayers) {
        scene.place(layer, shot.withWork ? Placement() : work);
    }
    scene.place("carried", view * machine.table(shot.axes.tail<2>()));
    for (int i = 0; i < machine.rotaryCount(); ++i) {
        scene.place(rotaryLayer(i), view * rotaryPlacement(machine, shot.axes, i));
    }

    const Mesh& diamond = model.parts().diamonds[shot.cutter];
    const Mesh& holder = model.parts().holders[shot.cutter];
    scene.setMesh("diamond", shot.seeThrough ? edgesOf(diamond) : diamond);
    // From the work's side the holder would hide the cut.
    scene.setMesh("holder", shot.withWork ? edgesOf(holder) : holder);
    for (const char* layer : {"diamond", "holder"}) {
        scene.place(layer, view * machine.tool(shot.axes, model.parts().offsets[shot.cutter]));
    }
}

} // namespace facetcam
