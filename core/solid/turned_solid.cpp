#include "core/solid/turned_solid.h"

#include "core/base/message.h"
#include "core/surfaces/bspline.h"
#include "core/surfaces/surface_keys.h"

#include <BRepAlgoAPI_Cut.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepLib.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <Geom2d_Circle.hxx>
#include <Geom_BSplineSurface.hxx>
#include <TopoDS_Face.hxx>

namespace facetcam {

std::pair<Solid, double> faceOf(const Surface& surface) {
    const int spans =
        static_cast<int>(std::clamp(24 * surface.radius / surface.detail, 48.0, 160.0));
    // A little wider than the aperture, so that the trimming circle does not touch the spline's
    // edge.
    Surface wider = surface;
    wider.radius *= 1.001;
    const BSpline spline(samplesOf(wider, spans), spans);
    const int side = spans + 3;
    // With knots in millimetres and controls over their own knots, the face's u and v are x and y.
    TColgp_Array2OfPnt poles(1, side, 1, side);
    std::array<TColStd_Array1OfReal, 2> knots{TColStd_Array1OfReal(1, side + 4),
                                              TColStd_Array1OfReal(1, side + 4)};
    TColStd_Array1OfInteger once(1, side + 4);
    once.Init(1);
    for (const int axis : {0, 1}) {
        for (int i = 1; i <= side + 4; ++i) {
            knots[axis](i) = spline.origin()[axis] + (i - 4) * spline.step()[axis];
        }
    }
    for (int i = 1; i <= side; ++i) {
        for (int j = 1; j <= side; ++j) {
            poles(i, j) = {knots[0](i + 2), knots[1](j + 2), spline.controls()(i - 1, j - 1)};
        }
    }
    const opencascade::handle<Geom_BSplineSurface> sheet =
        new Geom_BSplineSurface(poles, knots[0], knots[1], once, once, 3, 3);
    // Other CAD programs expect a spline's ends to be clamped.
    sheet->Segment(knots[0](4), knots[0](side + 1), knots[1](4), knots[1](side + 1));
    const opencascade::handle<Geom2d_Curve> rim = new Geom2d_Circle(gp::OX2d(), surface.radius);
    const TopoDS_Face face =
        BRepBuilderAPI_MakeFace(
            sheet, BRepBuilderAPI_MakeWire(BRepBuilderAPI_MakeEdge(rim, sheet).Edge()).Wire())
            .Face();
    BRepLib::BuildCurves3d(face, 1e-6, GeomAbs_C1, 14, 200);
    double most = 0;
    for (const Vec3& point : samplesOf(surface, 97)) {
        most = std::max(most, std::abs(spline.height(point.x(), point.y()) - point.z()));
    }
    return {Solid(face), most};
}

Solid solidOf(const RollerLenses& roller, double length) {
    constexpr int mostLenslets = 2000;
    if (roller.rings * roller.perRing > mostLenslets) {
        throw InputError(
            keys::surface::rings,
            say("a roller's solid is limited to {} lenslets; export fewer rings", mostLenslets));
    }
    // The cylinder's own seam runs between two lenslets.
    const gp_Dir between((roller.step() / 2).cos(), (roller.step() / 2).sin(), 0);
    TopTools_ListOfShape blank;
    blank.Append(BRepPrimAPI_MakeCylinder(gp_Ax2({0, 0, -length / 2}, gp::DZ(), between),
                                          roller.rollerRadius, length)
                     .Shape());
    TopTools_ListOfShape lenslets;
    for (int ring = 0; ring < roller.rings; ++ring) {
        for (int i = 0; i < roller.perRing; ++i) {
            const Angle at = degrees(i * roller.step().degrees());
            const gp_Dir outward(at.cos(), at.sin(), 0);
            const gp_Pnt centre(roller.centreRadius() * at.cos(), roller.centreRadius() * at.sin(),
                                roller.ringZ(ring));
            // Only the cap that reaches into the roller, so that neighbours do not meet.
            const double rim = std::asin(
                std::min(1.0, (roller.lensRadius - 1.02 * roller.depth) / roller.lensRadius));
            lenslets.Append(BRepPrimAPI_MakeSphere(gp_Ax2(centre, outward.Reversed(), gp::DZ()),
                                                   roller.lensRadius, rim, std::numbers::pi / 2)
                                .Shape());
        }
    }
    BRepAlgoAPI_Cut cut;
    cut.SetArguments(blank);
    cut.SetTools(lenslets);
    // The thread sanitizer cannot follow OpenCASCADE's own threads.
#ifndef __SANITIZE_THREAD__
    cut.SetRunParallel(true);
#endif
    cut.Build();
    ensure(cut.IsDone(), "OpenCASCADE could not cut the lenslets");
    return Solid(cut.Shape());
}

} // namespace facetcam
