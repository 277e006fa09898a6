#include "viz/meshes/machine_model.h"

namespace facetcam {
namespace {

// The sizes here are in mm. They are ours, and stand for no real machine.
constexpr double drumHeight = 8;

/// Half the table's diagonal, which is as far as it swings about its middle.
double tableReach(const Box& table) {
    return table.sizes().head<2>().norm() / 2;
}

/// A drum on the axis beside the tool, with an arm up to the holder's height.
Mesh toolHeadMesh(const Axis& rotary, const Box& table) {
    constexpr double gap = 4;
    constexpr double drumRadius = 8;
    constexpr double armHeight = 28;
    constexpr double armRadius = 3;

    const Vec3& way = rotary.direction;
    const Vec3 hub = rotary.point + (tableReach(table) + gap) * way;
    const Vec3 shoulder = hub + drumHeight / 2 * way;
    const Vec3 elbow = shoulder + armHeight * Vec3::UnitZ();

    Mesh mesh;
    mesh.addCylinder(hub, hub + drumHeight * way, drumRadius, colours::casting);
    mesh.addCylinder(shoulder, elbow + armRadius * Vec3::UnitZ(), armRadius, colours::casting);
    mesh.addCylinder(elbow, rotary.point + armHeight * Vec3::UnitZ(), armRadius, colours::casting);
    return mesh;
}

/// A drum under the table, where the axis meets its underside.
Mesh turntableMesh(const Axis& rotary, const Box& table) {
    const Vec3& way = rotary.direction;
    const double alongAxis = (table.min().z() - rotary.point.z()) / way.z();
    const Vec3 top = rotary.point + way * alongAxis;

    Mesh mesh;
    mesh.addCylinder(top - drumHeight * Vec3::UnitZ(), top, tableReach(table), colours::casting);
    return mesh;
}

/// A drum on each side of the table, and a beam under it that joins them.
Mesh cradleMesh(const Axis& rotary, const Box& table) {
    constexpr double gap = 3;
    constexpr double drumOverhang = 4;
    constexpr double beamHalfWidth = 10;
    constexpr double beamThickness = 3;

    const Vec3& way = rotary.direction;
    const Vec3 across = Vec3::UnitZ().cross(way);
    const double beamTop = table.min().z() - drumHeight;

    Mesh mesh;
    Box beam;
    for (const double side : {-1.0, 1.0}) {
        const Vec3 hub = rotary.point + side * (tableReach(table) + gap) * way;
        const double radius = std::abs(hub.z() - beamTop) + drumOverhang;
        mesh.addCylinder(hub, hub + side * drumHeight * way, radius, colours::casting);

        beam.extend(Vec3(hub.x(), hub.y(), beamTop) - beamHalfWidth * across);
        beam.extend(Vec3(hub.x(), hub.y(), beamTop - beamThickness) + beamHalfWidth * across);
    }
    mesh.addSolid(Polyhedron(beam), colours::casting);
    return mesh;
}

} // namespace

MachineModel::MachineModel(Machine machine, Parts parts)
    : machine_(std::move(machine)), parts_(std::move(parts)) {}

Mesh MachineModel::rotaryMesh(const Axis& rotary) const {
    if (!rotary.carriesWork) {
        return toolHeadMesh(rotary, parts_.table);
    }

    // An axis within about 45° of Z turns the table; any other tilts it.
    constexpr double leastUpright = 0.7;
    if (std::abs(rotary.direction.z()) > leastUpright) {
        return turntableMesh(rotary, parts_.table);
    }
    return cradleMesh(rotary, parts_.table);
}

Box MachineModel::bounds() const {
    // Ours: room for the rotaries round the table, and for the holder above the work.
    constexpr double marginShare = 0.4;
    constexpr double headroom = 30;

    Box box = grownBox(parts_.table, marginShare * parts_.table.sizes().maxCoeff());
    return box.extend(parts_.mounting.shift + headroom * Vec3::UnitZ());
}

Placement MachineModel::toolToWork(const Axes& axes, int cutter) const {
    return workToMachine(axes).inverse() * machine_.tool(axes, parts_.offsets[cutter]);
}

} // namespace facetcam
