// Surfaces that come from a file, as a point cloud or a CAD face. A B-spline stands in for either.

#include "core/base/message.h"
#include "core/cad/cad_face.h"
#include "core/settings/tolerance_key.h"
#include "core/surfaces/bspline.h"
#include "core/surfaces/surface.h"
#include "core/surfaces/surface_keys.h"
#include "core/tables/table_file.h"

namespace facetcam {
namespace {

Surface fittedTo(const std::vector<Vec3>& points, int spans) {
    const auto spline = std::make_shared<const BSpline>(points, spans);
    return {.height = [spline](double x, double y) { return spline->height(x, y); },
            .detail = 2 * spline->step().minCoeff(),
            .residual = spline->residual()};
}

/// Widens the surface's misfit to take in those of the points that lie within `radius`.
void measureMisfit(Surface& surface, const std::vector<Vec3>& points, double radius) {
    // The normal comes from differences over this step.
    constexpr double step = 0.1 * micrometre;
    for (const Vec3& point : points) {
        if (point.head<2>().norm() > radius + nanometre) {
            continue;
        }

        const double height = surface.height(point.x(), point.y());
        const Vec3 normal(height - surface.height(point.x() + step, point.y()),
                          height - surface.height(point.x(), point.y() + step), step);
        const double above = (point.z() - height) * normal.normalized().z();
        surface.misfit = surface.misfit.cwiseMax(Vec2(-above, above));
    }
}

/// A spline happily invents a surface where there are no points, so the rim must have some near it.
void checkCoverage(const std::vector<Vec3>& points, double radius) {
    const double spacing =
        std::sqrt(boundsOf(points).sizes().head<2>().prod() / static_cast<double>(points.size()));
    for (int azimuth = 0; azimuth < 360; azimuth += 10) {
        const Vec3 way(degrees(azimuth).cos(), degrees(azimuth).sin(), 0);
        const double reached = reach(points, way);
        if (reached < radius - 2 * spacing) {
            throw InputError(say("the points reach only {} from the axis at {}°, short of the "
                                 "aperture; centre them, or make the aperture smaller",
                                 lengthText(reached), azimuth));
        }
    }
}

std::vector<Vec3> loadPointCloud(const std::string& path) {
    const NumberTable table = loadTable(
        path, {{{"x"}, Dimension::Length}, {{"y"}, Dimension::Length}, {{"z"}, Dimension::Length}});
    std::vector<Vec3> points;
    for (const auto& row : table) {
        points.emplace_back(row[0], row[1], row[2]);
    }
    return points;
}

Surface fitPointCloud(const Settings& job, const std::vector<Vec3>& points) {
    // Spans for each point along a side of the cloud, were it a square grid. Ours, as is the cap.
    constexpr double usualDensity = 0.6;
    constexpr double finerDensity = 0.75;
    const auto fit = [&](double density) {
        constexpr double mostSpans = 120;
        const double spans = std::clamp(density * std::sqrt(points.size()), 1.0, mostSpans);
        Surface surface =
            fittedTo(points, static_cast<int>(job.numberOr(keys::surface::spans, spans)));
        measureMisfit(surface, points, apertureRadius(job));
        return surface;
    };

    Surface surface = fit(usualDensity);
    checkCoverage(points, apertureRadius(job));

    // More spans soon catch detail that the first fit missed, but follow noise only slowly.
    const double misfit = surface.misfit.maxCoeff();
    if (!job.has(keys::surface::spans) && misfit > job.number(keys::process::tolerance) / 4) {
        if (Surface finer = fit(finerDensity); finer.misfit.maxCoeff() < misfit / 4) {
            return finer;
        }
    }
    return surface;
}

Surface buildFromPoints(const Settings& job) {
    try {
        return fitPointCloud(job, loadPointCloud(job.path(keys::surface::file)));
    } catch (const InputError& error) {
        // Whatever went wrong is reported under the file's key, and under no other.
        const auto& problem = error.problems()[0];
        throw InputError(keys::surface::file, problem.key.empty() ? error.what() : problem.message);
    }
}

Surface buildFromCad(const Settings& job) {
    const CadFace face(job.path(keys::surface::file), job.integer(keys::surface::face),
                       keys::surface::file);
    constexpr int usualSpans = 40;
    const int spans = static_cast<int>(job.numberOr(keys::surface::spans, usualSpans));

    // The file's face is too slow to search at every point of a path, so a spline stands in.
    const double centre = face.height(0, 0);
    const Surface exact{.height = [&](double x, double y) { return face.height(x, y) - centre; },
                        .radius = apertureRadius(job)};
    const std::vector<Vec3> points = samplesOf(exact, spans);
    Surface surface = fittedTo(points, spans);

    // A fit is best at its own points, so it is also tried between them.
    measureMisfit(surface, points, exact.radius);
    measureMisfit(surface, samplesOf(exact, spans + 1), exact.radius);
    return surface;
}

} // namespace

std::vector<SurfaceKind> fittedSurfaces() {
    using P = Parameter;
    const P spans = P::integer(
        keys::surface::spans, phrase("Spline spans"), 1, 250,
        phrase(
            "Spans of the fitted bicubic B-spline along each axis. Chosen to suit if left out."));
    const P cloudFile = P::file(
        keys::surface::file, phrase("File"),
        phrase(
            "A CSV or XYZ table of x, y and z, gridded or scattered, about the spindle's axis."));
    const Schema cloud{cloudFile, spans};
    const Schema cad{cadFileParameter(keys::surface::file), cadFaceParameter(keys::surface::face),
                     spans};

    return {
        {"points", phrase("Point cloud"), cloud, buildFromPoints},
        {"file", phrase("STEP or IGES face"), cad, buildFromCad},
    };
}

} // namespace facetcam
