#include "cam/processes/array/tools/tool.h"

#include "cam/cutting/job_keys.h"
#include "cam/processes/array/tools/tool_keys.h"
#include "core/base/message.h"

namespace facetcam {
namespace {

/// The same solid, with its rake faces as flanks and its flanks as rake faces.
Polyhedron withRolesSwapped(const Polyhedron& diamond) {
    Polyhedron swapped(grownBox(diamond.bounds(), 1));
    for (const auto& face : diamond.faces()) {
        int tag = face.tag;
        if (tag == RakeFace) {
            tag = FlankFace;
        } else if (tag == FlankFace) {
            tag = RakeFace;
        }
        swapped.clip(face.plane, tag);
    }
    return swapped;
}

/// A block that is centred on the frame's Z axis, and starts `from` along it.
Polyhedron blockAlong(const Mat3& frame, double from, const Vec3& size) {
    return Polyhedron(Box(Vec3(-size.x() / 2, -size.y() / 2, from),
                          Vec3(size.x() / 2, size.y() / 2, from + size.z())))
        .placed({frame});
}

} // namespace

const std::vector<ToolKind>& toolKinds() {
    static const std::vector<ToolKind> table{chiselTool(), cornerTool(), veeTool()};
    return table;
}

Parameter edgeLengthParameter() {
    return Parameter::length(keys::tool::length, phrase("Length"), 0.001, 200,
                             phrase("How far the diamond's faces reach from its tip."))
        .byDefault(1.0);
}

Parameter wedgeParameter(double byDefault) {
    return Parameter::angle(keys::tool::wedge, phrase("Wedge"), 5, 120,
                            phrase("The angle between the rake face and the flank."))
        .byDefault(byDefault);
}

Parameter clearanceParameter() {
    return Parameter::angle(keys::tool::clearance, phrase("Clearance"), 0, 45,
                            phrase("How far the flank leans away from the facet being cut."))
        .byDefault(5.0);
}

Polyhedron diamondBlank(double length) {
    return Polyhedron(grownBox(Box(Vec3::Zero()), 4 * length));
}

Schema toolParameters() {
    using P = Parameter;
    Schema schema{P::choice(keys::tool::kind, phrase("Kind"), choicesOf(toolKinds()),
                            phrase("The diamond's shape."))
                      .needed("chisel")};
    for (const ToolKind& kind : toolKinds()) {
        appendFor(schema, kind.parameters, keys::tool::kind, kind.name);
    }
    append(schema, {shankParameter(), holderParameter()});

    const char* offsetHelp = phrase("Where the reference point really is, from where the machine "
                                    "takes it to be. The program makes up for it.");
    schema.push_back(P::length(keys::tool::offset, phrase("Measured offset"), -500, 500, offsetHelp)
                         .byDefault(Numbers{0, 0, 0}));

    // The finishing tool repeats every key but the kind.
    Schema finishing{P::flag(keys::finishTool::enabled, phrase("Separate finishing tool"),
                             phrase("Finish with a second tool of the same kind. Dimensions left "
                                    "out are the first tool's."))};
    for (Parameter parameter : std::span(schema).subspan(1)) {
        // One tool's measured offset says nothing about another's.
        if (parameter.key != keys::tool::offset) {
            parameter.fallback.reset();
        }
        parameter.key = "finish_" + parameter.key;
        parameter.required = false;
        finishing.push_back(parameter.when(keys::finishTool::enabled));
    }

    append(schema, finishing);
    return schema;
}

Cutter::Cutter(const Settings& job, bool backward)
    : diamond(findNamed(toolKinds(), job.text(keys::tool::kind))->diamond(job)),
      offset(job.vec3(keys::tool::offset)) {
    if (diamond.empty()) {
        throw InputError(
            keys::tool::wedge,
            say("these angles leave no diamond; check them against the tool's drawing"));
    }
    if (backward) {
        diamond = withRolesSwapped(diamond);
    }

    // The shank and the holder follow the line from the tip through the diamond's middle, from
    // where that leaves by a back face.
    const Vec3 axis = meanOf(diamond.vertices()).normalized();
    double back = infinity;
    for (const auto& face : diamond.faces()) {
        if (face.tag == BackFace && face.plane.normal.dot(axis) > 0) {
            back = std::min(back, face.plane.offset / face.plane.normal.dot(axis));
        }
    }

    const Mat3 frame =
        rotation(Vec3::UnitZ().cross(axis).normalized(), angleBetween(Vec3::UnitZ(), axis));
    shank = blockAlong(frame, back, job.vec3(keys::tool::shank));
    holder =
        blockAlong(frame, back + job.vec3(keys::tool::shank).z(), job.vec3(keys::tool::holder));
}

} // namespace facetcam
