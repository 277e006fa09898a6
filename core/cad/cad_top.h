#pragma once
// The faces of a CAD part as a height over X and Y.
//
// Method: a grid lists the triangles over each place. A triangle names its face, and gives Newton's
// method a start on that face's exact surface. The highest face wins.
//
// Invariant: each height lies on an exact surface of the file. Only the choice between two faces,
// within their `slack` of an edge, rests on the triangles.
//
// Tolerance: Newton's method stops 0.01 pm from the place in plan, far below any slope's notice.

#include "core/cad/cad_part.h"

#include <boost/container/small_vector.hpp>

namespace facetcam {

/// Any thread may ask it.
class CadTop {
public:
    struct Point {
        double z;
        /// Along X and Y. Not a number at a pole of the surface.
        Vec2 slopes;
        /// An index into faces().
        int face;
    };

    /// All that it takes and gives lies in the frame that `placement` leads to from the file's.
    CadTop(CadFaces faces, const Placement& placement);

    const CadFaces& faces() const { return faces_; }

    /// In plan, of all but upright faces.
    const Eigen::AlignedBox2d& bounds() const { return bounds_; }

    /// The largest of the faces'.
    double slack() const { return slack_; }

    /// Nothing where no face reaches.
    std::optional<Point> find(const Vec2& at) const { return find(at, at); }

    /// On the face that is uppermost at `chosenAt`, which may end just short of `at`.
    std::optional<Point> find(const Vec2& at, const Vec2& chosenAt) const;
    /// Of the next face below that height, by its triangles.
    std::optional<double> underside(const Vec2& at, double below) const;

    /// Places in the region on every edge, triangle and span of a spline. No rib or groove of the
    /// file can lie between them, however narrow it is.
    std::vector<Vec2> witnesses(const Eigen::AlignedBox2d& region) const;
    /// For each face, the area in plan over which it is uppermost.
    std::vector<double> areasSeen() const;

    struct Break {
        Vec2 place;
        /// Infinite where a face ends with none below it.
        double height;
    };

    /// The highest step among those places of the region that `counts`.
    std::optional<Break> highestBreak(const Eigen::AlignedBox2d& region,
                                      const std::function<bool(const Vec2&)>& counts) const;

private:
    struct Facet {
        int face;
        std::array<int, 3> nodes;
        /// Anticlockwise from above. Each edge's outward normal and offset in plan.
        std::array<Vec3, 3> edges;
        Eigen::AlignedBox2d bounds;
    };

    /// A face over a place, by its triangles.
    struct Candidate {
        int face;
        /// How far the place lies outside the triangle; negative inside.
        double outside;
        CadFace::Node node;
    };

    using Candidates = boost::container::small_vector<Candidate, 8>;

    void addFacet(int face, std::array<int, 3> nodes);
    void listFacets();
    Eigen::Array2i squareOf(const Vec2& at) const;
    /// The point of a facet that is nearest to a place, which lies `beyond` each of its edges.
    CadFace::Node nodeOn(const Facet& facet, const Vec3& beyond) const;
    Candidates candidatesAt(const Vec2& at) const;
    std::optional<Point> solve(const Candidate& start, const Vec2& at) const;

    /// With their nodes placed. What they evaluate is still in the file's frame.
    CadFaces faces_;
    /// For each node of each face, how fast it moves with each parameter.
    std::vector<std::vector<Vec2>> speeds_;
    Placement placement_;
    double slack_ = 0;
    std::vector<Facet> facets_;
    Eigen::AlignedBox2d bounds_;
    int squaresASide_ = 1;
    std::vector<std::vector<int>> squares_;
};

/// Those of the faces that may be seen from above in a box of the placed frame that `meets`
/// accepts.
CadFaces facesOver(const CadFaces& faces, const Placement& placement,
                   const std::function<bool(const Eigen::AlignedBox2d&)>& meets);

} // namespace facetcam
