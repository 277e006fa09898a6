// The corner tool, for shifting cutting after Xia et al. (2023): an upright major edge and a minor
// edge that meet in a corner. The default angles are ours.
#include "cam/cutting/job_keys.h"
#include "cam/processes/array/tools/tool.h"
#include "cam/processes/array/tools/tool_keys.h"
#include "core/base/message.h"

namespace facetcam {
namespace {

Polyhedron cornerDiamond(const Settings& job) {
    const double length = job.number(keys::tool::length);
    const Angle edgeAngle = job.angle(keys::tool::edgeAngle);

    // The ways along the flank and the rake face, seen from above. The cube's facets lie at ±45°.
    const Vec3 flank =
        rotation(Vec3::UnitZ(), job.angle(keys::tool::clearance) - degrees(45)) * Vec3::UnitX();
    const Vec3 rake = rotation(Vec3::UnitZ(), job.angle(keys::tool::wedge)) * flank;
    const Vec3 rakeNormal = Vec3::UnitZ().cross(rake);
    const Vec3 minorEdge = edgeAngle.sin() * rake + edgeAngle.cos() * Vec3::UnitZ();
    const Angle relief = job.angle(keys::tool::subClearance);
    const Vec3 underside = relief.cos() * rakeNormal.cross(minorEdge) - relief.sin() * rakeNormal;

    Polyhedron diamond = diamondBlank(length);
    diamond.clip({rakeNormal, 0}, RakeFace);
    diamond.clip({flank.cross(Vec3::UnitZ()), 0}, FlankFace);
    diamond.clip({underside, 0}, FlankFace);
    diamond.clip({Vec3::UnitZ(), length}, BackFace);
    diamond.clip(Plane::through(length * flank, flank + rake), BackFace);
    return diamond;
}

} // namespace

ToolKind cornerTool() {
    using P = Parameter;
    const Schema parameters{
        wedgeParameter(60),
        clearanceParameter(),
        P::angle(keys::tool::subClearance, phrase("Sub-clearance"), 0, 30,
                 phrase("How far the underside rises behind the minor edge."))
            .byDefault(5.0),
        P::angle(keys::tool::edgeAngle, phrase("Edge angle"), 80, 100,
                 phrase("The angle between the major and the minor edge. It forms two of the "
                        "dihedral angles."))
            .byDefault(90.0),
        edgeLengthParameter(),
    };

    return {.name = "corner",
            .label = phrase("Corner"),
            .parameters = parameters,
            .diamond = cornerDiamond,
            .alignment = phrase("The major edge stands along machine +Z, with the rake face toward "
                                "+Y. The reference point is the corner.")};
}

} // namespace facetcam
