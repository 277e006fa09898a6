#include "core/cad/fine_edges.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRep_Tool.hxx>
#include <Poly_PolygonOnTriangulation.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Face.hxx>

#include <map>

namespace facetcam {
namespace {

/// By the two nodes of a chord, the new nodes that lie between them, in that order.
using NodesOnChords = std::map<std::pair<int, int>, std::vector<int>>;

void splitChord(CadFace& face, const BRepAdaptor_Curve& edge, const std::pair<int, int>& ends,
                const Vec2& range, double deflection, NodesOnChords& between) {
    const auto pointAt = [&](double share) {
        const gp_Pnt point = edge.Value(std::lerp(range[0], range[1], share));
        return Vec3(point.X(), point.Y(), point.Z());
    };
    const Vec3 start = pointAt(0);
    const Vec3 way = (pointAt(1) - start).normalized();
    double sag = 0;
    for (const double share : {0.25, 0.5, 0.75}) {
        sag = std::max(sag, (pointAt(share) - start).cross(way).norm());
    }

    // A chord's sag falls with the square of its length.
    constexpr double mostPieces = 200;
    const int pieces =
        static_cast<int>(std::min(mostPieces, std::ceil(std::sqrt(sag / deflection))));
    const Vec2 first = face.nodes[ends.first].parameters;
    const Vec2 last = face.nodes[ends.second].parameters;
    std::vector<int> added;
    for (int i = 1; i < pieces; ++i) {
        const double share = 1.0 * i / pieces;
        added.push_back(static_cast<int>(face.nodes.size()));
        face.nodes.push_back(
            {.point = pointAt(share), .parameters = first + share * (last - first)});
    }

    if (!added.empty()) {
        between[ends] = added;
        between[{ends.second, ends.first}] = {added.rbegin(), added.rend()};
    }
}

NodesOnChords splitChords(CadFace& face, const TopoDS_Face& source, double deflection) {
    TopLoc_Location place;
    const auto mesh = BRep_Tool::Triangulation(source, place);
    NodesOnChords between;
    for (TopExp_Explorer each(source, TopAbs_EDGE); each.More(); each.Next()) {
        const TopoDS_Edge& edge = TopoDS::Edge(each.Current());
        const auto chords = BRep_Tool::PolygonOnTriangulation(edge, mesh, place);
        if (chords.IsNull() || !chords->HasParameters() || BRep_Tool::Degenerated(edge)) {
            continue;
        }

        const BRepAdaptor_Curve curve(edge);
        for (int i = 1; i < chords->NbNodes(); ++i) {
            splitChord(face, curve, {chords->Node(i) - 1, chords->Node(i + 1) - 1},
                       {chords->Parameter(i), chords->Parameter(i + 1)}, deflection, between);
        }
    }
    return between;
}

} // namespace

void refineEdges(CadFace& face, const TopoDS_Face& source, double deflection) {
    const NodesOnChords between = splitChords(face, source, deflection);

    // A triangle fans out from the corner opposite a chord. What lies beside another chord of it is
    // then a triangle of its own, and fans out in turn.
    std::vector<std::array<int, 3>> waiting = std::exchange(face.triangles, {});
    while (!waiting.empty()) {
        std::array<int, 3> triangle = waiting.back();
        waiting.pop_back();
        for (int turn = 0; turn < 3 && !between.contains({triangle[0], triangle[1]}); ++turn) {
            std::ranges::rotate(triangle, triangle.begin() + 1);
        }

        const auto chord = between.find({triangle[0], triangle[1]});
        if (chord == between.end()) {
            face.triangles.push_back(triangle);
            continue;
        }
        int from = triangle[0];
        for (const int node : chord->second) {
            waiting.push_back({std::exchange(from, node), node, triangle[2]});
        }
        waiting.push_back({from, triangle[1], triangle[2]});
    }
}

} // namespace facetcam
