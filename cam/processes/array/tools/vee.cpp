// The vee tool, for grooving and chiselling: a three-sided pyramid that stands on its nose.
#include "cam/cutting/job_keys.h"
#include "cam/processes/array/tools/tool.h"
#include "cam/processes/array/tools/tool_keys.h"
#include "core/base/message.h"

namespace facetcam {
namespace {

Polyhedron veeDiamond(const Settings& job) {
    const double length = job.number(keys::tool::length);
    const Angle half = job.angle(keys::tool::noseAngle) / 2;

    // The ways from the nose up the two cutting edges and up the back ridge.
    const Vec3 right(half.sin(), 0, half.cos());
    const Vec3 left(-half.sin(), 0, half.cos());
    const Vec3 ridge = rotation(Vec3::UnitX(), job.angle(keys::tool::wedge)) * Vec3::UnitZ();

    Polyhedron diamond = diamondBlank(length);
    diamond.clip({Vec3::UnitY(), 0}, RakeFace);
    diamond.clip(Plane::through(Vec3::Zero(), right.cross(ridge)), FlankFace);
    diamond.clip(Plane::through(Vec3::Zero(), ridge.cross(left)), FlankFace);
    diamond.clip(Plane::through(length * ridge, (right - ridge).cross(left - ridge)), BackFace);
    return diamond;
}

} // namespace

ToolKind veeTool() {
    using P = Parameter;
    const Schema parameters{
        P::angle(keys::tool::noseAngle, phrase("Nose angle"), 5, 150,
                 phrase("The angle between the two cutting edges."))
            .byDefault(50.0),
        P::angle(keys::tool::wedge, phrase("Wedge"), 5, 120,
                 phrase("The angle between the plane of the edges and the back ridge."))
            .byDefault(65.0),
        edgeLengthParameter(),
    };

    return {.name = "vee",
            .label = phrase("Vee"),
            .parameters = parameters,
            .diamond = veeDiamond,
            .alignment = phrase("Both edges lie in the machine XZ plane, evenly about +Z, with the "
                                "back ridge toward -Y. The reference point is the nose.")};
}

} // namespace facetcam
