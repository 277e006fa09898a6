#include "core/surfaces/tilt.h"

#include <boost/math/tools/minima.hpp>

#include <utility>

namespace facetcam {

Surface tilted(const Surface& surface, Angle towardX, Angle towardY) {
    Surface result = surface;
    const Mat3 toOwn =
        (rotation(Vec3::UnitX(), -towardY) * rotation(Vec3::UnitY(), towardX)).transpose();
    result.height = [own = surface.height, toOwn, pivot = surface.height(0, 0)](double x,
                                                                                double y) {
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
            const double next =
                z - missed * (z - before) / (missed - std::exchange(missedBefore, missed));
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
            ranges[ring - 1].extend(
                Eigen::Matrix<double, 1, 1>(surface.height(ring * step.x(), ring * step.y())));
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
        slope += way * surface.height(surface.radius * way.x(), surface.radius * way.y()) * 2 /
                 sectors / surface.radius;
    }
    const double reach =
        1e-4 + 2 *
                   strokeOf(tilted(surface, Angle::fromRadians(std::atan(slope.x())),
                                   Angle::fromRadians(std::atan(slope.y()))),
                            6, sectors) /
                   surface.radius;
    const auto least = [&](double about, const auto& cost) {
        return boost::math::tools::brent_find_minima(cost, std::atan(about) - reach,
                                                     std::atan(about) + reach, 22);
    };
    const auto bestAcross = [&](double x) {
        return least(slope.y(), [&](double y) {
            return strokeOf(tilted(surface, Angle::fromRadians(x), Angle::fromRadians(y)), 6,
                            sectors);
        });
    };
    const double x = least(slope.x(), [&](double trial) { return bestAcross(trial).second; }).first;
    // No one can set a part to less than this, and a symmetric surface should come out level.
    const auto settable = [](double radians) {
        return Angle::fromRadians(std::round(radians * 1e6) / 1e6 + 0.0);
    };
    return {settable(x), settable(bestAcross(x).first)};
}

} // namespace facetcam
