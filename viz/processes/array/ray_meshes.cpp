#include "viz/processes/array/ray_meshes.h"

#include "viz/processes/array/optics_charts.h"

namespace facetcam {
namespace {

/// Rays along each side of the sample.
constexpr int raysAlongSample = 90;

/// The corners of a ray's main path, from `start`. Marks the facet that it meets first.
std::vector<Vec3> joinRayPath(const OpticalPart& part, const Vec3& start,
                              const std::vector<RaySegment>& segments, Rgb colour, Mesh& surface) {
    // Weaker branches, such as partial reflections, are left out. Ours.
    constexpr double leastPower = 0.3;

    std::vector<Vec3> reached{start};
    bool marked = false;
    for (const RaySegment& segment : segments) {
        if (segment.power < leastPower) {
            continue;
        }

        // An endless array's rays are moved back to one period as they go; here
        // they are joined up again.
        const Vec3 shift = reached.back() - segment.from;
        reached.emplace_back(segment.to + shift);

        // The marks overlap to cover the facet, and float just above it so that they show.
        if (!segment.normal.isZero() && !marked) {
            marked = true;
            const Vec3 u = segment.normal.unitOrthogonal() * part.cellSize * 1.1 / raysAlongSample;
            const Vec3 v = segment.normal.cross(u);
            const Vec3 centre = reached.back() + segment.normal * part.cellSize / 300;
            surface.addFace({-u - v, u - v, u + v, v - u}, segment.normal, colour, centre);
        }
    }
    return reached;
}

/// Adds what lies within `around` of a ray's path.
void addRayLines(Mesh& paths, const std::vector<Vec3>& reached, const Region& around, Rgb colour) {
    for (std::size_t k = 1; k < reached.size(); ++k) {
        // A line is clipped as a triangle with no area.
        const Polygon piece =
            covered({reached[k - 1], reached[k], reached[k]}, around, {Vec3::Zero()});
        for (std::size_t n = 1; n < piece.size(); ++n) {
            paths.lines.push_back({piece[n - 1], piece[n], colour});
        }
    }
}

} // namespace

std::pair<Mesh, Mesh> rayMeshes(const OpticalPart& part, const Illumination& light) {
    // Every ray marks the surface, but only five by five of them are drawn.
    constexpr int drawnEvery = 19;
    constexpr int firstDrawn = 7;
    constexpr Rgb working{40, 170, 70};
    constexpr Rgb dead{225, 60, 50};

    Box shown = grownBox(boundsOf(part.sample), 0.7 * part.cellSize);
    shown.translate(Vec3(0, 0, part.toWork(shown.center()).z() - shown.center().z()));
    const Region around = Polyhedron(grownBox(shown, 0.5 * part.cellSize)).region();

    Mesh surface{.showsBacks = true};
    for (const Patch& patch : part.patches) {
        surface.addFace(covered(patch.polygon, around, {Vec3::Zero()}), patch.plane.normal,
                        colours::stock);
    }

    Mesh paths;
    for (int i = 0; i < raysAlongSample; ++i) {
        for (int j = 0; j < raysAlongSample; ++j) {
            // Off the middle, where a symmetric cell has its edges.
            const Vec3 target =
                pointIn(part.sample, (i + 0.513) / raysAlongSample, (j + 0.471) / raysAlongSample);
            const Vec3 entry = entryToward(part, light, target);

            std::vector<RaySegment> segments;
            const auto keep = [&](const RaySegment& segment) { segments.push_back(segment); };
            const double returned =
                traceRay(part, entry, -light.toSource(), {.travels = keep}).returned;
            const Rgb colour = returned > 0.5 ? working : dead;

            const Vec3 start(entry.x(), entry.y(), part.bounds.max().z());
            const std::vector<Vec3> reached = joinRayPath(part, start, segments, colour, surface);
            if (i % drawnEvery == firstDrawn && j % drawnEvery == firstDrawn) {
                addRayLines(paths, reached, around, colour);
            }
        }
    }
    return {surface, paths};
}

} // namespace facetcam
