#include "tools/tool.h"

#include "base/message.h"

namespace facetcam {
namespace {

Polyhedron withRolesSwapped(const Polyhedron& diamond) {
    Polyhedron swapped(grownBox(diamond.bounds(), 1));
    for (const auto& face : diamond.faces()) {
        swapped.clip(face.plane, face.tag == BackFace ? BackFace : RakeFace + FlankFace - face.tag);
    }
    return swapped;
}

Polyhedron blockAlong(const Mat3& frame, double from, const Vec3& size) {
    return Polyhedron(Box(Vec3(-size.x() / 2, -size.y() / 2, from), Vec3(size.x() / 2, size.y() / 2, from + size.z())))
        .placed({frame});
}

} // namespace

const std::vector<ToolKind>& toolKinds() {
    static const std::vector<ToolKind> table{chiselTool(), cornerTool(), veeTool()};
    return table;
}

Parameter edgeLengthParameter() {
    return Parameter::length("tool.length", phrase("Length"), 0.001, 200,
                             phrase("How far the diamond's faces reach from its tip."))
        .byDefault(1.0);
}

Parameter wedgeParameter(double byDefault) {
    return Parameter::angle("tool.wedge", phrase("Wedge"), 5, 120,
                            phrase("The angle between the rake face and the flank."))
        .byDefault(byDefault);
}

Parameter clearanceParameter() {
    return Parameter::angle("tool.clearance", phrase("Clearance"), 0, 45,
                            phrase("How far the flank leans away from the facet being cut."))
        .byDefault(5.0);
}

Parameter shankParameter() {
    return Parameter::length(
               "tool.shank", phrase("Shank"), 0.01, 500,
               phrase("Width, thickness and length of the block behind the diamond, along the diamond's own axis."))
        .byDefault(Numbers{0.8, 0.8, 8})
        .withParts({phrase("W"), phrase("T"), phrase("L")});
}

Parameter holderParameter() {
    return Parameter::length("tool.holder", phrase("Holder"), 0.01, 500,
                             phrase("Width, thickness and length of the block behind the shank."))
        .byDefault(Numbers{8, 8, 20})
        .withParts(shankParameter().partLabels);
}

Polyhedron diamondBlank(double length) {
    return Polyhedron(grownBox(Box(Vec3::Zero()), 4 * length));
}

Schema toolParameters() {
    using P = Parameter;
    Schema schema{P::choice("tool.kind", phrase("Kind"), choicesOf(toolKinds()), phrase("The diamond's shape."))
                      .needed("chisel")};
    for (const ToolKind& kind : toolKinds()) {
        appendFor(schema, kind.parameters, "tool.kind", kind.name);
    }
    append(schema, {shankParameter(), holderParameter()});
    schema.push_back(P::length("tool.offset", phrase("Measured offset"), -500, 500,
                               phrase("Where the reference point really is, from where the machine takes it to be. The "
                                      "program makes up for it."))
                         .byDefault(Numbers{0, 0, 0}));
    Schema finishing{
        P::flag("finish_tool.enabled", phrase("Separate finishing tool"),
                phrase("Finish with a second tool of the same kind. Dimensions left out are the first tool's."))};
    for (Parameter parameter : std::span(schema).subspan(1)) {
        // One tool's measured offset says nothing about another's.
        if (parameter.key != "tool.offset") {
            parameter.fallback.reset();
        }
        parameter.key = "finish_" + parameter.key;
        parameter.required = false;
        finishing.push_back(parameter.when("finish_tool.enabled"));
    }
    append(schema, finishing);
    return schema;
}

Settings withFinishingTool(const Settings& job) {
    Settings result = job;
    for (const Parameter& parameter : job.schema()) {
        if (!parameter.key.starts_with("tool.")) {
            continue;
        }
        if (const Value* own = job.find("finish_" + parameter.key)) {
            result.set(parameter.key, *own);
        }
    }
    return result;
}

Cutter::Cutter(const Settings& job, bool backward)
    : diamond(findNamed(toolKinds(), job.text("tool.kind"))->diamond(job)), offset(job.vec3("tool.offset")) {
    if (diamond.empty()) {
        throw InputError("tool.wedge", say("these angles leave no diamond; check them against the tool's drawing"));
    }
    if (backward) {
        diamond = withRolesSwapped(diamond);
    }
    const Vec3 axis = meanOf(diamond.vertices()).normalized();
    double back = infinity;
    for (const auto& face : diamond.faces()) {
        if (face.tag == BackFace && face.plane.normal.dot(axis) > 0) {
            back = std::min(back, face.plane.offset / face.plane.normal.dot(axis));
        }
    }
    const Mat3 frame = rotation(Vec3::UnitZ().cross(axis).normalized(), angleBetween(Vec3::UnitZ(), axis));
    shank = blockAlong(frame, back, job.vec3("tool.shank"));
    holder = blockAlong(frame, back + job.vec3("tool.shank").z(), job.vec3("tool.holder"));
}

} // namespace facetcam
