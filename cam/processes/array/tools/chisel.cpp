// The chisel, for prisms: a wedge with one straight edge, as wide as the cut that it makes.
#include "cam/cutting/job_keys.h"
#include "cam/processes/array/tools/tool.h"
#include "cam/processes/array/tools/tool_keys.h"
#include "core/base/message.h"

namespace facetcam {
namespace {

Polyhedron chiselDiamond(const Settings& job) {
    const double length = job.number(keys::tool::length);
    const double width = job.number(keys::tool::width);
    const Angle side = job.angle(keys::tool::sideClearance);

    // The ways up the flank and up the rake face, from the edge.
    const Vec3 flank = rotation(Vec3::UnitX(), job.angle(keys::tool::clearance)) * Vec3::UnitZ();
    const Vec3 rake = rotation(Vec3::UnitX(), job.angle(keys::tool::wedge)) * flank;
    const Vec3 rakeNormal = Vec3::UnitX().cross(rake);

    Polyhedron diamond = diamondBlank(length + width);
    diamond.clip({rakeNormal, 0}, RakeFace);
    diamond.clip({flank.cross(Vec3::UnitX()), 0}, FlankFace);
    diamond.clip(Plane::through(length * flank, flank + rake), BackFace);

    // The rake face keeps the full width, and the sides fall back behind it.
    for (const double sense : {-1.0, 1.0}) {
        const Vec3 outward = sense * side.cos() * Vec3::UnitX() - side.sin() * rakeNormal;
        diamond.clip(Plane::through(Vec3(sense * width / 2, 0, 0), outward), FlankFace);
    }
    return diamond;
}

} // namespace

ToolKind chiselTool() {
    using P = Parameter;
    const Schema parameters{
        P::fineLength(keys::tool::width, phrase("Width"), 0.001, 100,
                      phrase("The length of the cutting edge."))
            .needed(0.45),
        wedgeParameter(50),
        clearanceParameter(),
        P::angle(keys::tool::sideClearance, phrase("Side clearance"), 0, 30,
                 phrase("How far the sides fall back from the rake face."))
            .byDefault(2.0),
        edgeLengthParameter(),
    };

    return {.name = "chisel",
            .label = phrase("Chisel"),
            .parameters = parameters,
            .diamond = chiselDiamond,
            .alignment = phrase("The edge lies along machine X and points down, with the rake face "
                                "toward -Y. The reference point is the middle of the edge.")};
}

} // namespace facetcam
