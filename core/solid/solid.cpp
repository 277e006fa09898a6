#include "solid/solid.h"

#include "solid/boundary.h"

#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <GProp_GProps.hxx>
#include <Geom_Line.hxx>
#include <Geom_Plane.hxx>
#include <Precision.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Iterator.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>
#include <TopoDS_Vertex.hxx>
#include <TopoDS_Wire.hxx>

#include <unordered_map>

namespace facetcam {
namespace {

gp_Pnt pointOf(const Vec3& v) {
    return {v.x(), v.y(), v.z()};
}

gp_Dir directionOf(const Vec3& v) {
    return {v.x(), v.y(), v.z()};
}

class ShellBuilder {
public:
    explicit ShellBuilder(const Boundary& boundary) : points_(boundary.vertices), vertices_(points_.size()) {}

    TopoDS_Face face(const Boundary::Face& source) {
        TopoDS_Face result;
        builder_.MakeFace(result,
                          new Geom_Plane(pointOf(points_[source.loops[0][0]]), directionOf(source.plane.normal)),
                          Precision::Confusion());
        for (const auto& loop : source.loops) {
            TopoDS_Wire wire;
            builder_.MakeWire(wire);
            for (std::size_t i = 0; i < loop.size(); ++i) {
                builder_.Add(wire, edge(loop[i], loop[(i + 1) % loop.size()]));
            }
            wire.Closed(true);
            builder_.Add(result, wire);
        }
        return result;
    }

private:
    const TopoDS_Vertex& vertex(int number) {
        if (vertices_[number].IsNull()) {
            builder_.MakeVertex(vertices_[number], pointOf(points_[number]), Precision::Confusion());
        }
        return vertices_[number];
    }

    TopoDS_Shape edge(int from, int to) {
        if (from > to) {
            return edge(to, from).Reversed();
        }
        TopoDS_Edge& shared = edges_[static_cast<std::uint64_t>(from) << 32U | static_cast<std::uint64_t>(to)];
        if (shared.IsNull()) {
            const Vec3 along = points_[to] - points_[from];
            builder_.MakeEdge(shared, new Geom_Line(pointOf(points_[from]), directionOf(along)),
                              Precision::Confusion());
            builder_.Add(shared, vertex(from).Oriented(TopAbs_FORWARD));
            builder_.Add(shared, vertex(to).Oriented(TopAbs_REVERSED));
            builder_.Range(shared, 0, along.norm());
        }
        return shared;
    }

    const std::vector<Vec3>& points_;
    std::vector<TopoDS_Vertex> vertices_;
    std::unordered_map<std::uint64_t, TopoDS_Edge> edges_;
    BRep_Builder builder_;
};

/// The checker compares every pair of a face's holes, which takes hours on a large array. It gets such a face
/// a few neighbouring holes at a time instead.
bool faceIsValid(const TopoDS_Face& face) {
    constexpr int holesAtOnce = 16;
    if (face.NbChildren() <= holesAtOnce) {
        return BRepCheck_Analyzer(face).IsValid();
    }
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

Solid::Solid(const TopoDS_Shape& shape, bool closed) : shape_(std::make_shared<TopoDS_Shape>(shape)), closed_(closed) {}

Solid Solid::of(const Design& design, const Progress& progress) {
    const Boundary boundary =
        joinPatches(designSurface(TileGrid(design), progress.part(0, 0.3)), progress.part(0.3, 0.8));
    ShellBuilder faces(boundary);
    const BRep_Builder builder;
    TopoDS_Shell shell;
    builder.MakeShell(shell);
    for (const auto& face : boundary.faces) {
        builder.Add(shell, faces.face(face));
    }
    shell.Closed(true);
    TopoDS_Solid solid;
    builder.MakeSolid(solid);
    builder.Add(solid, shell);
    progress.report(1);
    return Solid(solid, boundary.closed());
}

double Solid::volume() const {
    GProp_GProps properties;
    bool curved = false;
    for (TopExp_Explorer face(*shape_, TopAbs_FACE); face.More() && !curved; face.Next()) {
        curved = !BRep_Tool::Surface(TopoDS::Face(face.Current()))->IsKind(Geom_Plane::get_type_descriptor());
    }
    // The fixed rule is exact for planes, and much quicker.
    if (curved) {
        BRepGProp::VolumeProperties(*shape_, properties, 1e-11);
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
