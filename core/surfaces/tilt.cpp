#include "core/surfaces/tilt.h"

#include <boost/math/tools/minima.hpp>

#include <utility>

namespace facetcam {

Surface tilted(const Surface& surface, Angle towardX, Angle towardY) {
    Surface result = surface;
    const Mat3 toOwn =
        (rotation(Vec3::UnitX(), -towardY) * rotation(Vec3::UnitY(), towardX)).transpose();
    const double pivot = surface.height(0, 0);

    result.height = [own = surface.height, toOwn, pivot](double x, double y) {
        // The secant method, along the new Z.
        const auto miss = [&](double z) {
            const Vec3 point = toOwn * Vec3(x, y, z);
            return own(point.x(), point.y()) - pivot - point.z();
        };

        // In mm, and far below the nanometre to which paths are held.
        constexpr double settled = 1e-10;
        constexpr int mostRounds = 20;
        double before = 0;
        double missedBefore = miss(before);
        double z = missedBefore * toOwn(2, 2);
        for (int round = 0; round < mostRounds && std::abs(z - before) > settled; ++round) {
            const double missed = miss(z);
            if (missed == missedBefore) {
                break;
            }
            const double next = z - missed * (z - before) / (missed - missedBefore);
            before = z;
            missedBefore = missed;
            z = next;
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
            const double height = surface.height(ring * step.x(), ring * step.y());
            ranges[ring - 1].extend(Eigen::Matrix<double, 1, 1>(height));
        }
    }

    double most = 0;
    for (const auto& range : ranges) {
        most = std::max(most, range.sizes()[0]);
    }
    return most;
}

std::pair<Angle, Angle> bestTilt(const Surface& surface) {
    // The search is about the rim's own lean: the first harmonic of its height.
    Vec2 slope = Vec2::Zero();
    constexpr int sectors = 180;
    for (int i = 0; i < sectors; ++i) {
        const Vec2 way(degrees(360.0 * i / sectors).cos(), degrees(360.0 * i / sectors).sin());
        const double rimHeight = surface.height(surface.radius * way.x(), surface.radius * way.y());
        slope += way * rimHeight * 2 / sectors / surface.radius;
    }

    // In radians. The search tries many tilts, so it looks at few rings.
    const auto strokeAt = [&](double x, double y) {
        constexpr int rings = 6;
        return strokeOf(tilted(surface, Angle::fromRadians(x), Angle::fromRadians(y)), rings,
                        sectors);
    };

    // Further off than this, the tilt alone would add more stroke at the rim than is left there.
    const double strokeLeft = strokeAt(std::atan(slope.x()), std::atan(slope.y()));
    constexpr double leastReach = 1e-4;
    const double reach = leastReach + 2 * strokeLeft / surface.radius;

    // Brent's method toward Y, inside Brent's method toward X. Each gives an angle and its stroke.
    const auto least = [&](double about, const auto& cost) {
        constexpr int bits = 22;
        return boost::math::tools::brent_find_minima(cost, std::atan(about) - reach,
                                                     std::atan(about) + reach, bits);
    };
    const auto bestAcross = [&](double x) {
        return least(slope.y(), [&](double y) { return strokeAt(x, y); });
    };
    const double x = least(slope.x(), [&](double trial) { return bestAcross(trial).second; }).first;

    // No one can set a part to under a microradian, and a symmetric surface should come out level.
    // Adding zero clears a negative zero.
    const auto settable = [](double radians) {
        return Angle::fromRadians(std::round(radians * 1e6) / 1e6 + 0.0);
    };
    return {settable(x), settable(bestAcross(x).first)};
}

} // namespace facetcam
