#include "surfaces/surface.h"

#include "base/message.h"
#include "surfaces/roller.h"

#include <boost/math/tools/minima.hpp>

namespace facetcam {

const std::vector<SurfaceKind>& surfaceKinds() {
    static const std::vector<SurfaceKind> table = [] {
        std::vector<SurfaceKind> kinds = analyticSurfaces();
        kinds.push_back(formulaSurface());
        for (const SurfaceKind& kind : fittedSurfaces()) {
            kinds.push_back(kind);
        }
        return kinds;
    }();
    return table;
}

bool isTurning(const Settings& job) {
    return job.text("kind") == "turning";
}

bool isRoller(const Settings& job) {
    return isTurning(job) && job.text("surface.kind") == "roller-lenses";
}

Schema turnedPartParameters() {
    using P = Parameter;
    std::vector<Choice> kinds = choicesOf(surfaceKinds());
    kinds.push_back({"roller-lenses", phrase("Lenses on a roller")});
    Schema schema{
        P::choice("stock.shape", phrase("Shape"), {{"disc", phrase("Disc")}, {"roller", phrase("Roller")}},
                  phrase("A disc is cut on its face, and a roller round its side.")),
        P::length("stock.diameter", phrase("Diameter"), 0.01, 2000, phrase("The blank's diameter.")).needed(10.0),
        P::length("stock.thickness", phrase("Thickness"), 0.01, 2000, phrase("From the blank's face to its back."))
            .needed(5.0)
            .when("stock.shape", {"disc"}),
        P::length("stock.face", phrase("Face height"), -1000, 1000,
                  phrase("Where the blank's face stands along Z. At the surface's highest point if left out."))
            .when("stock.shape", {"disc"}),
        P::length("stock.length", phrase("Length"), 0.01, 5000,
                  phrase("The roller's length. The work origin is at its middle."))
            .needed(20.0)
            .when("stock.shape", {"roller"}),
        P::choice("surface.kind", phrase("Kind"), kinds, phrase("How the surface is given.")).needed("biconic"),
    };
    std::vector<std::string> faces;
    for (const SurfaceKind& kind : surfaceKinds()) {
        faces.push_back(kind.name);
    }
    schema.push_back(P::length("surface.aperture", phrase("Aperture"), 0.01, 2000,
                               phrase("The diameter of the optical surface. The blank's if left out."))
                         .when("surface.kind", faces));
    for (const SurfaceKind& kind : surfaceKinds()) {
        appendFor(schema, kind.parameters, "surface.kind", kind.name);
    }
    appendFor(schema, rollerParameters(), "surface.kind", "roller-lenses");
    return schema;
}

std::vector<Vec3> samplesOf(const Surface& surface, int rings) {
    std::vector<Vec3> points;
    for (int ring = 0; ring <= rings; ++ring) {
        const int count = std::max(1, 8 * ring);
        for (int i = 0; i < count; ++i) {
            const Angle azimuth = degrees(360.0 * i / count);
            const Vec2 at = Vec2(azimuth.cos(), azimuth.sin()) * surface.radius * ring / rings;
            points.emplace_back(at.x(), at.y(), surface.height(at.x(), at.y()));
        }
    }
    return points;
}

Surface buildSurface(const Settings& job) {
    const double diameter = job.numberOr("surface.aperture", job.number("stock.diameter"));
    if (diameter > job.number("stock.diameter") + nanometre) {
        throw InputError("surface.aperture",
                         say("the aperture is wider than the blank; make it smaller, or use a larger blank"));
    }
    Surface surface = findNamed(surfaceKinds(), job.text("surface.kind"))->build(job);
    surface.radius = diameter / 2;
    if (surface.detail == 0) {
        surface.detail = diameter;
    }
    for (const Vec3& point : samplesOf(surface, 40)) {
        if (!(std::abs(point.z()) < 1e4)) {
            throw InputError(
                "surface.aperture",
                say("the surface has no height at X {:.3f}, Y {:.3f}; make the aperture smaller, or check its values",
                    point.x(), point.y()));
        }
    }
    return surface;
}

Surface tilted(const Surface& surface, Angle towardX, Angle towardY) {
    Surface result = surface;
    const Mat3 toOwn = (rotation(Vec3::UnitX(), -towardY) * rotation(Vec3::UnitY(), towardX)).transpose();
    result.height = [own = surface.height, toOwn, pivot = surface.height(0, 0)](double x, double y) {
        // The secant method, along the new Z.
        const auto miss = [&](double z) {
            const Vec3 point = toOwn * Vec3(x, y, z);
            return own(point.x(), point.y()) - pivot - point.z();
        };
        double before = 0;
        double missedBefore = miss(before);
        double z = missedBefore * toOwn(2, 2);
        for (int round = 0; round < 20 && std::abs(z - before) > 1e-10; ++round) {
            const double missed = miss(z);
            if (missed == missedBefore) {
                break;
            }
            const double next = z - missed * (z - before) / (missed - std::exchange(missedBefore, missed));
            before = std::exchange(z, next);
        }
        return z + pivot;
    };
    return result;
}

double strokeOf(const Surface& surface, int rings, int sectors) {
    std::vector<Eigen::AlignedBox1d> ranges(rings);
    for (int sector = 0; sector < sectors; ++sector) {
        const Angle azimuth = degrees(360.0 * sector / sectors);
        const Vec2 step = Vec2(azimuth.cos(), azimuth.sin()) * surface.radius / rings;
        for (int ring = 1; ring <= rings; ++ring) {
            ranges[ring - 1].extend(Eigen::Matrix<double, 1, 1>(surface.height(ring * step.x(), ring * step.y())));
        }
    }
    double most = 0;
    for (const auto& range : ranges) {
        most = std::max(most, range.sizes()[0]);
    }
    return most;
}

std::pair<Angle, Angle> bestTilt(const Surface& surface) {
    // The search is about the rim's own lean.
    Vec2 slope = Vec2::Zero();
    constexpr int sectors = 180;
    for (int i = 0; i < sectors; ++i) {
        const Vec2 way(degrees(360.0 * i / sectors).cos(), degrees(360.0 * i / sectors).sin());
        slope +=
            way * surface.height(surface.radius * way.x(), surface.radius * way.y()) * 2 / sectors / surface.radius;
    }
    const double reach = 1e-4 + 2 *
                                    strokeOf(tilted(surface, Angle::fromRadians(std::atan(slope.x())),
                                                    Angle::fromRadians(std::atan(slope.y()))),
                                             6, sectors) /
                                    surface.radius;
    const auto least = [&](double about, const auto& cost) {
        return boost::math::tools::brent_find_minima(cost, std::atan(about) - reach, std::atan(about) + reach, 22);
    };
    const auto bestAcross = [&](double x) {
        return least(slope.y(), [&](double y) {
            return strokeOf(tilted(surface, Angle::fromRadians(x), Angle::fromRadians(y)), 6, sectors);
        });
    };
    const double x = least(slope.x(), [&](double trial) { return bestAcross(trial).second; }).first;
    // No one can set a part to less than this, and a symmetric surface should come out level.
    const auto settable = [](double radians) { return Angle::fromRadians(std::round(radians * 1e6) / 1e6 + 0.0); };
    return {settable(x), settable(bestAcross(x).first)};
}

} // namespace facetcam
