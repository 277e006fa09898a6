#include "viz/processes/turning/turning_charts.h"

#include "cam/cutting/job_keys.h"
#include "cam/processes/turning/part/tool_advice.h"
#include "cam/processes/turning/part/turning_keys.h"
#include "cam/processes/turning/plan/slide_demand.h"
#include "core/base/message.h"
#include "viz/processes/turning/part_look.h"

namespace facetcam {
namespace {

/// An empty map, with the axes of the part's shape.
Chart mapOf(const TurnedPart& part, const std::string& title, const std::string& valueLabel) {
    const auto [xLabel, yLabel] = lookOf(part)->mapLabels();
    return {.title = title,
            .xLabel = xLabel,
            .yLabel = yLabel,
            .valueLabel = valueLabel,
            .equalScales = true};
}

/// `place` and `size` are along `u` and in degrees of the spindle.
void addSector(Chart& chart, const TurnedPart& part, const Vec2& place, const Vec2& size,
               double value) {
    const auto look = lookOf(part);
    Chart::Spot& spot = chart.spots.emplace_back(Chart::Spot{.outline = {}, .value = value});
    spot.place = look->onMap(place[0], part.toolAzimuth - degrees(place[1]));
    for (const Vec2& corner : {Vec2(-1, -1), Vec2(1, -1), Vec2(1, 1), Vec2(-1, 1)}) {
        const Vec2 at = place + corner.cwiseProduct(size) / 2;
        const Angle azimuth = part.toolAzimuth - degrees(at[1]);
        spot.outline.push_back(look->onMap(at[0], azimuth));
    }
}

Chart adviceChart(const Settings& job, const std::string& title, const std::string& valueLabel,
                  const std::function<double(const ToolAdvice::Place&)>& valueOf,
                  const Progress& progress) {
    const auto held = turnedPartOf(job);
    const TurnedPart& part = *held;
    const ToolAdvice advice = adviseOnTool(part, RoundEdge(job, part), progress);

    // The scale reaches 1 at least, so that rounding does not show as a fault.
    Chart chart = mapOf(part, title, valueLabel);
    double most = 1;
    for (const auto& place : advice.places) {
        addSector(chart, part, {place.u, place.spindle.degrees()}, advice.step, valueOf(place));
        most = std::max(most, valueOf(place));
    }
    chart.valueRange = Vec2(0, most);

    constexpr double leastShown = 0.05;
    if (std::ranges::none_of(chart.spots,
                             [](const auto& spot) { return spot.value > leastShown; })) {
        chart.title = say("{}: nowhere", chart.title);
    }
    return chart;
}

/// The form error of largest size among the lines from `first` up to `end`, as column and row.
double worstErrorAmong(const TurningRun& run, const Eigen::Vector2i& first,
                       const Eigen::Vector2i& end) {
    double worst = 0;
    for (int row = first[1]; row < end[1]; ++row) {
        for (int column = first[0]; column < end[0]; ++column) {
            const double error = run.errorAt(run.form, row, column, run.form.height(row, column));
            if (std::abs(error) > std::abs(worst)) {
                worst = error;
            }
        }
    }
    return worst;
}

} // namespace

Chart heightChart(const TurnedPart& part) {
    constexpr int rings = 70;
    constexpr int sectors = 180;
    constexpr int lenslets = 3;
    const auto look = lookOf(part);
    const Vec2 span = look->spanShown(lenslets);
    const Vec2 size((span[1] - span[0]) / rings, look->degreesShown(lenslets) / sectors);

    Chart chart = mapOf(part, say("The surface"), say("Height, µm"));
    for (int j = 0; j < sectors; ++j) {
        for (int i = 0; i < rings; ++i) {
            const Vec2 place(span[0] + (i + 0.5) * size[0], j * size[1]);
            const double w = part.at(degrees(place[1])).meet(place[0], part.drop);
            addSector(chart, part, place, size, (w - look->heightZero()) / micrometre);
        }
    }
    return chart;
}

Chart reachChart(const Settings& job, const Progress& progress) {
    return adviceChart(
        job, say("Where the nose cannot reach"), say("Left at most, nm"),
        [](const auto& place) { return std::max(0.0, place.unreached / nanometre); }, progress);
}

Chart clearanceChart(const Settings& job, const Progress& progress) {
    return adviceChart(
        job, say("Where the flank rubs"), say("Clearance lacking, degrees"),
        [has = job.angle(keys::tool::clearance)](const auto& place) {
            return std::max(0.0, (place.clearance - has).degrees());
        },
        progress);
}

Chart slideChart(const TurningPlan& plan, const Progress& progress) {
    const SlideTrace trace = hardestTurn(plan, progress);
    const Lathe& lathe = *plan.lathe;
    const auto& axes = lathe.machine.axes;
    Chart chart{.title = say("{} over its hardest turn, at {} {:.3f}",
                             axes[lathe.plungeAxis].letter, axes[lathe.feedAxis].letter, trace.u),
                .xLabel = say("Spindle angle, degrees"),
                .yLabel = say("Speed, mm/min"),
                .series = {{.name = say("Speed, mm/min")},
                           {.name = say("Acceleration, mm/s²"), .onRightAxis = true}},
                .rightLabel = say("Acceleration, mm/s²")};

    constexpr int lenslets = 4;
    const double shown = lookOf(lathe.part)->degreesShown(lenslets);
    for (const Vec3& move : trace.moves) {
        if (move[0] > shown) {
            break;
        }
        chart.series[0].points.emplace_back(move[0], 60 * move[1]);
        chart.series[1].points.emplace_back(move[0], move[2]);
    }
    return chart;
}

Chart servoChart(const TurningPlan& plan) {
    if (!plan.precompensation) {
        throw InputError(keys::servo::response,
                         say("this needs a fast tool servo with a modelled or measured response"));
    }

    // Pre-compensation leaves far less, so its error has an axis of its own.
    const Precompensation& shaped = *plan.precompensation;
    Chart chart{.title = say("The servo's following error on its worst ring"),
                .xLabel = say("Spindle angle, degrees"),
                .yLabel = say("Plain, nm"),
                .series = {{.name = say("Plain, nm")},
                           {.name = say("Pre-compensated, nm"), .onRightAxis = true}},
                .rightLabel = say("Pre-compensated, nm")};

    for (std::size_t i = 0; i < shaped.before.size(); ++i) {
        const double angle =
            360 * static_cast<double>(i) / static_cast<double>(shaped.before.size());
        chart.series[0].points.emplace_back(angle, shaped.before[i] / nanometre);
        chart.series[1].points.emplace_back(angle, shaped.after[i] / nanometre);
    }
    return chart;
}

Chart formErrorChart(const TurningRun& run) {
    const TurnedPart& part = run.lathe.part;
    const DexelMap& map = run.form;
    Chart chart =
        mapOf(part, say("Form error along the normal"), say("Left (+) or gouged (-), nm"));

    // Each spot shows the worst of the lines that it covers.
    const auto look = lookOf(part);
    const Eigen::Vector2i block(std::max(1, map.columns() / 100), look->rowsASpot(map.rows()));
    constexpr int lenslets = 4;
    const int rows = std::min(map.rows(), look->rowsShown(map.rows(), lenslets));
    const Vec2 size(block[0] * (map.uOf(1) - map.uOf(0)), block[1] * map.angleOf(1).degrees());

    for (int row = 0; row < rows; row += block[1]) {
        for (int column = 0; column < map.columns(); column += block[0]) {
            const Eigen::Vector2i end(std::min(column + block[0], map.columns()),
                                      std::min(row + block[1], rows));
            const double worst = worstErrorAmong(run, {column, row}, end);
            const Vec2 corner(map.uOf(column), map.angleOf(row).degrees());
            addSector(chart, part, corner + size / 2, size, worst / nanometre);
        }
    }
    return chart;
}

Rows zernikeRows(const std::vector<ZernikeTerm>& terms, double residual) {
    Rows rows{{say("Convention"), say("ANSI Z80.28, orthonormal")},
              {say("RMS residual"), lengthText(residual)}};

    constexpr double leastListed = 0.05 * nanometre;
    for (const ZernikeTerm& term : terms) {
        if (std::abs(term.coefficient) >= leastListed) {
            rows.emplace_back(fmt::format("n = {}, m = {}", term.n, term.m),
                              lengthText(term.coefficient));
        }
    }
    return rows;
}

} // namespace facetcam
