#include "viz/meshes/mesh_cut.h"

#include "core/units/quantity.h"

#include <map>

namespace facetcam {
namespace {

Mesh::Shading shadingBetween(const Mesh::Shading& a, const Mesh::Shading& b, float share) {
    Mesh::Shading between{.normal = a.normal + share * (b.normal - a.normal), .colour = {}};
    for (std::size_t i = 0; i < between.colour.size(); ++i) {
        between.colour[i] = static_cast<std::uint8_t>(std::lerp(a.colour[i], b.colour[i], share));
    }
    return between;
}

/// Gathers where faces cross a plane, and makes the cap from that.
class CapMaker {
public:
    CapMaker(const Plane& plane, Rgb colour)
        : plane_(plane), colour_(colour),
          across_(std::abs(plane.normal.z()) < 0.99
                      ? Vec3(Vec3::UnitZ().cross(plane.normal).normalized())
                      : plane.normal.unitOrthogonal()),
          up_(plane.normal.cross(across_)) {}

    void addCrossing(const Vec3& from, const Vec3& to, const Vec3& faceNormal) {
        Edge edge{.left = flat(from), .right = flat(to), .step = faceNormal.dot(up_) < 0 ? 1 : -1};
        if (edge.left.x() > edge.right.x()) {
            std::swap(edge.left, edge.right);
        }
        if (edge.right.x() - edge.left.x() > leastWidth) {
            edges_.push_back(edge);
        }
    }

    void addCapTo(Mesh& mesh) {
        std::ranges::sort(edges_, {}, [](const Edge& edge) { return edge.left.x(); });
        const std::vector<double> stops = stopsOfEdges();

        std::vector<const Edge*> active;
        auto next = edges_.begin();
        // A trapezoid goes on for as long as the same two edges bound it.
        Bands open;
        for (std::size_t i = 0; i < stops.size(); ++i) {
            const double middle = i + 1 < stops.size() ? (stops[i] + stops[i + 1]) / 2 : infinity;
            for (; next != edges_.end() && next->left.x() < middle; ++next) {
                active.push_back(&*next);
            }
            std::erase_if(active, [&](const Edge* edge) { return edge->right.x() < middle; });
            std::ranges::sort(active, {}, [&](const Edge* edge) { return edge->at(middle); });

            Bands now = bandsAmong(active, stops[i]);
            for (const auto& [edges, start] : open) {
                if (const auto same = now.find(edges); same != now.end()) {
                    same->second = start;
                } else {
                    addTrapezoid(mesh, *edges.first, *edges.second, start, stops[i]);
                }
            }
            open = std::move(now);
        }
    }

private:
    struct Edge {
        Vec2 left;
        Vec2 right;
        /// 1 where the material starts, going up, and -1 where it ends.
        int step;

        double at(double x) const {
            const double share = (x - left.x()) / (right.x() - left.x());
            return std::lerp(left.y(), right.y(), std::clamp(share, 0.0, 1.0));
        }
    };

    /// By the edges below and above a stretch of material, where along the plane it starts.
    using Bands = std::map<std::pair<const Edge*, const Edge*>, double>;

    /// In mm. Ends that are nearer than this are one, so that rounding makes no slivers.
    static constexpr double leastWidth = 1e-7;

    Vec2 flat(const Vec3& point) const { return {across_.dot(point), up_.dot(point)}; }

    std::vector<double> stopsOfEdges() const {
        std::vector<double> stops;
        for (const Edge& edge : edges_) {
            stops.insert(stops.end(), {edge.left.x(), edge.right.x()});
        }
        std::ranges::sort(stops);
        const auto isSame = [](double a, double b) { return b - a < leastWidth; };
        stops.erase(std::unique(stops.begin(), stops.end(), isSame), stops.end());
        return stops;
    }

    static Bands bandsAmong(const std::vector<const Edge*>& rising, double start) {
        Bands bands;
        int depth = 0;
        for (std::size_t i = 0; i + 1 < rising.size(); ++i) {
            depth += rising[i]->step;
            if (depth > 0) {
                bands[{rising[i], rising[i + 1]}] = start;
            }
        }
        return bands;
    }

    void addTrapezoid(Mesh& mesh, const Edge& below, const Edge& above, double from,
                      double to) const {
        const auto corner = [&](const Edge& edge, double x) {
            return Vec3(plane_.offset * plane_.normal + x * across_ + edge.at(x) * up_);
        };
        if (above.at(from) - below.at(from) + above.at(to) - below.at(to) > leastWidth) {
            mesh.addFace(
                {corner(below, from), corner(below, to), corner(above, to), corner(above, from)},
                plane_.normal, colour_);
        }
    }

    Plane plane_;
    Rgb colour_;
    Vec3 across_;
    Vec3 up_;
    std::vector<Edge> edges_;
};

} // namespace

Mesh cutOpen(const Mesh& mesh, const Plane& plane, Rgb capColour) {
    // A hair further in, so that the plane holds no face or edge of a symmetric part.
    const Plane cut = plane.grown(-7 * nanometre);
    CapMaker cap(cut, capColour);

    Mesh kept;
    Polygon corners;
    std::vector<Mesh::Shading> looks;
    std::vector<Vec3> crossings;
    for (const Mesh::Face& face : mesh.faces) {
        corners.clear();
        looks.clear();
        crossings.clear();
        for (std::uint32_t i = 0; i < face.count; ++i) {
            const std::uint32_t a = face.first + i;
            const std::uint32_t b = face.first + (i + 1) % face.count;
            const double fromA = cut.distance(mesh.points[a]);
            const double fromB = cut.distance(mesh.points[b]);
            if (fromA < 0) {
                corners.push_back(mesh.points[a]);
                looks.push_back(mesh.shadings[a]);
            }
            if ((fromA < 0) != (fromB < 0)) {
                const double share = fromA / (fromA - fromB);
                crossings.emplace_back(mesh.points[a] + share * (mesh.points[b] - mesh.points[a]));
                corners.push_back(crossings.back());
                looks.push_back(
                    shadingBetween(mesh.shadings[a], mesh.shadings[b], static_cast<float>(share)));
            }
        }

        if (crossings.size() >= 2) {
            cap.addCrossing(crossings.front(), crossings.back(), face.normal);
        }
        kept.addShadedFace(corners, looks, face.normal);
    }

    for (const Mesh::Line& line : mesh.lines) {
        if (cut.distance((line.from + line.to) / 2) < 0) {
            kept.lines.push_back(line);
        }
    }
    cap.addCapTo(kept);
    return kept;
}

} // namespace facetcam
