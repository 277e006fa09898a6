#include "tests/support/cad_parts.h"

#include "core/cad/solid.h"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepBuilderAPI_NurbsConvert.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>
#include <GC_MakeArcOfCircle.hxx>
#include <TopoDS_Face.hxx>

namespace facetcam {
namespace {

TopoDS_Face faceOfProfile(const Profile& profile, double y) {
    const auto inSpace = [y](const Vec2& point) { return gp_Pnt(point.x(), y, point.y()); };
    BRepBuilderAPI_MakeWire wire;
    gp_Pnt from = inSpace(profile.back().point);
    for (const ProfileCorner& corner : profile) {
        const gp_Pnt to = inSpace(corner.point);
        if (corner.through) {
            const GC_MakeArcOfCircle arc(from, inSpace(*corner.through), to);
            wire.Add(BRepBuilderAPI_MakeEdge(arc.Value()).Edge());
        } else {
            wire.Add(BRepBuilderAPI_MakeEdge(from, to).Edge());
        }
        from = to;
    }
    return BRepBuilderAPI_MakeFace(wire.Wire(), true).Face();
}

} // namespace

Profile dimpledDisc() {
    const auto onHollow = [](double r) { return Vec2(r, 10 - std::sqrt(100 - r * r)); };
    return {{{0, 0}}, {onHollow(2), onHollow(1)}, {{4, onHollow(2).y()}}, {{4, -2}}, {{0, -2}}};
}

void writeTurnedPart(const std::string& path, const Profile& profile, const Placement& placement,
                     bool asNurbs) {
    TopoDS_Shape shape = BRepPrimAPI_MakeRevol(faceOfProfile(profile, 0), gp::OZ()).Shape();
    if (asNurbs) {
        shape = BRepBuilderAPI_NurbsConvert(shape).Shape();
    }

    const Eigen::AngleAxisd turn(placement.turn);
    gp_Trsf motion;
    motion.SetRotation(gp_Ax1({}, {turn.axis().x(), turn.axis().y(), turn.axis().z()}),
                       turn.angle());
    motion.SetTranslationPart({placement.shift.x(), placement.shift.y(), placement.shift.z()});
    Solid(BRepBuilderAPI_Transform(shape, motion, true).Shape()).write(path);
}

void writeDrawnPart(const std::string& path, const Profile& profile, double halfLength) {
    const gp_Vec along(0, 2 * halfLength, 0);
    Solid(BRepPrimAPI_MakePrism(faceOfProfile(profile, -halfLength), along).Shape()).write(path);
}

} // namespace facetcam
