#include "core/solid/boundary.h"

#include "core/base/problem.h"
#include "core/solid/weld.h"

#include <map>
#include <unordered_map>

namespace facetcam {
namespace {

using Edge = std::pair<int, int>;
using Loop = std::vector<int>;

struct FaceEdges {
    Plane plane;
    /// Sorted.
    std::vector<Edge> edges;
};

/// Sorts the edges and removes each that is also run the other way.
std::vector<Edge> withoutSeams(std::vector<Edge> edges) {
    std::vector<Edge> reversed;
    reversed.reserve(edges.size());
    for (const auto& [from, to] : edges) {
        reversed.emplace_back(to, from);
    }
    std::sort(edges.begin(), edges.end());
    std::sort(reversed.begin(), reversed.end());
    std::vector<Edge> rest;
    std::set_difference(edges.begin(), edges.end(), reversed.begin(), reversed.end(),
                        std::back_inserter(rest));
    return rest;
}

void appendEdges(const Loop& loop, std::vector<Edge>& edges) {
    for (std::size_t i = 0; i < loop.size(); ++i) {
        edges.emplace_back(loop[i], loop[(i + 1) % loop.size()]);
    }
}

Polygon cornersOf(const Loop& loop, const std::vector<Vec3>& vertices) {
    Polygon corners;
    for (const int vertex : loop) {
        corners.push_back(vertices[vertex]);
    }
    return corners;
}

/// Where a face touches itself at a vertex, the sharpest left turn keeps to one side of it, and a
/// walk that comes back to a vertex is closed there.
std::vector<Loop> traceLoops(const FaceEdges& face, const std::vector<Vec3>& vertices) {
    const auto& edges = face.edges;
    std::vector<bool> used(edges.size());
    const auto following = [&](std::size_t last, std::size_t start) {
        const auto [from, at] = edges[last];
        const Vec3 heading = vertices[at] - vertices[from];
        std::size_t best = edges.size();
        double most = -infinity;
        for (std::size_t i =
                 std::lower_bound(edges.begin(), edges.end(), Edge{at, 0}) - edges.begin();
             i < edges.size() && edges[i].first == at; ++i) {
            const Vec3 next = vertices[edges[i].second] - vertices[at];
            const double turn =
                std::atan2(face.plane.normal.dot(heading.cross(next)), heading.dot(next));
            if ((!used[i] || i == start) && turn > most) {
                most = turn;
                best = i;
            }
        }
        ensure(best < edges.size(), "a face's outline does not close");
        return best;
    };
    std::vector<Loop> loops;
    for (std::size_t start = 0; start < edges.size(); ++start) {
        Loop walk;
        std::unordered_map<int, std::size_t> placeOf;
        for (std::size_t edge = start; !used[edge]; edge = following(edge, start)) {
            used[edge] = true;
            placeOf[edges[edge].first] = walk.size();
            walk.push_back(edges[edge].first);
            if (const auto seen = placeOf.find(edges[edge].second); seen != placeOf.end()) {
                const std::size_t place = seen->second;
                for (const int vertex : loops.emplace_back(
                         walk.begin() + static_cast<std::ptrdiff_t>(place), walk.end())) {
                    placeOf.erase(vertex);
                }
                walk.resize(place);
            }
        }
    }
    return loops;
}

bool encloses(const Polygon& outline, const Vec3& normal, const Vec3& point) {
    double winding = 0;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Vec3 a = outline[i] - point;
        const Vec3 b = outline[(i + 1) % outline.size()] - point;
        winding += std::atan2(normal.dot(a.cross(b)), a.dot(b));
    }
    return winding > std::numbers::pi;
}

/// Each outline becomes a face, and each hole goes to the smallest outline round it.
void addFaces(const Plane& plane, std::vector<Loop> loops, Boundary& boundary) {
    struct Outline {
        double area;
        Box box;
        std::size_t face;
    };

    std::vector<Outline> outlines;
    std::vector<Loop> holes;
    for (Loop& loop : loops) {
        const Polygon corners = cornersOf(loop, boundary.vertices);
        if (const double area = areaVector(corners).dot(plane.normal); area > 0) {
            outlines.push_back({area, grownBox(boundsOf(corners), onPlane), boundary.faces.size()});
            boundary.faces.push_back({plane, {std::move(loop)}});
        } else if (corners.size() >= 3) {
            holes.push_back(std::move(loop));
        }
    }
    std::sort(outlines.begin(), outlines.end(),
              [](const auto& a, const auto& b) { return a.area < b.area; });
    for (Loop& hole : holes) {
        const Vec3 point = (boundary.vertices[hole[0]] + boundary.vertices[hole[1]]) / 2;
        const auto owner =
            std::find_if(outlines.begin(), outlines.end(), [&](const Outline& outline) {
                return outline.box.contains(point) &&
                       encloses(cornersOf(boundary.faces[outline.face].loops[0], boundary.vertices),
                                plane.normal, point);
            });
        ensure(owner != outlines.end(), "a hole lies in no face");
        boundary.faces[owner->face].loops.push_back(std::move(hole));
    }
}

} // namespace

bool Boundary::closed() const {
    std::vector<Edge> edges;
    for (const Face& face : faces) {
        for (const Loop& loop : face.loops) {
            appendEdges(loop, edges);
        }
    }
    std::sort(edges.begin(), edges.end());
    return std::adjacent_find(edges.begin(), edges.end()) == edges.end() &&
           withoutSeams(edges).empty();
}

Boundary joinPatches(const std::vector<Patch>& patches, const Progress& progress) {
    WeldedPatches welded = weld(patches, 100 * onPlane, progress.part(0, 0.6));
    std::map<std::pair<int, int>, FaceEdges> faces;
    for (std::size_t i = 0; i < patches.size(); ++i) {
        FaceEdges& face = faces[{patches[i].cavity, patches[i].face}];
        face.plane = patches[i].plane;
        appendEdges(welded.loops[i], face.edges);
    }
    std::vector<int> edgesLeaving(welded.vertices.size());
    for (auto& [name, face] : faces) {
        face.edges = withoutSeams(std::move(face.edges));
        for (const Edge& edge : face.edges) {
            ++edgesLeaving[edge.first];
        }
    }
    progress.report(0.8);
    Boundary boundary{std::move(welded.vertices)};
    for (const auto& [name, face] : faces) {
        std::vector<Loop> loops = traceLoops(face, boundary.vertices);
        // A vertex between only two faces lies inside a straight edge.
        for (Loop& loop : loops) {
            std::erase_if(loop, [&](int vertex) { return edgesLeaving[vertex] <= 2; });
        }
        addFaces(face.plane, std::move(loops), boundary);
    }
    return boundary;
}

} // namespace facetcam
