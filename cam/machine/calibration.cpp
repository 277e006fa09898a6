#include "cam/machine/calibration.h"

#include "core/base/message.h"
#include "core/geometry/polygon.h"

namespace facetcam {

NumberTable loadProbedPoints(const std::string& path) {
    return loadTable(path, {{{"angle", "a", "b", "c"}, Dimension::Angle},
                            {{"x"}, Dimension::Length},
                            {{"y"}, Dimension::Length},
                            {{"z"}, Dimension::Length}});
}

AxisFit fitRotary(const Machine& machine, char letter, const NumberTable& points) {
    const int index = machine.axisOf(letter);
    if (index < 3) {
        throw InputError(say("this machine has no rotary {}", letter));
    }
    const auto count = static_cast<double>(points.size());
    Polygon onCircle;
    Polygon probed;
    for (const auto& row : points) {
        onCircle.emplace_back(degrees(row[0]).cos(), degrees(row[0]).sin(), 0);
        probed.emplace_back(row[1], row[2], row[3]);
    }
    const Vec3 circleMean = meanOf(onCircle);
    const Vec3 probedMean = meanOf(probed);
    Eigen::Matrix2d spread = Eigen::Matrix2d::Zero();
    Eigen::Matrix<double, 3, 2> product = Eigen::Matrix<double, 3, 2>::Zero();
    for (std::size_t i = 0; i < points.size(); ++i) {
        const Vec2 offset = (onCircle[i] - circleMean).head<2>();
        spread += offset * offset.transpose();
        product += (probed[i] - probedMean) * offset.transpose();
    }
    const double leastSpread =
        (spread.trace() - std::hypot(spread(0, 0) - spread(1, 1), 2 * spread(0, 1))) / 2;
    if (points.size() < 3 || leastSpread < 1e-4) {
        throw InputError(say("these angles cannot fix the axis; probe at least three that lie well "
                             "apart, over 45° or more"));
    }
    const Eigen::Matrix2d square = product.transpose() * product;
    if (square.determinant() <= 1e-12 * square.trace() * square.trace()) {
        throw InputError(
            say("the points lie on the axis or on one line; probe a target well off the axis"));
    }

    // The least-squares fit of a unit circle, at the known angles, turned, scaled and moved
    // (Procrustes).
    const double rootOfDeterminant = std::sqrt(square.determinant());
    const Eigen::Matrix2d root = (square + rootOfDeterminant * Eigen::Matrix2d::Identity()) /
                                 std::sqrt(square.trace() + 2 * rootOfDeterminant);
    const Eigen::Matrix<double, 3, 2> plane = product * root.inverse();
    AxisFit fit{.direction = plane.col(0).cross(plane.col(1)),
                .radius = root.trace() / spread.trace()};
    const Vec3 centre = probedMean - fit.radius * plane * circleMean.head<2>();
    const Axis& axis = machine.axes[index];
    fit.point = centre + fit.direction * fit.direction.dot(axis.point - centre);
    double squares = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double residual =
            (centre + fit.radius * plane * onCircle[i].head<2>() - probed[i]).norm();
        fit.residuals.emplace_back(points[i][0], residual);
        squares += residual * residual;
        fit.worst = std::max(fit.worst, residual);
    }
    fit.rms = std::sqrt(squares / count);
    constexpr double unknowns = 7;
    constexpr double bestProbe = 10 * nanometre;
    fit.uncertainty =
        Angle::fromRadians(std::max(std::sqrt(squares / (3 * count - unknowns)), bestProbe) /
                           fit.radius / std::sqrt(leastSpread));
    if (fit.uncertainty.radians() > 1e-3) {
        throw InputError(say("these points fix the direction only to {:.2f} mrad, with residuals "
                             "up to {}; look for a "
                             "wrong point, or probe further from the axis and over a wider angle",
                             1000 * fit.uncertainty.radians(), lengthText(fit.worst)));
    }
    if (const Angle change = angleBetween(fit.direction, axis.direction); change > degrees(5)) {
        throw InputError(say("the fitted direction is {:.1f}° from the machine file's; check the "
                             "axis and the sign of the angles",
                             change.degrees()));
    }
    return fit;
}

Settings withFittedRotary(const Machine& machine, char letter, const AxisFit& fit) {
    const auto rounded = [](const Vec3& v, double scale) {
        return Numbers{std::round(v.x() * scale) / scale, std::round(v.y() * scale) / scale,
                       std::round(v.z() * scale) / scale};
    };
    Settings settings = machine.settings;
    const AxisKeys& table = keysOfAxis(machine, machine.axisOf(letter));
    settings.set(table.direction, rounded(fit.direction, 1e12));
    settings.set(table.point, rounded(fit.point, 1e9));
    return settings;
}

Rows fitSummary(const AxisFit& fit) {
    Rows rows{{say("Direction"), fmt::format("{:.8f}", fmt::join(fit.direction, ", "))},
              {say("Pivot"), fmt::format("{:.6f} mm", fmt::join(fit.point, ", "))},
              {say("Uncertainty"), fmt::format("{:.4f} mrad", 1000 * fit.uncertainty.radians())},
              {say("RMS residual"), lengthText(fit.rms)}};
    for (const Vec2& residual : fit.residuals) {
        rows.emplace_back("  " + say("at {}°", numberText(residual[0])), lengthText(residual[1]));
    }
    return rows;
}

std::vector<Problem> fitWarnings(const AxisFit& fit) {
    constexpr double worstProbe = 10 * micrometre;
    if (fit.rms <= worstProbe) {
        return {};
    }
    return {
        {"",
         say("the points lie {} RMS off their circle; check their unit, and look for a wrong point",
             lengthText(fit.rms))}};
}

} // namespace facetcam
