#include "cam/machine/calibration.h"

#include "core/base/message.h"
#include "core/geometry/polygon.h"

namespace facetcam {
namespace {

/// Throws InputError for a fit that is too loose to use, or too far from the machine file's axis.
void checkAxisFit(const AxisFit& fit, const Axis& axis) {
    constexpr double loosestRadians = 1e-3;
    if (fit.uncertainty.radians() > loosestRadians) {
        throw InputError(
            say("these points fix the direction only to {:.2f} mrad, with residuals up to {}; look "
                "for a wrong point, or probe further from the axis and over a wider angle",
                1000 * fit.uncertainty.radians(), lengthText(fit.worst)));
    }

    // Ours: more than this is a slip, and no error of the machine's build.
    const Angle largestChange = degrees(5);
    if (const Angle change = angleBetween(fit.direction, axis.direction); change > largestChange) {
        throw InputError(say("the fitted direction is {:.1f}° from the machine file's; check the "
                             "axis and the sign of the angles",
                             change.degrees()));
    }
}

} // namespace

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

    // The covariances, but for a factor: of the circle with itself, and of the points with it.
    const Vec3 circleMean = meanOf(onCircle);
    const Vec3 probedMean = meanOf(probed);
    Eigen::Matrix2d spread = Eigen::Matrix2d::Zero();
    Eigen::Matrix<double, 3, 2> product = Eigen::Matrix<double, 3, 2>::Zero();
    for (std::size_t i = 0; i < points.size(); ++i) {
        const Vec2 offset = (onCircle[i] - circleMean).head<2>();
        spread += offset * offset.transpose();
        product += (probed[i] - probedMean) * offset.transpose();
    }

    // The smaller eigenvalue, which vanishes as the arc shrinks to a line.
    const double eigenvalueGap = std::hypot(spread(0, 0) - spread(1, 1), 2 * spread(0, 1));
    const double leastSpread = (spread.trace() - eigenvalueGap) / 2;
    constexpr double neededSpread = 1e-4;
    if (points.size() < 3 || leastSpread < neededSpread) {
        throw InputError(say("these angles cannot fix the axis; probe at least three that lie well "
                             "apart, over 45° or more"));
    }

    const Eigen::Matrix2d square = product.transpose() * product;
    constexpr double singularShare = 1e-12;
    if (square.determinant() <= singularShare * square.trace() * square.trace()) {
        throw InputError(
            say("the points lie on the axis or on one line; probe a target well off the axis"));
    }

    // The circle's plane is the orthonormal factor in the polar decomposition of the product. The
    // other factor is the square root of a 2 by 2 matrix, which has a closed form.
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

    // Three for the circle's turn, three for its centre and one for its radius.
    constexpr double unknowns = 7;
    // Ours: points that happen to fit exactly are still no better than this.
    constexpr double bestProbe = 10 * nanometre;
    const double scatter = std::max(std::sqrt(squares / (3 * count - unknowns)), bestProbe);
    fit.uncertainty = Angle::fromRadians(scatter / fit.radius / std::sqrt(leastSpread));

    checkAxisFit(fit, axis);
    return fit;
}

Settings withFittedRotary(const Machine& machine, char letter, const AxisFit& fit) {
    const auto rounded = [](const Vec3& v, double scale) {
        return Numbers{std::round(v.x() * scale) / scale, std::round(v.y() * scale) / scale,
                       std::round(v.z() * scale) / scale};
    };

    // Twelve and nine decimals keep the file legible, and lose far less than a nanometre.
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
