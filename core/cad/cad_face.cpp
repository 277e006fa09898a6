#include "core/cad/cad_face.h"

#include "core/base/message.h"
#include "core/base/problem.h"
#include "core/cad/solid.h"

#include <BRepBndLib.hxx>
#include <Bnd_Box.hxx>
#include <IntCurvesFace_ShapeIntersector.hxx>
#include <TopExp_Explorer.hxx>
#include <gp_Lin.hxx>

namespace facetcam {

struct CadFace::Shape {
    IntCurvesFace_ShapeIntersector rays;
    Vec2 centre;
};

CadFace::CadFace(const std::string& path, int face, std::string key)
    : shape_(std::make_shared<Shape>()), key_(std::move(key)) {
    // In mm: a nanometre.
    constexpr double rayTolerance = 1e-6;

    try {
        const Solid file = Solid::read(path);
        if (face > file.faceCount() || file.faceCount() == 0) {
            throw InputError(say("the file has {} faces", file.faceCount()));
        }

        TopExp_Explorer faces(file.shape(), TopAbs_FACE);
        for (int i = 1; i < face; ++i) {
            faces.Next();
        }
        const TopoDS_Shape& chosen = face == 0 ? file.shape() : faces.Current();

        Bnd_Box box;
        BRepBndLib::AddOptimal(chosen, box, false);
        const gp_Pnt low = box.CornerMin();
        const gp_Pnt high = box.CornerMax();
        shape_->centre = Vec2(low.X() + high.X(), low.Y() + high.Y()) / 2;
        shape_->rays.Load(chosen, rayTolerance);
    } catch (const InputError& error) {
        throw InputError(key_, error.what());
    }
}

std::optional<double> CadFace::find(double x, double y) const {
    // In mm each way from Z 0, which is beyond any part.
    constexpr double rayLength = 1e6;

    IntCurvesFace_ShapeIntersector& rays = shape_->rays;
    const gp_Pnt foot(shape_->centre.x() + x, shape_->centre.y() + y, 0);
    rays.Perform(gp_Lin(foot, gp_Dir(0, 0, 1)), -rayLength, rayLength);

    std::optional<double> highest;
    for (int i = 1; rays.IsDone() && i <= rays.NbPnt(); ++i) {
        highest = std::max(highest.value_or(-infinity), rays.Pnt(i).Z());
    }
    return highest;
}

double CadFace::height(double x, double y) const {
    // A face exactly as large as the stock may be missed at its very edge.
    constexpr double justInside = 1 - 1e-6;
    for (const double share : {1.0, justInside}) {
        if (const auto found = find(share * x, share * y)) {
            return *found;
        }
    }

    throw InputError(key_, say("the face does not reach X {:.3f}, Y {:.3f} from its centre; make "
                               "the stock smaller, or choose another face",
                               x, y));
}

Parameter cadFileParameter(const TextKey& key) {
    return Parameter::file(key, phrase("File"),
                           phrase("A STEP or IGES file, seen from +Z. The centre of its extent is "
                                  "put over the work origin."));
}

Parameter cadFaceParameter(const IntegerKey& key) {
    return Parameter::integer(
               key, phrase("Face"), 0, 1e6,
               phrase("The face's number in the file, from 1. With 0, whatever is uppermost."))
        .byDefault(0.0);
}

} // namespace facetcam
