#include "scenes/machine_model.h"

namespace facetcam {
namespace {

constexpr double drumHeight = 8;

Mesh edgesOf(const Mesh& mesh) {
    Mesh edges;
    for (const Mesh::Face& face : mesh.faces) {
        edges.addLoop(mesh.polygon(face), colours::steel);
    }
    return edges;
}

} // namespace

MachineModel::MachineModel(Machine machine, Parts parts) : machine_(std::move(machine)), parts_(std::move(parts)) {}

MachineModel::Parts MachineModel::partsOf(const Setup& setup) {
    Parts parts{.mounting = setup.mounting};
    for (const Cutter& cutter : setup.cutters) {
        parts.diamonds.emplace_back().addSolid(cutter.diamond, colours::diamond);
        parts.holders.emplace_back().addSolid(cutter.shank, colours::steel);
        parts.holders.back().addSolid(cutter.holder, colours::steel);
        parts.offsets.push_back(cutter.offset);
    }
    for (const Obstacle& obstacle : setup.obstacles) {
        const Polyhedron solid = obstacle.solid.placed(setup.mounting);
        parts.carried.addSolid(solid, obstacle.kind == Obstacle::Kind::Table ? colours::steel : colours::fixture);
        parts.table = solid.bounds();
    }
    return parts;
}

Mesh MachineModel::rotaryMesh(const Axis& rotary) const {
    const Box& table = parts_.table;
    const double reach = table.sizes().head<2>().norm() / 2;
    const Vec3& way = rotary.direction;
    Mesh mesh;
    if (!rotary.carriesWork) {
        // A drum on the axis beside the tool, with an arm up to the holder's height.
        const Vec3 hub = rotary.point + (reach + 4) * way;
        mesh.addCylinder(hub, hub + drumHeight * way, 8, colours::casting);
        const Vec3 elbow = hub + drumHeight / 2 * way + 28 * Vec3::UnitZ();
        mesh.addCylinder(hub + drumHeight / 2 * way, elbow + 3 * Vec3::UnitZ(), 3, colours::casting);
        mesh.addCylinder(elbow, rotary.point + 28 * Vec3::UnitZ(), 3, colours::casting);
    } else if (std::abs(way.z()) > 0.7) {
        const Vec3 top = rotary.point + way * ((table.min().z() - rotary.point.z()) / way.z());
        mesh.addCylinder(top - drumHeight * Vec3::UnitZ(), top, reach, colours::casting);
    } else {
        const double floor = table.min().z() - drumHeight;
        Box beam;
        for (const double side : {-1.0, 1.0}) {
            const Vec3 hub = rotary.point + side * (reach + 3) * way;
            mesh.addCylinder(hub, hub + side * drumHeight * way, std::abs(hub.z() - floor) + 4, colours::casting);
            for (const double edge : {-10.0, 10.0}) {
                beam.extend(Vec3(hub.x(), hub.y(), floor - (edge > 0 ? 3 : 0)) + edge * Vec3::UnitZ().cross(way));
            }
        }
        mesh.addSolid(Polyhedron(beam), colours::casting);
    }
    return mesh;
}

Box MachineModel::bounds() const {
    Box box = grownBox(parts_.table, 0.4 * parts_.table.sizes().maxCoeff());
    return box.extend(parts_.mounting.shift + 30 * Vec3::UnitZ());
}

void MachineModel::addTo(Scene& scene) const {
    scene.setMesh("carried", parts_.carried);
    for (int i = 0; i < 2; ++i) {
        scene.setMesh("rotary" + std::to_string(i),
                      i < machine_.rotaryCount() ? rotaryMesh(machine_.rotary(i)) : Mesh());
    }
}

Placement MachineModel::toolToWork(const Axes& axes, int cutter) const {
    return workToMachine(axes).inverse() * machine_.tool(axes, parts_.offsets[cutter]);
}

void MachineModel::pose(Scene& scene, const Axes& axes, int cutter, bool withWork, bool seeThrough,
                        const std::vector<std::string>& workLayers) const {
    const Turns turns = axes.tail<2>();
    const Placement work = workToMachine(axes);
    const Placement view = withWork ? work.inverse() : Placement();
    for (const std::string& layer : workLayers) {
        scene.place(layer, withWork ? Placement() : work);
    }
    scene.place("carried", view * machine_.table(turns));
    for (int i = 0; i < machine_.rotaryCount(); ++i) {
        const Turns upToHere(turns[0], i == 0 ? 0 : turns[1]);
        scene.place("rotary" + std::to_string(i),
                    view * (machine_.rotary(i).carriesWork
                                ? machine_.table(upToHere)
                                : Placement{Mat3::Identity(), axes.head<3>()} * machine_.head(upToHere)));
    }
    scene.setMesh("diamond", seeThrough ? edgesOf(parts_.diamonds[cutter]) : parts_.diamonds[cutter]);
    // From the work's side the holder would hide the cut.
    scene.setMesh("holder", withWork ? edgesOf(parts_.holders[cutter]) : parts_.holders[cutter]);
    for (const char* layer : {"diamond", "holder"}) {
        scene.place(layer, view * machine_.tool(axes, parts_.offsets[cutter]));
    }
}

} // namespace facetcam
