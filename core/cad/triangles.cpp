#include "core/cad/triangles.h"

#include "core/base/message.h"
#include "core/base/problem.h"
#include "core/base/text.h"
#include "core/cad/solid.h"
#include "core/cad/stl_reader.h"

#include <BRepMesh_IncrementalMesh.hxx>
#include <BRep_Tool.hxx>
#include <Poly_Triangulation.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

namespace facetcam {
namespace {

Triangles meshStepFile(const std::string& path) {
    const Solid solid = Solid::read(path, true);
    const BRepMesh_IncrementalMesh mesher(solid.shape(), bodyDeflection);

    Triangles triangles;
    int number = 1;
    for (TopExp_Explorer faces(solid.shape(), TopAbs_FACE); faces.More(); faces.Next(), ++number) {
        TopLoc_Location place;
        const auto mesh = BRep_Tool::Triangulation(TopoDS::Face(faces.Current()), place);
        // A face that is passed over would be a hole in an obstacle.
        if (mesh.IsNull()) {
            throw InputError::inFile(
                path, say("face {} cannot be meshed; export the body as STL instead", number));
        }

        for (int i = 1; i <= mesh->NbTriangles(); ++i) {
            Triangle& triangle = triangles.emplace_back();
            for (int corner = 0; corner < 3; ++corner) {
                const gp_Pnt point = mesh->Node(mesh->Triangle(i)(corner + 1)).Transformed(place);
                triangle[corner] = {point.X(), point.Y(), point.Z()};
            }
            if (faces.Current().Orientation() == TopAbs_REVERSED) {
                std::swap(triangle[1], triangle[2]);
            }
        }
    }
    return triangles;
}

} // namespace

Triangles trianglesOf(const Polyhedron& solid) {
    Triangles triangles;
    for (const Polyhedron::Face& face : solid.faces()) {
        const Polygon corners = solid.polygon(face);
        for (std::size_t i = 2; i < corners.size(); ++i) {
            triangles.push_back({corners[0], corners[i - 1], corners[i]});
        }
    }
    return triangles;
}

Triangles readTriangles(const std::string& path, double stlUnit) {
    const std::string name = lowerCase(path);
    const bool isStl = name.ends_with(".stl");
    if (!isStl && !name.ends_with(".step") && !name.ends_with(".stp")) {
        throw InputError::inFile(path, say("the extension must be .stl, .step or .stp"));
    }

    Triangles triangles = isStl ? readStl(path, stlUnit) : meshStepFile(path);
    if (triangles.empty()) {
        throw InputError::inFile(path, say("holds no faces"));
    }
    if (triangles.size() > mostTriangles) {
        throw InputError::inFile(path, say("has {} triangles, and the most is {}; simplify it",
                                           triangles.size(), mostTriangles));
    }
    return triangles;
}

} // namespace facetcam
