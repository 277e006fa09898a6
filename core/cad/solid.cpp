#include "core/cad/solid.h"

#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <GProp_GProps.hxx>
#include <Geom_Plane.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Iterator.hxx>
#include <TopoDS_Vertex.hxx>
#include <TopoDS_Wire.hxx>

namespace facetcam {
namespace {

/// The checker compares every pair of a face's holes, which takes hours on a large array. It gets
/// such a face a few neighbouring holes at a time instead.
bool faceIsValid(const TopoDS_Face& face) {
    constexpr int holesAtOnce = 16;
    if (face.NbChildren() <= holesAtOnce) {
        return BRepCheck_Analyzer(face).IsValid();
    }

    // The first wire is the face's outline, and the others are its holes.
    const BRep_Builder builder;
    TopoDS_Iterator wire(face);
    const TopoDS_Shape outline = wire.Value();
    for (wire.Next(); wire.More();) {
        TopoDS_Shape part = face.EmptyCopied();
        builder.Add(part, outline);
        for (int i = 0; i < holesAtOnce && wire.More(); ++i, wire.Next()) {
            builder.Add(part, wire.Value());
        }
        if (!BRepCheck_Analyzer(part).IsValid()) {
            return false;
        }
    }
    return true;
}

} // namespace

Solid::Solid(const TopoDS_Shape& shape, bool closed)
    : shape_(std::make_shared<TopoDS_Shape>(shape)), closed_(closed) {}

double Solid::volume() const {
    // The relative error at which the adaptive rule for curved faces stops. Ours.
    constexpr double relativeError = 1e-11;

    bool curved = false;
    for (TopExp_Explorer face(*shape_, TopAbs_FACE); face.More() && !curved; face.Next()) {
        const Handle(Geom_Surface) surface = BRep_Tool::Surface(TopoDS::Face(face.Current()));
        curved = !surface->IsKind(Geom_Plane::get_type_descriptor());
    }

    GProp_GProps properties;
    // The fixed rule is exact for planes, and much quicker.
    if (curved) {
        BRepGProp::VolumeProperties(*shape_, properties, relativeError);
    } else {
        BRepGProp::VolumeProperties(*shape_, properties);
    }
    return properties.Mass();
}

int Solid::faceCount() const {
    int count = 0;
    for (TopExp_Explorer face(*shape_, TopAbs_FACE); face.More(); face.Next()) {
        ++count;
    }
    return count;
}

bool Solid::valid(const Progress& progress) const {
    const double total = faceCount();
    int done = 0;
    for (TopExp_Explorer face(*shape_, TopAbs_FACE); face.More(); face.Next()) {
        progress.report(done++ / total);
        if (!faceIsValid(TopoDS::Face(face.Current()))) {
            return false;
        }
    }
    return closed_;
}

} // namespace facetcam
