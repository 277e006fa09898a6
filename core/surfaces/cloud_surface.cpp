// A turned surface from a point cloud: refused where the points cannot carry the aperture, and else
// fitted as finely as they allow.
#include "core/surfaces/cloud_surface.h"

#include "core/settings/tolerance_key.h"
#include "core/surfaces/cloud_holes.h"
#include "core/surfaces/conic_parameters.h"
#include "core/surfaces/surface_fit.h"

#include <unordered_set>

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

/// Were the points a square grid over their bounds.
double meanSpacingOf(const std::vector<Vec3>& points) {
    return std::sqrt(boundsOf(points).sizes().head<2>().prod() /
                     static_cast<double>(points.size()));
}

/// A spline happily invents a surface where there are no points, so the rim must have some near it.
void checkCoverage(const std::vector<Vec3>& points, double radius) {
    const double spacing = meanSpacingOf(points);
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

struct FitChoice {
    int spans;
    int stiffOrder = 3;
};

/// Too few lines of points cannot settle a higher order, and then get the lowest.
Surface fitWithin(double radius, const std::vector<Vec3>& points, const FitChoice& choice) {
    Surface surface;
    try {
        surface = fittedTo(points, choice.spans, choice.stiffOrder);
    } catch (const InputError&) {
        surface = fittedTo(points, choice.spans);
    }
    surface.radius = radius;
    measureMisfit(surface, points);
    return surface;
}

/// A fit that is fine enough meets every point, and may still sag or swing between them. A second
/// one with more knots, and a stiffness of a higher order, shows that. Its distance counts as
/// misfit.
void addDoubtBetweenPoints(Surface& surface, const std::vector<Vec3>& points,
                           const FitChoice& first) {
    const Surface second = fitWithin(surface.radius, points,
                                     {.spans = first.spans + 1 + std::min(first.spans / 3, 20),
                                      .stiffOrder = first.stiffOrder + 1});
    double apart = 0;
    for (const Vec3& point : samplesOf(surface, std::max(first.spans, 40))) {
        apart = std::max(apart, std::abs(second.height(point.x(), point.y()) - point.z()));
    }
    surface.misfit = surface.misfit.cwiseMax(apart);
}

/// The aperture's points, with a margin for the tool's run-out.
std::vector<Vec3> pointsNear(std::vector<Vec3> points, double radius) {
    const double spacing = meanSpacingOf(points);
    const double reach = 1.05 * radius + 3 * spacing;
    std::erase_if(points,
                  [&](const Vec3& point) { return point.head<2>().cwiseAbs().maxCoeff() > reach; });
    return points;
}

/// How many different X, or Y, the points have, whichever is fewer: a scan's count of lines.
int linesOfPoints(const std::vector<Vec3>& points) {
    std::size_t fewest = points.size();
    for (const int axis : {0, 1}) {
        std::unordered_set<long long> places;
        for (const Vec3& point : points) {
            places.insert(std::llround(point[axis] / micrometre));
        }
        fewest = std::min(fewest, places.size());
    }
    return static_cast<int>(fewest);
}

/// `density` is the spans for each point along a side of the cloud, were it a square grid.
int spansFor(const std::vector<Vec3>& points, double density, double most) {
    return static_cast<int>(std::clamp(density * std::sqrt(points.size()), 1.0, most));
}

/// The densities, the caps and the gain that is asked of a finer fit are ours.
Surface fitPointCloud(const Settings& job, const std::vector<Vec3>& points, const CloudGaps& gaps) {
    const double radius = apertureRadius(job);
    const auto fit = [&](const std::vector<Vec3>& some, const FitChoice& choice) {
        Surface surface = fitWithin(radius, some, choice);
        // Across a hole there is nothing to compare, and points that crowd a span leave no room.
        const double span = surface.detail / 2;
        if (!gaps.hole && gaps.widest > span / 3) {
            addDoubtBetweenPoints(surface, some, choice);
        }
        return surface;
    };

    if (job.has(keys::surface::spans)) {
        return fit(points, {job.integer(keys::surface::spans)});
    }
    Surface best = fit(points, {spansFor(points, 0.6, 120)});
    const double accepted = job.numberOr(keys::surface::acceptResidual, 0);
    if (fitsWell(best, job) || best.misfit.maxCoeff() <= accepted) {
        return best;
    }

    // More spans soon catch detail that was missed, but follow noise only slowly.
    const std::vector<Vec3> near = pointsNear(points, radius);
    const auto gains = [&](const FitChoice& choice, double atMost) {
        Surface finer = fit(near, choice);
        const bool isBetter =
            finer.misfit.maxCoeff() < std::min(atMost, 0.7 * best.misfit.maxCoeff());
        if (isBetter) {
            best = std::move(finer);
        }
        return isBetter;
    };
    constexpr int mostInFinerFit = 170;
    const int spans = spansFor(near, 0.75, mostInFinerFit);
    const bool isHopeless = !gains({spans}, infinity) && spans == mostInFinerFit;

    // A span for each point meets noise too, so that is kept for when it brings the proof in reach.
    const double tolerance = job.number(keys::process::tolerance);
    if (!isHopeless && best.misfit.maxCoeff() > tolerance / 2) {
        gains(
            {.spans = std::min(spansFor(near, 1, mostSpans), linesOfPoints(near)), .stiffOrder = 4},
            tolerance);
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
        surface.height = [grid = surface.height, radius, centre = job.vec2(keys::surface::center),
                          conic = job.number(keys::surface::conic)](double x, double y) {
            return grid(x, y) + conicSag((Vec2(x, y) + centre).squaredNorm(), radius, conic);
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

    const CloudGaps gaps = gapsAmong(cloud.points, radius);
    const std::optional<CloudHole>& hole = gaps.hole;
    const std::string where =
        hole ? say("no point lies within {} of X {:.3f}, Y {:.3f}", lengthText(hole->radius),
                   hole->centre.x(), hole->centre.y())
             : "";
    if (hole && !job.flag(keys::surface::fillHoles)) {
        throw InputError(keys::surface::fillHoles,
                         say("{}; give points there, or allow holes to be filled", where));
    }

    Surface surface = fitPointCloud(job, cloud.points, gaps);
    surface.figures = {{"fit_error_nm", phrase("Fit error, estimated"),
                        surface.misfit.maxCoeff() / nanometre, "nm"}};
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
