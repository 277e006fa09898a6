#include "core/solid/surface_stl.h"

#include "core/base/parallel.h"
#include "core/cad/solid.h"
#include "core/solid/stl.h"

namespace facetcam {
namespace {

constexpr int sectors = 6;
/// That is 2.16 million triangles, in a file of 108 MB. Ours.
constexpr int mostRings = 600;

/// The corners of one circle, anticlockwise from +X. The first is repeated at the end.
Polygon cornersOfCircle(const Surface& surface, int circle, int rings) {
    const int count = std::max(1, sectors * circle);
    const double radius = surface.radius * circle / rings;

    Polygon corners;
    for (int i = 0; i < count; ++i) {
        const Angle azimuth = degrees(360.0 * i / count);
        const Vec2 at = radius * Vec2(azimuth.cos(), azimuth.sin());
        corners.emplace_back(at.x(), at.y(), surface.height(at.x(), at.y()));
    }
    corners.push_back(corners.front());
    return corners;
}

/// Rings count from 0 at the centre. Each triangle's corners run anticlockwise from above.
template <class Take>
void forEachTriangleOfRing(const Surface& surface, int ring, int rings, const Take& take) {
    const Polygon inner = cornersOfCircle(surface, ring, rings);
    const Polygon outer = cornersOfCircle(surface, ring + 1, rings);
    for (int sector = 0; sector < sectors; ++sector) {
        for (int step = 0; step <= ring; ++step) {
            const int in = sector * ring + step;
            const int out = sector * (ring + 1) + step;
            take(inner[in], outer[out], outer[out + 1]);
            if (step < ring) {
                take(inner[in], outer[out + 1], inner[in + 1]);
            }
        }
    }
}

double errorOfRings(const Surface& surface, int rings, const Progress& progress) {
    std::vector<double> errors(rings);
    forEachInParallel(rings, [&](int ring) {
        progress.report(0);
        const auto measure = [&](const Vec3& point) {
            const double gap = std::abs(point.z() - surface.height(point.x(), point.y()));
            errors[ring] = std::max(errors[ring], gap);
        };
        const auto measureTriangle = [&](const Vec3& a, const Vec3& b, const Vec3& c) {
            measure((a + b) / 2);
            measure((b + c) / 2);
            measure((c + a) / 2);
            measure((a + b + c) / 3);
        };
        forEachTriangleOfRing(surface, ring, rings, measureTriangle);
    });

    const Angle halfChord = degrees(180.0 / (sectors * rings));
    const double atRim = surface.radius * (1 - halfChord.cos());
    return std::max(atRim, std::ranges::max(errors));
}

} // namespace

SurfaceMesh writeStl(const Surface& surface, const std::string& path, const Progress& progress) {
    // Several rings across the smallest feature, so that none hides between the measured places.
    const double forFeatures = 4 * surface.radius / surface.detail;
    int rings = static_cast<int>(std::clamp<double>(forFeatures, 16, mostRings));
    double error = errorOfRings(surface, rings, progress);
    while (error > stlDeflection && rings < mostRings) {
        // The error falls with the square of a triangle's size. The margin saves a further round.
        const double needed = std::ceil(1.05 * rings * std::sqrt(error / stlDeflection));
        rings = static_cast<int>(std::min<double>(needed, mostRings));
        error = errorOfRings(surface, rings, progress);
    }

    const std::uint32_t triangles = sectors * rings * rings;
    StlFile file(path, triangles);
    const auto write = [&](const Vec3& a, const Vec3& b, const Vec3& c) {
        file.add((b - a).cross(c - a).normalized(), a, b, c);
    };
    for (int ring = 0; ring < rings; ++ring) {
        progress.report(static_cast<double>(ring) / rings);
        forEachTriangleOfRing(surface, ring, rings, write);
    }
    file.commit();
    return {.triangles = triangles, .error = error};
}

} // namespace facetcam
