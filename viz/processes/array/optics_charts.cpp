#include "viz/processes/array/optics_charts.h"

#include "core/base/message.h"
#include "core/settings/shown_value.h"

#include <set>

namespace facetcam {
namespace {

std::string percent(double share) {
    return fmt::format("{:.2f} %", 100 * share);
}

/// Azimuth 0 points up the chart, toward +Y, and 90° toward +X.
Vec2 polarPoint(double incidence, double azimuth) {
    return incidence * Vec2(degrees(azimuth).sin(), degrees(azimuth).cos());
}

std::string testPointName(const TestPoint& point) {
    return fmt::format("{:g}′, V {:g}°, H {:g}°", 60 * point.observation.degrees(),
                       point.vertical.degrees(), point.horizontal.degrees());
}

/// The outlines of the facets over the sample, as one broken line.
std::vector<Vec2> facetEdgesInPlan(const OpticalPart& part) {
    constexpr double levelCosine = 0.999;
    const Region shown = columnOver(part.sample);

    std::vector<Vec2> points;
    for (const Patch& patch : part.patches) {
        if (std::abs(patch.plane.normal.z()) >= levelCosine) {
            continue;
        }
        const Polygon polygon = covered(patch.polygon, shown, {Vec3::Zero()});
        if (polygon.empty()) {
            continue;
        }

        for (std::size_t i = 0; i <= polygon.size(); ++i) {
            points.emplace_back(polygon[i % polygon.size()].head<2>());
        }
        points.emplace_back(infinity, infinity);
    }
    return points;
}

} // namespace

std::vector<EfficiencyPoint> traceDirections(const OpticalPart& part, const Numbers& incidences,
                                             const Numbers& azimuths, const Progress& progress) {
    const double step = 1.0 / static_cast<double>(incidences.size() * azimuths.size());
    std::vector<EfficiencyPoint> points;
    for (const double azimuth : azimuths) {
        for (const double incidence : incidences) {
            const Illumination light = checkedLight(incidence, azimuth);
            const double start = step * static_cast<double>(points.size());
            points.push_back({light, trace(part, light, {}, progress.part(start, start + step))});
        }
    }
    return points;
}

Chart efficiencyChart(const std::vector<EfficiencyPoint>& points) {
    std::set<Angle> incidences;
    std::set<Angle> azimuths;
    for (const EfficiencyPoint& point : points) {
        incidences.insert(point.light.incidence);
        azimuths.insert(point.light.azimuth);
    }

    // One angle runs along the chart, and the other is held for each curve.
    const bool byIncidence = incidences.size() >= azimuths.size();
    Angle Illumination::* running = &Illumination::incidence;
    Angle Illumination::* held = &Illumination::azimuth;
    if (!byIncidence) {
        std::swap(running, held);
    }

    Chart chart{.title = say("Light returned"),
                .xLabel = byIncidence ? say("Incidence, degrees") : say("Azimuth, degrees"),
                .yLabel = say("Efficiency, %")};
    for (const Angle fixed : byIncidence ? azimuths : incidences) {
        const std::string value = numberText(fixed.degrees());
        Chart::Series& series = chart.series.emplace_back();
        series.name = byIncidence ? say("azimuth {}°", value) : say("incidence {}°", value);
        for (const auto& [light, result] : points) {
            if (light.*held == fixed) {
                series.points.emplace_back((light.*running).degrees(),
                                           100 * result.shares.returned);
            }
        }
    }

    // The scale always runs from 0 to 100 %.
    const double firstX = chart.series[0].points[0].x();
    chart.include = {{firstX, 0}, {firstX, 100}};
    return chart;
}

Chart polarChart(const OpticalPart& part, const Progress& progress) {
    constexpr int rings = 25;
    constexpr int sectors = 72;
    constexpr double ringStep = 2;
    constexpr double sectorStep = 360.0 / sectors;

    // The map has nearly two thousand directions, and colour shows no finer than a per cent or two.
    const std::int64_t rays = std::max<std::int64_t>(64, part.rays / 100);

    Chart chart{.title = say("Light returned, by the direction of the source"),
                .xLabel = say("Incidence toward X, degrees"),
                .yLabel = say("Incidence toward Y, degrees"),
                .valueLabel = say("Efficiency, %"),
                .equalScales = true};
    for (int ring = 0; ring <= rings; ++ring) {
        for (int sector = 0; sector < sectors; ++sector) {
            progress.report(static_cast<double>(ring * sectors + sector) / ((rings + 1) * sectors));
            const double incidence = ring * ringStep;
            const double azimuth = sector * sectorStep;
            const Illumination light{
                .incidence = degrees(incidence), .azimuth = degrees(azimuth), .rays = rays};
            const double efficiency = trace(part, light).shares.returned;

            const double inner = std::max(0.0, incidence - ringStep / 2);
            const double outer = incidence + ringStep / 2;
            const double left = azimuth - sectorStep / 2;
            const double right = azimuth + sectorStep / 2;
            chart.spots.push_back({.outline = {polarPoint(inner, left), polarPoint(outer, left),
                                               polarPoint(outer, right), polarPoint(inner, right)},
                                   .value = 100 * efficiency});
        }
    }
    return chart;
}

Vec3 entryToward(const OpticalPart& part, const Illumination& light, const Vec3& target) {
    // By Snell's law. A mirror has an index of 0, and bends nothing.
    const double index = part.index == 0 ? 1 : part.index;
    const Vec2 sine = light.toSource().head<2>() / index;

    const double depth = part.bounds.max().z() - part.toWork(target).z();
    const Vec2 drift = sine / std::sqrt(1 - sine.squaredNorm()) * depth;
    return target + Vec3(drift.x(), drift.y(), 0);
}

Chart apertureChart(const OpticalPart& part, const Illumination& light, const Progress& progress) {
    constexpr int steps = 160;
    Chart chart{.title = say("Working and dead parts of the aperture"),
                .xLabel = "X, mm",
                .yLabel = "Y, mm",
                .valueLabel = say("Returned, %"),
                .equalScales = true};

    for (int i = 0; i < steps; ++i) {
        for (int j = 0; j < steps; ++j) {
            progress.report(static_cast<double>(i) / steps);
            const auto at = [&](double u, double v) {
                return pointIn(part.sample, (i + u) / steps, (j + v) / steps);
            };

            // Off the middle, where a symmetric cell has its edges.
            const Vec3 entry = entryToward(part, light, at(0.513, 0.471));
            const Vec3 onTop(entry.x(), entry.y(), part.bounds.max().z());
            if (part.period || part.bounds.contains(onTop)) {
                const double returned = traceRay(part, entry, -light.toSource()).returned;
                chart.spots.push_back({.outline = {at(0, 0).head<2>(), at(1, 0).head<2>(),
                                                   at(1, 1).head<2>(), at(0, 1).head<2>()},
                                       .value = 100 * returned});
            }
        }
    }

    chart.valueRange = Vec2(0, 100);
    chart.series.push_back({.points = facetEdgesInPlan(part)});
    return chart;
}

Chart farFieldChart(const OpticalPart& part, const Illumination& light, const Progress& progress) {
    // An odd number, so that the way straight back falls in the middle of a pixel.
    constexpr int side = 81;
    const Vec3 back = light.toSource();
    const Vec3 across = Vec3::UnitY().cross(back).normalized();
    const Vec3 upward = back.cross(across);
    const double reach = 2 * std::acos(part.acceptanceCosine);
    const double pixel = 2 * reach / side;

    const auto pixelOf = [&](const Vec3& way) {
        const Vec2 angles(std::atan2(way.dot(across), way.dot(back)),
                          std::atan2(way.dot(upward), way.dot(back)));
        const Vec2 place = (angles.array() + reach) / pixel;
        if (place.minCoeff() < 0 || place.maxCoeff() >= side) {
            return -1;
        }
        return static_cast<int>(place.x()) * side + static_cast<int>(place.y());
    };
    const Binning pixels{.count = side * side, .binOf = pixelOf};
    const std::vector<Estimate> bins = trace(part, light, pixels, progress).bins;

    const double arcminutes = 60 * Angle::fromRadians(1).degrees();
    Chart chart{.title = say("Far field about the way back"),
                .xLabel = say("Toward X, arcmin"),
                .yLabel = say("Toward Y, arcmin"),
                .valueLabel = say("Share of the light, %"),
                .equalScales = true};
    for (int i = 0; i < side; ++i) {
        for (int j = 0; j < side; ++j) {
            chart.addSquare(arcminutes * ((Vec2(i, j).array() + 0.5) * pixel - reach),
                            Vec2::Constant(arcminutes * pixel), 100 * bins[i * side + j].value);
        }
    }

    Chart::Series& circle = chart.series.emplace_back(
        Chart::Series{.name = say("Acceptance"), .style = Chart::Series::Style::Dashed});
    for (int i = 0; i <= 72; ++i) {
        circle.points.push_back(polarPoint(arcminutes * reach / 2, 5 * i));
    }
    return chart;
}

Chart photometryChart(const std::vector<TestPoint>& points) {
    Chart chart{.title = say("Coefficient of luminous intensity"),
                .xLabel = say("Test point"),
                .yLabel = "mcd/lx",
                .series = {{.name = say("Traced"), .style = Chart::Series::Style::Dots},
                           {.name = say("Least allowed"), .style = Chart::Series::Style::Dashed}}};

    for (const TestPoint& point : points) {
        const auto number = static_cast<double>(chart.series[0].points.size() + 1);
        chart.series[0].points.emplace_back(number, point.traced.value);
        chart.series[1].points.emplace_back(number, point.least);
    }
    return chart;
}

Chart sweepChart(const Parameter& parameter, const std::vector<SweepPoint>& points) {
    const Chart::Series hours{
        .name = say("Machine time, h"), .style = Chart::Series::Style::Dashed, .onRightAxis = true};
    Chart chart{.title = say("Light against time"),
                .xLabel = fmt::format("{}, {}", translated(parameter.label), parameter.shownUnit()),
                .yLabel = say("Efficiency, %"),
                .series = {{.name = say("Efficiency, %")}, hours},
                .rightLabel = say("Machine time, h")};

    // A value that cannot be cut has no time, and breaks that line.
    for (const SweepPoint& point : points) {
        const double x = inUnit(point.value, parameter.dimension, parameter.unit);
        chart.series[0].points.emplace_back(x, 100 * point.efficiency.value);
        chart.series[1].points.emplace_back(x, point.seconds.value_or(infinity) / 3600);
    }
    return chart;
}

Rows sharesRows(const TraceResult& result) {
    return {{say("Returned"), fmt::format("{:.2f} ± {}", 100 * result.shares.returned,
                                          percent(result.efficiencyError))},
            {say("Transmitted"), percent(result.shares.transmitted)},
            {say("Scattered"), percent(result.shares.scattered)},
            {say("Not followed"), percent(result.shares.cutOff)}};
}

Rows photometryRows(const std::vector<TestPoint>& points) {
    Rows rows{{say("Test point"), say("mcd/lx, and the least allowed")}};
    for (const TestPoint& point : points) {
        const char* relation = point.traced.value >= point.least ? "≥" : "<";
        rows.emplace_back(fmt::format("{}: {}", rows.size(), testPointName(point)),
                          fmt::format("{:.1f} ± {:.1f} {} {:g}", point.traced.value,
                                      point.traced.error, relation, point.least));
    }
    return rows;
}

Rows sweepRows(const Parameter& parameter, const std::vector<SweepPoint>& points) {
    Rows rows;
    for (const SweepPoint& point : points) {
        const std::string time =
            point.seconds ? durationText(*point.seconds) : say("cannot be cut");
        const std::string note = point.note.empty() ? "" : " (" + point.note + ")";
        rows.emplace_back(shownWithUnit(parameter, point.value),
                          fmt::format("{}, {}{}", percent(point.efficiency.value), time, note));
    }
    return rows;
}

} // namespace facetcam
