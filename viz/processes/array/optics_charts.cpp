#include "viz/processes/array/optics_charts.h"

#include "core/base/message.h"
#include "core/settings/shown_value.h"

#include <set>

namespace facetcam {
namespace {

std::string percent(double share) {
    return fmt::format("{:.2f} %", 100 * share);
}

Vec2 polarPoint(double incidence, double azimuth) {
    return incidence * Vec2(degrees(azimuth).sin(), degrees(azimuth).cos());
}

std::string testPointName(const TestPoint& point) {
    return fmt::format("{:g}′, V {:g}°, H {:g}°", 60 * point.observation.degrees(),
                       point.vertical.degrees(), point.horizontal.degrees());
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
    const bool byIncidence = incidences.size() >= azimuths.size();
    Chart chart{say("Light returned"),
                byIncidence ? say("Incidence, degrees") : say("Azimuth, degrees"),
                say("Efficiency, %")};
    for (const Angle fixed : byIncidence ? azimuths : incidences) {
        Chart::Series& series = chart.series.emplace_back(
            Chart::Series{byIncidence ? say("azimuth {}°", numberText(fixed.degrees()))
                                      : say("incidence {}°", numberText(fixed.degrees()))});
        for (const auto& [light, result] : points) {
            if ((byIncidence ? light.azimuth : light.incidence) == fixed) {
                series.points.emplace_back(
                    (byIncidence ? light.incidence : light.azimuth).degrees(),
                    100 * result.shares.returned);
            }
        }
    }
    chart.include = {{chart.series[0].points[0].x(), 0}, {chart.series[0].points[0].x(), 100}};
    return chart;
}

Chart polarChart(const OpticalPart& part, const Progress& progress) {
    constexpr int rings = 25;
    constexpr int sectors = 72;
    constexpr double ringStep = 2;
    constexpr double sectorStep = 360.0 / sectors;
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
            const double inner = std::max(0.0, incidence - ringStep / 2);
            const double outer = incidence + ringStep / 2;
            // The map has nearly two thousand directions, and colour shows no finer than a per cent
            // or two.
            const double efficiency = trace(part, {degrees(incidence),
                                                   degrees(azimuth),
                                                   {},
                                                   std::max<std::int64_t>(64, part.rays / 100)})
                                          .shares.returned;
            chart.spots.push_back({{polarPoint(inner, azimuth - sectorStep / 2),
                                    polarPoint(outer, azimuth - sectorStep / 2),
                                    polarPoint(outer, azimuth + sectorStep / 2),
                                    polarPoint(inner, azimuth + sectorStep / 2)},
                                   100 * efficiency});
        }
    }
    return chart;
}

Vec3 entryToward(const OpticalPart& part, const Illumination& light, const Vec3& target) {
    const Vec2 sine = light.toSource().head<2>() / (part.index == 0 ? 1 : part.index);
    const Vec2 drift = sine / std::sqrt(1 - sine.squaredNorm()) *
                       (part.bounds.max().z() - part.toWork(target).z());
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
            if (part.period ||
                part.bounds.contains(Vec3(entry.x(), entry.y(), part.bounds.max().z()))) {
                chart.spots.push_back({{at(0, 0).head<2>(), at(1, 0).head<2>(), at(1, 1).head<2>(),
                                        at(0, 1).head<2>()},
                                       100 * traceRay(part, entry, -light.toSource()).returned});
            }
        }
    }
    chart.valueRange = Vec2(0, 100);
    Chart::Series& edges = chart.series.emplace_back();
    const Region shown = columnOver(part.sample);
    for (const Patch& patch : part.patches) {
        const Polygon polygon = std::abs(patch.plane.normal.z()) < 0.999
                                    ? covered(patch.polygon, shown, {Vec3::Zero()})
                                    : Polygon();
        for (std::size_t i = 0; !polygon.empty() && i <= polygon.size(); ++i) {
            edges.points.emplace_back(polygon[i % polygon.size()].head<2>());
        }
        if (!polygon.empty()) {
            edges.points.emplace_back(infinity, infinity);
        }
    }
    return chart;
}

Chart farFieldChart(const OpticalPart& part, const Illumination& light, const Progress& progress) {
    constexpr int side = 81;
    const Vec3 back = light.toSource();
    const Vec3 across = Vec3::UnitY().cross(back).normalized();
    const Vec3 upward = back.cross(across);
    const double reach = 2 * std::acos(part.acceptanceCosine);
    const double pixel = 2 * reach / side;
    const Binning pixels{side * side, [&](const Vec3& way) {
                             const Vec2 place = (Vec2(std::atan2(way.dot(across), way.dot(back)),
                                                      std::atan2(way.dot(upward), way.dot(back)))
                                                     .array() +
                                                 reach) /
                                                pixel;
                             return place.minCoeff() < 0 || place.maxCoeff() >= side
                                        ? -1
                                        : static_cast<int>(place.x()) * side +
                                              static_cast<int>(place.y());
                         }};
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
        Chart::Series{say("Acceptance"), {}, Chart::Series::Style::Dashed});
    for (int i = 0; i <= 72; ++i) {
        circle.points.push_back(polarPoint(arcminutes * reach / 2, 5 * i));
    }
    return chart;
}

Chart photometryChart(const std::vector<TestPoint>& points) {
    Chart chart{say("Coefficient of luminous intensity"),
                say("Test point"),
                "mcd/lx",
                {{say("Traced"), {}, Chart::Series::Style::Dots},
                 {say("Least allowed"), {}, Chart::Series::Style::Dashed}}};
    for (const TestPoint& point : points) {
        const auto number = static_cast<double>(chart.series[0].points.size() + 1);
        chart.series[0].points.emplace_back(number, point.traced.value);
        chart.series[1].points.emplace_back(number, point.least);
    }
    return chart;
}

Chart sweepChart(const Parameter& parameter, const std::vector<SweepPoint>& points) {
    Chart chart{
        say("Light against time"),
        fmt::format("{}, {}", translated(parameter.label), parameter.shownUnit()),
        say("Efficiency, %"),
        {{say("Efficiency, %")}, {say("Machine time, h"), {}, Chart::Series::Style::Dashed, true}},
        say("Machine time, h")};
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
        rows.emplace_back(fmt::format("{}: {}", rows.size(), testPointName(point)),
                          fmt::format("{:.1f} ± {:.1f} {} {:g}", point.traced.value,
                                      point.traced.error,
                                      point.traced.value >= point.least ? "≥" : "<", point.least));
    }
    return rows;
}

Rows sweepRows(const Parameter& parameter, const std::vector<SweepPoint>& points) {
    Rows rows;
    for (const SweepPoint& point : points) {
        rows.emplace_back(
            shownWithUnit(parameter, point.value),
            fmt::format("{}, {}{}", percent(point.efficiency.value),
                        point.seconds ? durationText(*point.seconds) : say("cannot be cut"),
                        point.note.empty() ? "" : " (" + point.note + ")"));
    }
    return rows;
}

} // namespace facetcam
