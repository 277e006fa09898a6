// A turned surface from a point cloud: refused where the points cannot carry the aperture, and else
// fitted as finely as they allow.
#include "core/surfaces/cloud_surface.h"

#include "core/surfaces/cloud_holes.h"
#include "core/surfaces/conic_parameters.h"
#include "core/surfaces/surface_fit.h"

namespace facetcam {
namespace {

struct CloudUnit {
    std::string name;
    const char* label;
    std::optional<double> millimetres;
};

const std::vector<CloudUnit>& cloudUnits() {
    static const std::vector<CloudUnit> table{{"auto", phrase("As the file says"), std::nullopt},
                                              {"mm", phrase("Millimetres"), 1},
                                              {"um", phrase("Micrometres"), micrometre},
                                              {"nm", phrase("Nanometres"), nanometre},
                                              {"cm", phrase("Centimetres"), 10},
                                              {"m", phrase("Metres"), 1000},
                                              {"in", phrase("Inches"), 25.4}};
    return table;
}

/// Points in another unit would be fitted well enough, to a part of the wrong size.
void checkUnitSuits(const Settings& job, const Cloud& cloud, double radius) {
    const auto inside = std::ranges::count_if(
        cloud.points, [&](const Vec3& point) { return point.head<2>().norm() <= radius; });
    const Box bounds = boundsOf(cloud.points);
    const double timesWider = bounds.sizes().head<2>().maxCoeff() / (2 * radius);

    // Ours: a spline's span has 16 controls, and nobody cuts a hundredth of a cloud's width.
    const bool tooFew = inside < 16 && timesWider > 4;
    const bool tooWide =
        timesWider > 100 && job.text(keys::surface::unit) == "auto" && !cloud.isGridSag;
    if (tooFew || tooWide) {
        throw InputError(keys::surface::unit,
                         say("the points span {}, and {} of them lie in the aperture of {}; give "
                             "their unit",
                             lengthText(bounds.sizes().head<2>().maxCoeff()), inside,
                             lengthText(2 * radius)));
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
            throw InputError(
                say("the points reach only {} from the axis at {}°, short of the "
                    "aperture; give their centre or unit, or make the aperture smaller",
                    lengthText(reached), azimuth));
        }
    }
}

/// A fit that is fine enough meets every point, and may still swing between them. How far a second
/// fit with other knots lies from it shows that, and counts as misfit too.
void addDoubtBetweenPoints(Surface& surface, const std::vector<Vec3>& points, int spans) {
    const Surface second = fittedTo(points, spans > 1 ? spans - 1 - spans / 20 : 2);
    double doubt = 0;
    for (const Vec3& point : samplesOf(surface, std::max(spans, 40))) {
        doubt = std::max(doubt, std::abs(second.height(point.x(), point.y()) - point.z()));
    }
    surface.misfit = surface.misfit.cwiseMax(doubt);
}

/// The aperture's points, with a margin for the tool's run-out.
std::vector<Vec3> pointsNear(std::vector<Vec3> points, double radius) {
    const double spacing =
        std::sqrt(boundsOf(points).sizes().head<2>().prod() / static_cast<double>(points.size()));
    const double reach = 1.05 * radius + 3 * spacing;
    std::erase_if(points,
                  [&](const Vec3& point) { return point.head<2>().cwiseAbs().maxCoeff() > reach; });
    return points;
}

/// Across a hole there is nothing to compare two fits by, so that is left out with `hasHole`.
Surface fitPointCloud(const Settings& job, const std::vector<Vec3>& points, bool hasHole) {
    const double radius = apertureRadius(job);
    const auto fit = [&](const std::vector<Vec3>& some, double spans) {
        Surface surface = fittedTo(some, static_cast<int>(spans));
        surface.radius = radius;
        measureMisfit(surface, some);
        if (!hasHole) {
            addDoubtBetweenPoints(surface, some, static_cast<int>(spans));
        }
        return surface;
    };
    // `density` is the spans for each point along a side of the cloud, were it a square grid.
    const auto spansFor = [](const std::vector<Vec3>& some, double density, double most) {
        return std::floor(std::clamp(density * std::sqrt(some.size()), 1.0, most));
    };

    // The densities, the caps and the gain that is asked of a finer fit are ours.
    Surface best = fit(points, job.numberOr(keys::surface::spans, spansFor(points, 0.6, 120)));
    if (job.has(keys::surface::spans)) {
        return best;
    }

    const std::vector<Vec3> near = pointsNear(points, radius);
    for (const auto& [density, most] : {std::pair{0.75, 170}, {0.9, mostSpans}}) {
        if (fitsWell(best, job)) {
            break;
        }
        // More spans soon catch detail that was missed, but follow noise only slowly.
        Surface finer = fit(near, spansFor(near, density, most));
        if (finer.misfit.maxCoeff() > 0.7 * best.misfit.maxCoeff()) {
            break;
        }
        best = std::move(finer);
    }
    return best;
}

/// Only a grid sag has a base. Those keys are left over from another kind in any other job.
void addGridBase(const Settings& job, const Cloud& cloud, Surface& surface) {
    const double radius = job.number(keys::surface::radius);
    if (!cloud.isGridSag && radius != 0) {
        surface.warnings.push_back(
            {keys::surface::radius, say("has no effect, since the file is no Zemax grid sag")});
    } else if (cloud.isGridSag && !job.has(keys::surface::radius)) {
        surface.warnings.push_back(
            {keys::surface::radius, say("a grid sag adds to a base that its file does not hold; "
                                        "give that base's radius, or 0 if it is flat")});
    } else if (radius != 0) {
        surface.height = [grid = surface.height, radius,
                          conic = job.number(keys::surface::conic)](double x, double y) {
            return grid(x, y) + conicSag(x * x + y * y, radius, conic);
        };
    }
}

Surface surfaceOfCloud(const Settings& job) {
    const Cloud cloud = cloudOf(job);
    const double radius = apertureRadius(job);
    checkUnitSuits(job, cloud, radius);
    // Points on one line are refused as that, and not as too short.
    fittedTo(cloud.points, 1);
    checkCoverage(cloud.points, radius);

    const std::optional<CloudHole> hole = widestHoleIn(cloud.points, radius);
    const std::string where =
        hole ? say("no point lies within {} of X {:.3f}, Y {:.3f}", lengthText(hole->radius),
                   hole->centre.x(), hole->centre.y())
             : "";
    if (hole && !job.flag(keys::surface::fillHoles)) {
        throw InputError(keys::surface::fillHoles,
                         say("{}; give points there, or allow holes to be filled", where));
    }

    Surface surface = fitPointCloud(job, cloud.points, hole.has_value());
    judgeMisfit(surface, job);
    addGridBase(job, cloud, surface);
    surface.assumptions.push_back(say("The surface runs smoothly between the file's points."));
    if (hole) {
        surface.warnings.push_back(
            {keys::surface::fillHoles, say("{}, so the heights there are invented", where)});
        surface.assumptions.push_back(say("The heights that fill the cloud's holes are wanted."));
    }
    return surface;
}

Surface buildFromPoints(const Settings& job) {
    return underKey(keys::surface::file, [&] { return surfaceOfCloud(job); });
}

} // namespace

Cloud cloudOf(const Settings& job) {
    const auto unitOf = [&](const TextKey& key) {
        return findNamed(cloudUnits(), job.text(key))->millimetres;
    };
    CloudOptions options{.unit = unitOf(keys::surface::unit),
                         .heightUnit = unitOf(keys::surface::heightUnit)};
    if (job.has(keys::surface::spacing)) {
        const double spacing = job.number(keys::surface::spacing);
        options.spacing = Vec2(spacing, job.numberOr(keys::surface::spacingY, spacing));
    } else if (job.has(keys::surface::spacingY)) {
        throw InputError(keys::surface::spacing, say("a matrix needs its spacing along X too"));
    }

    Cloud cloud = loadCloud(job.path(keys::surface::file), options);
    const Vec2 centre = job.vec2(keys::surface::center);
    for (Vec3& point : cloud.points) {
        point.head<2>() -= centre;
    }
    return cloud;
}

SurfaceKind cloudSurface() {
    using P = Parameter;
    Schema parameters{
        P::file(keys::surface::file, phrase("File"),
                phrase("A table of x, y and z, a matrix of heights, or a Zemax grid sag.")),
        P::choice(keys::surface::unit, phrase("Unit"), choicesOf(cloudUnits()),
                  phrase("The unit of the file's numbers. If neither names one, they are in mm.")),
        P::choice(keys::surface::heightUnit, phrase("Unit of heights"), choicesOf(cloudUnits()),
                  phrase("The unit of z, where it is not that of x and y.")),
        P::length(keys::surface::spacing, phrase("Matrix spacing"), 1e-5, 1000,
                  phrase("Reads the file as a matrix of heights that lie this far apart, with its "
                         "first row at +Y and its middle at the origin.")),
        P::length(keys::surface::spacingY, phrase("Spacing along Y"), 1e-5, 1000,
                  phrase("Between a matrix's rows, where that differs.")),
        P::length(keys::surface::center, phrase("Centre"), -1e5, 1e5,
                  phrase("The x and y of the file that are put on the spindle."))
            .byDefault(Numbers{0, 0}),
        P::flag(keys::surface::fillHoles, phrase("Fill holes"),
                phrase("Invent smooth heights where the aperture has no points."))};
    append(parameters, fitParameters());

    Parameter baseRadius = radiusParameter().byDefault(0.0);
    baseRadius.label = phrase("Grid's base radius");
    baseRadius.help = phrase("Of the conic that a Zemax grid sag adds to: positive is concave, and "
                             "0 is flat.");
    append(parameters, {baseRadius, conicParameter().byDefault(0.0)});
    return {.name = "points",
            .label = phrase("Point cloud"),
            .parameters = parameters,
            .build = buildFromPoints};
}

} // namespace facetcam
