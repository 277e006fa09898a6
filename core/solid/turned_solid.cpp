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
#include <ShapeFix_Edge.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Wire.hxx>

namespace facetcam {

namespace {

/// The same spline in OpenCASCADE's form, whose arrays count from 1.
opencascade::handle<Geom_BSplineSurface> splineSheetOf(const BSpline& spline) {
    const int side = static_cast<int>(spline.controls().rows());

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

    opencascade::handle<Geom_BSplineSurface> sheet =
        new Geom_BSplineSurface(poles, knots[0], knots[1], once, once, 3, 3);
    // Other CAD programs expect a spline's ends to be clamped.
    sheet->Segment(knots[0](4), knots[0](side + 1), knots[1](4), knots[1](side + 1));
    return sheet;
}

/// Only the cap of a sphere that reaches into the roller, so that neighbours do not meet.
TopoDS_Shape lensletCapOf(const RollerLenses& roller, int ring, int number) {
    const Angle at = degrees(number * roller.step().degrees());
    const gp_Dir outward(at.cos(), at.sin(), 0);
    const gp_Pnt centre(roller.centreRadius() * at.cos(), roller.centreRadius() * at.sin(),
                        roller.ringZ(ring));

    // A little more than the lenslet's depth, so that the cap's flat side is clear of the roller.
    const double capHeight = 1.02 * roller.depth;
    const double rimLatitude =
        std::asin(std::min(1.0, (roller.lensRadius - capHeight) / roller.lensRadius));
    const gp_Ax2 frame(centre, outward.Reversed(), gp::DZ());
    return BRepPrimAPI_MakeSphere(frame, roller.lensRadius, rimLatitude, std::numbers::pi / 2)
        .Shape();
}

} // namespace

std::pair<Solid, double> faceOf(const Surface& surface) {
    // Twelve spans across the smallest feature, within limits. Ours.
    const int spans =
        static_cast<int>(std::clamp(24 * surface.radius / surface.detail, 48.0, 160.0));
    // A little wider than the aperture, so that the trimming circle misses the spline's edge.
    Surface wider = surface;
    wider.radius *= 1.001;
    const BSpline spline(samplesOf(wider, spans), spans);

    const opencascade::handle<Geom_BSplineSurface> sheet = splineSheetOf(spline);
    const opencascade::handle<Geom2d_Curve> rim = new Geom2d_Circle(gp::OX2d(), surface.radius);
    const TopoDS_Wire wire =
        BRepBuilderAPI_MakeWire(BRepBuilderAPI_MakeEdge(rim, sheet).Edge()).Wire();
    const TopoDS_Face face = BRepBuilderAPI_MakeFace(sheet, wire).Face();

    // The rim is given in the face's u and v, and needs a curve in space too.
    constexpr int highestDegree = 14;
    constexpr int mostSegments = 200;
    BRepLib::BuildCurves3d(face, 1e-6, GeomAbs_C1, highestDegree, mostSegments);
    // Across creases that curve is less close, and the edge must own to it.
    ShapeFix_Edge().FixSameParameter(TopoDS::Edge(TopExp_Explorer(face, TopAbs_EDGE).Current()));
    BRepLib::UpdateTolerances(face, true);

    // A prime number of rings falls between those that were fitted.
    constexpr int trialRings = 97;
    double most = 0;
    for (const Vec3& point : samplesOf(surface, trialRings)) {
        most = std::max(most, std::abs(spline.height(point.x(), point.y()) - point.z()));
    }
    return {Solid(face), most};
}

Solid solidOf(const RollerLenses& roller, double length) {
    // The boolean cut takes longer with every lenslet. The limit is ours.
    constexpr int mostLenslets = 2000;
    if (roller.rings * roller.perRing > mostLenslets) {
        throw InputError(
            keys::surface::rings,
            say("a roller's solid is limited to {} lenslets; export fewer rings", mostLenslets));
    }

    // The cylinder's own seam runs between two lenslets.
    const gp_Dir between((roller.step() / 2).cos(), (roller.step() / 2).sin(), 0);
    const gp_Ax2 frame({0, 0, -length / 2}, gp::DZ(), between);
    TopTools_ListOfShape blank;
    blank.Append(BRepPrimAPI_MakeCylinder(frame, roller.rollerRadius, length).Shape());

    TopTools_ListOfShape lenslets;
    for (int ring = 0; ring < roller.rings; ++ring) {
        for (int i = 0; i < roller.perRing; ++i) {
            lenslets.Append(lensletCapOf(roller, ring, i));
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
