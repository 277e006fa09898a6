#pragma once
#include "core/cad/solid.h"
#include "core/geometry/algebra.h"

#include <array>
#include <optional>

namespace facetcam {

/// One face of a CAD file, in the file's frame. Its triangles only say where on it a point lies;
/// heights come from its exact surface.
struct CadFace {
    struct Node {
        Vec3 point;
        /// Its place on the exact surface.
        Vec2 parameters;
    };

    /// A point of the exact surface, and its derivatives by the two parameters.
    struct Jet {
        Vec3 point;
        Eigen::Matrix<double, 3, 2> tangents;
    };

    struct Axis {
        Vec3 point;
        /// Zero for a sphere, which has an axis in any direction.
        Vec3 direction;
    };

    /// From 1, in the order of the file.
    int number = 0;
    std::vector<Node> nodes;
    /// Anticlockwise from outside, if the face belongs to a solid.
    std::vector<std::array<int, 3>> triangles;
    /// How far the triangles' outline may stand from the face's edges.
    double slack = 0;

    bool isFlat = false;
    bool isCylinder = false;
    /// Of a surface of revolution.
    std::optional<Axis> axis;
    /// Along each parameter, the face's ends and a spline's knots between them.
    std::array<std::vector<double>, 2> knots;
    /// Any thread may call it. Not a number where the surface has no such point.
    std::function<Jet(const Vec2&)> evaluate;

    /// The triangle's normal, as long as twice its area.
    Vec3 areaNormal(const std::array<int, 3>& triangle) const {
        const Vec3& first = nodes[triangle[0]].point;
        return (nodes[triangle[1]].point - first).cross(nodes[triangle[2]].point - first);
    }
};

using CadFaces = std::vector<CadFace>;

/// The faces' outline, as the edges of their triangles that no second triangle has.
std::vector<std::pair<Vec3, Vec3>> borderOf(std::span<const CadFace> faces);

/// The faces of a STEP, IGES or BREP file. Everything here throws InputError.
class CadPart {
public:
    explicit CadPart(const std::string& path);

    const CadFaces& faces() const { return faces_; }

    /// Whether it has an inside, so that its faces are known to look outward.
    bool isSolid() const { return isSolid_; }

    /// Why some of the file's faces are missing, or have no triangles. Empty if none is.
    const std::string& loss() const { return loss_; }

    /// Exact, after the faces are turned about the file's origin.
    Box extentOf(const CadFaces& faces, const Mat3& turn) const;
    /// The same faces with triangles that follow their edges within that distance.
    CadFaces withFineEdges(const CadFaces& faces, double deflection) const;

private:
    std::string loss_;
    Solid solid_;
    bool isSolid_ = false;
    CadFaces faces_;
};

} // namespace facetcam
