#include "core/surfaces/surface_fit.h"

#include "core/settings/tolerance_key.h"
#include "core/surfaces/bspline.h"
#include "core/surfaces/surface_keys.h"

namespace facetcam {

Schema fitParameters() {
    return {
        Parameter::integer(
            keys::surface::spans, phrase("Spline spans"), 1, mostSpans,
            phrase("Spans of the fitted bicubic B-spline along each axis. Chosen to suit if left "
                   "out.")),
        Parameter::fineLength(
            keys::surface::acceptResidual, phrase("Accepted residual"), 0, 1,
            phrase("A fit that lies this close to its file is taken as the "
                   "design. Any other's residual counts against the tolerance."))};
}

Surface fittedTo(const std::vector<Vec3>& points, int spans, int stiffOrder) {
    const auto spline = std::make_shared<const BSpline>(points, spans, stiffOrder);
    return {.height = [spline](double x, double y) { return spline->height(x, y); },
            .detail = 2 * spline->step().minCoeff(),
            .residual = spline->residual()};
}

void measureMisfit(Surface& surface, const std::vector<Vec3>& points) {
    // The normal comes from differences over this step.
    constexpr double step = 0.1 * micrometre;
    auto misses = std::make_shared<std::vector<Vec3>>();
    double sumOfSquares = 0;
    double largest = 0;
    for (const Vec3& point : points) {
        if (point.head<2>().norm() > surface.radius + nanometre) {
            continue;
        }

        const double height = surface.height(point.x(), point.y());
        const double miss = point.z() - height;
        misses->emplace_back(point.x(), point.y(), miss);
        sumOfSquares += miss * miss;
        largest = std::max(largest, std::abs(miss));

        const Vec3 normal(height - surface.height(point.x() + step, point.y()),
                          height - surface.height(point.x(), point.y() + step), step);
        const double above = miss * normal.normalized().z();
        surface.misfit = surface.misfit.cwiseMax(Vec2(-above, above));
    }

    if (!misses->empty()) {
        surface.residual = {std::sqrt(sumOfSquares / static_cast<double>(misses->size())), largest};
    }
    surface.misses = misses;
}

bool fitsWell(const Surface& surface, const Settings& job) {
    return surface.misfit.maxCoeff() <= job.number(keys::process::tolerance) / 4;
}

void judgeMisfit(Surface& surface, const Settings& job) {
    const double misfit = surface.misfit.maxCoeff();
    const double accepted = job.numberOr(keys::surface::acceptResidual, 0);
    if (misfit > 0 && misfit <= accepted) {
        surface.assumptions.push_back(
            say("The fitted surface is the design, though it lies up to {} from its file.",
                lengthText(misfit)));
        surface.misfit.setZero();
    } else if (misfit > job.number(keys::process::tolerance)) {
        surface.warnings.push_back(
            {keys::surface::acceptResidual,
             say("the fit may lie {} from the file's surface, so no program can be proved to the "
                 "tolerance; look at the residual's map, then give better data or accept it here",
                 lengthText(misfit))});
    }
}

} // namespace facetcam
