#include "viz/meshes/machine_model.h"

namespace facetcam {
namespace {

constexpr double drumHeight = 8;

} // namespace

MachineModel::MachineModel(Machine machine, Parts parts)
    : machine_(std::move(machine)), parts_(std::move(parts)) {}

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
        mesh.addCylinder(hub + drumHeight / 2 * way, elbow + 3 * Vec3::UnitZ(), 3,
                         colours::casting);
        mesh.addCylinder(elbow, rotary.point + 28 * Vec3::UnitZ(), 3, colours::casting);
    } else if (std::abs(way.z()) > 0.7) {
        const Vec3 top = rotary.point + way * ((table.min().z() - rotary.point.z()) / way.z());
        mesh.addCylinder(top - drumHeight * Vec3::UnitZ(), top, reach, colours::casting);
    } else {
        const double floor = table.min().z() - drumHeight;
        Box beam;
        for (const double side : {-1.0, 1.0}) {
            const Vec3 hub = rotary.point + side * (reach + 3) * way;
            mesh.addCylinder(hub, hub + side * drumHeight * way, std::abs(hub.z() - floor) + 4,
                             colours::casting);
            for (const double edge : {-10.0, 10.0}) {
                beam.extend(Vec3(hub.x(), hub.y(), floor - (edge > 0 ? 3 : 0)) +
                            edge * Vec3::UnitZ().cross(way));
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

Placement MachineModel::toolToWork(const Axes& axes, int cutter) const {
    return workToMachine(axes).inverse() * machine_.tool(axes, parts_.offsets[cutter]);
}

} // namespace facetcam
