// Spherical lenslets on a conic base.

#include "core/surfaces/conic_parameters.h"
#include "core/surfaces/surface.h"

namespace facetcam {
namespace {

Surface buildLensArray(const Settings& job) {
    const double pitch = job.number(keys::surface::pitch);
    const double lens = job.number(keys::surface::lensRadius);
    const bool hexagonal = job.text(keys::surface::pattern) == "hexagonal";

    // Lenslets fill the surface when they reach the corners of their hexagon or square.
    const double fillingAperture = 2 * pitch / std::sqrt(hexagonal ? 3 : 2);
    const double rim = job.numberOr(keys::surface::lensAperture, fillingAperture) / 2;
    if (rim >= std::abs(lens)) {
        throw InputError(keys::surface::lensRadius,
                         say("a lenslet's radius must be more than half its aperture"));
    }

    // A hexagonal lattice is two rectangular ones.
    const Vec2 period(pitch, hexagonal ? pitch * std::numbers::sqrt3 : pitch);
    const double radius = job.number(keys::surface::radius);
    const double conic = job.number(keys::surface::conic);
    const double depth = conicSag(rim * rim, lens, 0);

    const auto height = [=](double x, double y) {
        const Vec2 site(std::nearbyint(x / period.x()), std::nearbyint(y / period.y()));
        const Vec2 offset = (Vec2(x, y) - period.cwiseProduct(site)).cwiseAbs();
        const double toSecondLattice = hexagonal ? (offset - period / 2).squaredNorm() : infinity;
        // Beyond the nearest lenslet's rim its sag is `depth`, which leaves the base alone.
        const double squared = std::min({offset.squaredNorm(), toSecondLattice, rim * rim});
        return conicSag(x * x + y * y, radius, conic) + conicSag(squared, lens, 0) - depth;
    };
    return {.height = height, .detail = std::min(pitch, 2 * rim) / 4};
}

} // namespace

SurfaceKind lensArraySurface() {
    using P = Parameter;
    const Schema lenslets{
        P::length(keys::surface::lensRadius, phrase("Lenslet radius"), -1e4, 1e4,
                  phrase("Each lenslet's radius of curvature: positive is concave. Its sag is "
                         "added to the base's."))
            .needed(8.0),
        P::length(keys::surface::pitch, phrase("Pitch"), 0.005, 1000,
                  phrase("The distance between neighbouring lenslets."))
            .needed(2.0),
        P::length(keys::surface::lensAperture, phrase("Lenslet aperture"), 0.005, 1000,
                  phrase("Each lenslet's diameter. If left out, they fill the surface.")),
        P::choice(keys::surface::pattern, phrase("Pattern"),
                  {{"square", phrase("Square")}, {"hexagonal", phrase("Hexagonal")}},
                  phrase("How the lenslets are packed.")),
    };
    return {.name = "lens-array",
            .label = phrase("Lens array"),
            .parameters = onConicBase(lenslets),
            .build = buildLensArray};
}

} // namespace facetcam
