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
    return {[spline](double x, double y) { return spline->height(x, y); }, 0,
            2 * spline->step().minCoeff(), spline->residual()};
}

void measureMisfit(Surface& surface, const std::vector<Vec3>& points, double radius) {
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
        if (reach(points, way) < radius - 2 * spacing) {
            throw InputError(say("the points reach only {} from the axis at {}°, short of the "
                                 "aperture; centre them, "
                                 "or make the aperture smaller",
                                 lengthText(reach(points, way)), azimuth));
        }
    }
}

Surface buildFromPoints(const Settings& job) {
    try {
        std::vector<Vec3> points;
        for (const auto& row :
             loadTable(job.path(keys::surface::file), {{{"x"}, Dimension::Length},
                                                       {{"y"}, Dimension::Length},
                                                       {{"z"}, Dimension::Length}})) {
            points.emplace_back(row[0], row[1], row[2]);
        }
        const auto fit = [&](double spansARow) {
            const double spans = std::clamp(spansARow * std::sqrt(points.size()), 1.0, 120.0);
            Surface surface =
                fittedTo(points, static_cast<int>(job.numberOr(keys::surface::spans, spans)));
            measureMisfit(surface, points, apertureRadius(job));
            return surface;
        };
        Surface surface = fit(0.6);
        checkCoverage(points, apertureRadius(job));
        // More spans soon catch detail that the first fit missed, but follow noise only slowly.
        if (!job.has(keys::surface::spans) &&
            surface.misfit.maxCoeff() > job.number(keys::process::tolerance) / 4) {
            if (Surface finer = fit(0.75);
                finer.misfit.maxCoeff() < surface.misfit.maxCoeff() / 4) {
                surface = std::move(finer);
            }
        }
        return surface;
    } catch (const InputError& error) {
        throw InputError(keys::surface::file, error.problems()[0].key.empty()
                                                  ? error.what()
                                                  : error.problems()[0].message);
    }
}

Surface buildFromCad(const Settings& job) {
    const CadFace face(job.path(keys::surface::file), job.integer(keys::surface::face),
                       keys::surface::file);
    const int spans = static_cast<int>(job.numberOr(keys::surface::spans, 40));
    // The file's face is too slow to search for every point of a path, so a spline stands in for
    // it.
    const double centre = face.height(0, 0);
    const Surface exact{[&](double x, double y) { return face.height(x, y) - centre; },
                        apertureRadius(job)};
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
    return {{"points",
             phrase("Point cloud"),
             {P::file(keys::surface::file, phrase("File"),
                      phrase("A CSV or XYZ table of x, y and z, gridded or scattered, about the "
                             "spindle's axis.")),
              spans},
             buildFromPoints},
            {"file",
             phrase("STEP or IGES face"),
             {cadFileParameter(keys::surface::file), cadFaceParameter(keys::surface::face), spans},
             buildFromCad}};
}

} // namespace facetcam
