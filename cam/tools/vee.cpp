#include "base/message.h"
#include "tools/tool.h"

namespace facetcam {
namespace {

Polyhedron veeDiamond(const Settings& job) {
    const double length = job.number("tool.length");
    const Angle half = job.angle("tool.nose_angle") / 2;
    const Vec3 right(half.sin(), 0, half.cos());
    const Vec3 left(-half.sin(), 0, half.cos());
    const Vec3 ridge = rotation(Vec3::UnitX(), job.angle("tool.wedge")) * Vec3::UnitZ();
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
    return {"vee",
            phrase("Vee"),
            {
                P::angle("tool.nose_angle", phrase("Nose angle"), 5, 150,
                         phrase("The angle between the two cutting edges."))
                    .byDefault(50.0),
                P::angle("tool.wedge", phrase("Wedge"), 5, 120,
                         phrase("The angle between the plane of the edges and the back ridge."))
                    .byDefault(65.0),
                edgeLengthParameter(),
            },
            veeDiamond,
            phrase("Both edges lie in the machine XZ plane, evenly about +Z, with the back ridge toward -Y. The "
                   "reference point is the nose.")};
}

} // namespace facetcam
