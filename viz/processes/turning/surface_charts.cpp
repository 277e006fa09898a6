#include "viz/processes/turning/surface_charts.h"

#include "core/surfaces/sag.h"

#include <map>

namespace facetcam {

Chart sagChart(const Surface& surface) {
    Chart chart{.title = say("Shape: {}", shapeFigures(surface)[0].text()),
                .xLabel = say("From the axis, mm"),
                .yLabel = say("Sag, mm"),
                .series = {{.name = say("Along X")},
                           {.name = say("Along Y"), .style = Chart::Series::Style::Dashed}}};

    constexpr int steps = 200;
    const double centre = surface.height(0, 0);
    for (int i = -steps; i <= steps; ++i) {
        const double r = surface.radius * i / steps;
        chart.series[0].points.emplace_back(r, surface.height(r, 0) - centre);
        chart.series[1].points.emplace_back(r, surface.height(0, r) - centre);
    }
    return chart;
}

Chart residualChart(const Surface& surface) {
    if (!surface.misses) {
        throw InputError(say("this surface is exact, so it has no residual"));
    }

    // Each square shows the worst of its points.
    const double squares = std::clamp(0.55 * std::sqrt(surface.misses->size()), 4.0, 60.0);
    const double size = surface.radius / squares;
    std::map<std::pair<long, long>, Vec3> worst;
    for (const Vec3& miss : *surface.misses) {
        const std::pair square(std::lround(miss.x() / size), std::lround(miss.y() / size));
        Vec3& held = worst.try_emplace(square, miss).first->second;
        held = std::abs(miss.z()) > std::abs(held.z()) ? miss : held;
    }

    Chart chart{.title = say("The file above its fit"),
                .xLabel = "X, mm",
                .yLabel = "Y, mm",
                .valueLabel = say("Residual, nm"),
                .equalScales = true};
    for (const auto& [square, miss] : worst) {
        chart.addSquare(size * Vec2(square.first, square.second), {size, size},
                        miss.z() / nanometre);
        chart.spots.back().place = miss.head<2>();
    }

    // The scale reaches 1 at least, so that rounding does not show as a fault.
    const double most = std::max(1.0, (*surface.residual)[1] / nanometre);
    chart.valueRange = Vec2(-most, most);
    return chart;
}

} // namespace facetcam
