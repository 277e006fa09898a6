#include "core/surfaces/sag.h"

#include "core/base/text.h"

#include <Eigen/Eigenvalues>
#include <Eigen/QR>

namespace facetcam {
namespace {

/// By the quadratic that fits best within `radius`.
const char* shapeWithin(Surface surface, double radius) {
    constexpr int rings = 24;
    surface.radius = radius;
    const std::vector<Vec3> points = samplesOf(surface, rings);
    Eigen::MatrixXd terms(points.size(), 6);
    Eigen::VectorXd heights(points.size());
    for (int i = 0; i < heights.size(); ++i) {
        const Vec2 at = points[i].head<2>() / radius;
        terms.row(i) << 1, at.x(), at.y(), at.x() * at.x(), 2 * at.x() * at.y(), at.y() * at.y();
        heights[i] = points[i].z();
    }

    const auto fitOf = [&](const Eigen::MatrixXd& columns) -> Eigen::VectorXd {
        return columns.householderQr().solve(heights);
    };
    const Eigen::VectorXd quadratic = fitOf(terms);
    const Eigen::VectorXd offPlane = heights - terms.leftCols(3) * fitOf(terms.leftCols(3));
    if (offPlane.cwiseAbs().maxCoeff() < nanometre) {
        return phrase("flat");
    }
    // Ours: a curve has a name if it explains half of what a plane leaves.
    if ((heights - terms * quadratic).squaredNorm() > offPlane.squaredNorm() / 2) {
        return phrase("neither convex nor concave");
    }

    Eigen::Matrix2d bending;
    bending << quadratic[3], quadratic[4], quadratic[4], quadratic[5];
    const Vec2 rises = Eigen::SelfAdjointEigenSolver<Eigen::Matrix2d>(bending).eigenvalues();
    // A cylinder's straight direction must not make it a saddle.
    const double straight = 0.01 * rises.cwiseAbs().maxCoeff();
    if (rises[0] < -straight && rises[1] > straight) {
        return phrase("saddle");
    }
    return rises.sum() > 0 ? phrase("concave") : phrase("convex");
}

/// 1, 2 or 5 times a power of ten.
double roundSagStep(double radius) {
    constexpr double fewestSteps = 5;
    const double decade = std::pow(10, std::floor(std::log10(radius / fewestSteps)));
    for (const double factor : {5.0, 2.0}) {
        if (factor * decade * fewestSteps <= radius) {
            return factor * decade;
        }
    }
    return decade;
}

} // namespace

std::vector<Figure> shapeFigures(const Surface& surface) {
    const char* const whole = shapeWithin(surface, surface.radius);
    std::vector<Figure> figures{{.key = "shape", .label = phrase("Shape"), .word = whole}};

    // The middle of a fitted surface shows its noise, and not its design.
    const std::string middle = shapeWithin(surface, std::min(surface.radius, surface.detail) / 8);
    const bool isCurved = middle == "convex" || middle == "concave";
    if (!surface.residual && isCurved && middle != whole) {
        figures.push_back(
            {.key = "centre_shape", .label = phrase("Shape at the centre"), .word = middle});
    }
    return figures;
}

std::vector<SagRow> sagTable(const Surface& surface, std::optional<double> step) {
    constexpr int mostRows = 100000;
    const double between = step ? *step : roundSagStep(surface.radius);
    if (!(between * mostRows >= surface.radius)) {
        throw InputError(say("a sag table may have at most {} rows; use a longer step", mostRows));
    }

    const double centre = surface.height(0, 0);
    const auto rowAt = [&](double r) {
        return SagRow{.radius = r,
                      .sags = {surface.height(r, 0) - centre, surface.height(0, r) - centre,
                               surface.height(-r, 0) - centre, surface.height(0, -r) - centre}};
    };

    std::vector<SagRow> table;
    for (int i = 0; i * between < surface.radius - nanometre; ++i) {
        table.push_back(rowAt(i * between));
    }
    table.push_back(rowAt(surface.radius));
    return table;
}

Rows sagRows(const std::vector<SagRow>& table) {
    const auto agree = [&](std::size_t first, std::size_t second) {
        return std::ranges::all_of(table, [&](const SagRow& row) {
            return std::abs(row.sags[first] - row.sags[second]) < nanometre / 2;
        });
    };

    Rows rows;
    std::array<bool, sagDirections.size()> isListed{};
    for (std::size_t way = 0; way < isListed.size(); ++way) {
        if (isListed[way]) {
            continue;
        }
        std::vector<const char*> alike;
        for (std::size_t other = way; other < isListed.size(); ++other) {
            if (!isListed[other] && agree(way, other)) {
                isListed[other] = true;
                alike.push_back(sagDirections[other]);
            }
        }

        rows.emplace_back(say("Sag toward"), commaList(alike));
        for (const SagRow& row : table) {
            // Adding zero clears a negative zero.
            const double rounded = std::round(row.sags[way] / nanometre) * nanometre + 0.0;
            rows.emplace_back("  " + say("at {} mm", fmt::format("{:.6g}", row.radius)),
                              fmt::format("{:9.6f} mm", rounded));
        }
    }
    return rows;
}

} // namespace facetcam
