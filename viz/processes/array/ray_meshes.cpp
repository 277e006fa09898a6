#include "viz/processes/array/ray_meshes.h"

#include "viz/processes/array/optics_charts.h"

namespace facetcam {

std::pair<Mesh, Mesh> rayMeshes(const OpticalPart& part, const Illumination& light) {
    constexpr int steps = 90;
    constexpr int drawnEvery = 19;
    constexpr Rgb working{40, 170, 70};
    constexpr Rgb dead{225, 60, 50};
    Mesh surface;
    Mesh paths;
    Box shown = grownBox(boundsOf(part.sample), 0.7 * part.cellSize);
    shown.translate(Vec3(0, 0, part.toWork(shown.center()).z() - shown.center().z()));
    const Region around = Polyhedron(grownBox(shown, 0.5 * part.cellSize)).region();
    for (const Patch& patch : part.patches) {
        surface.addFace(covered(patch.polygon, around, {Vec3::Zero()}), patch.plane.normal,
                        colours::stock);
    }
    for (int i = 0; i < steps; ++i) {
        for (int j = 0; j < steps; ++j) {
            std::vector<RaySegment> segments;
            const Vec3 entry = entryToward(
                part, light, pointIn(part.sample, (i + 0.513) / steps, (j + 0.471) / steps));
            const Rgb colour = traceRay(
                                   part, entry, -light.toSource(),
                                   {.travels =
                                        [&](const RaySegment& segment) {
                                            segments.push_back(segment);
                                        }}).returned > 0.5
                                   ? working
                                   : dead;
            // An endless array's rays are moved back to one period as they go; here they are joined
            // up again.

            std::vector<Vec3> reached{{entry.x(), entry.y(), part.bounds.max().z()}};
            bool marked = false;
            for (const RaySegment& segment : segments) {
                if (segment.power < 0.3) {
                    continue;
                }
                const Vec3 shift = reached.back() - segment.from;
                reached.emplace_back(segment.to + shift);
                if (!segment.normal.isZero() && !std::exchange(marked, true)) {
                    const Vec3 u = segment.normal.unitOrthogonal() * part.cellSize * 1.1 / steps;
                    const Vec3 v = segment.normal.cross(u);
                    surface.addFace({-u - v, u - v, u + v, v - u}, segment.normal, colour,
                                    reached.back() + segment.normal * part.cellSize / 300);
                }
            }
            for (std::size_t k = 1;
                 i % drawnEvery == 7 && j % drawnEvery == 7 && k < reached.size(); ++k) {
                const Polygon piece =
                    covered({reached[k - 1], reached[k], reached[k]}, around, {Vec3::Zero()});
                for (std::size_t n = 1; n < piece.size(); ++n) {
                    paths.lines.push_back({piece[n - 1], piece[n], colour});
                }
            }
        }
    }
    return {surface, paths};
}

} // namespace facetcam
