// Surfaces in closed form. Sag is the optician's word for a surface's height above its vertex.

#include "core/base/message.h"
#include "core/surfaces/surface_keys.h"
#include "core/surfaces/zernike.h"

namespace facetcam {
namespace {

Parameter radiusParameter() {
    return Parameter::length(
        keys::surface::radius, phrase("Radius"), -1e7, 1e7,
        phrase("The radius of curvature at the vertex: positive is concave, and 0 is flat."));
}

Parameter conicParameter() {
    return Parameter::quantity(keys::surface::conic, phrase("Conic constant"), Dimension::None,
                               -1000, 1000, phrase("0 for a sphere, -1 for a paraboloid."));
}

/// A conic, or an even asphere: a conic plus even powers of the distance from its axis.
Surface buildConic(const Settings& job) {
    constexpr int highestPower = 40;
    std::vector<Numbers> terms;
    if (job.has(keys::surface::terms)) {
        terms = job.rows(keys::surface::terms);
    }
    for (const Numbers& term : terms) {
        const double power = term[0];
        if (power < 2 || power > highestPower || std::fmod(power, 2) != 0) {
            throw InputError(keys::surface::terms,
                             say("an asphere's powers must be even, from 2 to 40"));
        }
    }

    const auto sag = [terms, radius = job.number(keys::surface::radius),
                      conic = job.number(keys::surface::conic)](double squared) {
        double z = conicSag(squared, radius, conic);
        for (const Numbers& term : terms) {
            z += term[1] * std::pow(squared, term[0] / 2);
        }
        return z;
    };

    // An off-axis part is moved so that its aperture's centre lies on the spindle, at Z = 0.
    const double off = job.number(keys::surface::offAxis);
    return {[sag, off, centre = sag(off * off)](double x, double y) {
        return sag((x + off) * (x + off) + y * y) - centre;
    }};
}

/// One conic section along X and another along Y.
Surface buildBiconic(const Settings& job) {
    const Vec2 curvature = job.vec2(keys::surface::radiusXY).unaryExpr([](double radius) {
        return radius == 0 ? 0 : 1 / radius;
    });
    const Vec2 shape = (job.vec2(keys::surface::conicXY).array() + 1) * curvature.array().square();
    return {[curvature, shape](double x, double y) {
        const Vec2 squares(x * x, y * y);
        return curvature.dot(squares) / (1 + std::sqrt(1 - shape.dot(squares)));
    }};
}

Surface buildZernike(const Settings& job) {
    std::vector<ZernikeTerm> terms;
    constexpr int highestOrder = 60;
    int order = 1;
    for (const Numbers& row : job.rows(keys::surface::terms)) {
        const ZernikeTerm term{
            .n = static_cast<int>(row[0]), .m = static_cast<int>(row[1]), .coefficient = row[2]};
        const bool whole = term.n == row[0] && term.m == row[1];
        if (!whole || term.n > highestOrder || std::abs(term.m) > term.n ||
            (term.n - term.m) % 2 != 0) {
            throw InputError(keys::surface::terms,
                             say("there is no Zernike term n = {}, m = {}; n runs to 60, and m "
                                 "from -n to n in steps of 2",
                                 row[0], row[1]));
        }
        terms.push_back(term);
        order = std::max(order, term.n);
    }

    const double unit = apertureRadius(job);
    const double radius = job.number(keys::surface::radius);
    const double conic = job.number(keys::surface::conic);
    const auto height = [terms, unit, radius, conic](double x, double y) {
        double z = conicSag(x * x + y * y, radius, conic);
        for (const ZernikeTerm& term : terms) {
            z += term.coefficient * term.shape(x / unit, y / unit);
        }
        return z;
    };

    // A term of order n has up to n zeros across the aperture.
    return {.height = height, .detail = 2 * unit / order};
}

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

std::vector<SurfaceKind> analyticSurfaces() {
    using P = Parameter;
    const Schema conic{radiusParameter().needed(30.0), conicParameter().byDefault(0.0),
                       P::length(keys::surface::offAxis, phrase("Off axis"), -5000, 5000,
                                 phrase("How far along X the aperture's centre lies from the "
                                        "surface's axis. That centre is put on the spindle."))
                           .byDefault(0.0)};
    const Schema base{radiusParameter().byDefault(0.0), conicParameter().byDefault(0.0)};
    const Schema biconic{radiusParameter().needed(Numbers{30, 40}),
                         conicParameter().byDefault(Numbers{0, 0})};

    Schema asphere = conic;
    asphere.push_back(
        P::quantity(keys::surface::terms, phrase("Terms"), Dimension::None, -1e6, 1e6,
                    phrase("Rows of an even power of the radius in mm, and its coefficient."))
            .byDefault(Numbers{})
            .rowsOf(2));

    Schema zernike = base;
    zernike.push_back(
        P::quantity(keys::surface::terms, phrase("Terms"), Dimension::None, -1000, 1000,
                    phrase("Rows of n, m and a coefficient in mm, as in ANSI Z80.28: orthonormal "
                           "over the aperture, with sines for negative m."))
            .needed(Numbers{2, 2, 0.01})
            .rowsOf(3));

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
    Schema lensArray = base;
    append(lensArray, lenslets);

    return {
        {"conic", phrase("Conic"), conic, buildConic},
        {"asphere", phrase("Even asphere"), asphere, buildConic},
        {"biconic", phrase("Biconic"), biconic, buildBiconic},
        {"zernike", phrase("Zernike terms"), zernike, buildZernike},
        {"lens-array", phrase("Lens array"), lensArray, buildLensArray},
    };
}

} // namespace facetcam
