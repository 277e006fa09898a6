#include "viz/processes/turning/turning_charts.h"

#include "cam/cutting/job_keys.h"
#include "cam/processes/turning/part/tool_advice.h"
#include "cam/processes/turning/part/turning_keys.h"
#include "cam/processes/turning/plan/slide_demand.h"
#include "core/base/message.h"
#include "viz/processes/turning/part_look.h"

namespace facetcam {
namespace {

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
    Chart::Spot& spot = chart.spots.emplace_back(Chart::Spot{{}, value});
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
    Chart chart = mapOf(part, title, valueLabel);
    double most = 1;
    for (const auto& place : advice.places) {
        addSector(chart, part, {place.u, place.spindle.degrees()}, advice.step, valueOf(place));
        most = std::max(most, valueOf(place));
    }
    chart.valueRange = Vec2(0, most);
    if (std::none_of(chart.spots.begin(), chart.spots.end(),
                     [](const auto& spot) { return spot.value > 0.05; })) {
        chart.title = say("{}: nowhere", chart.title);
    }
    return chart;
}

} // namespace

Chart heightChart(const TurnedPart& part) {
    constexpr int rings = 70;
    constexpr int sectors = 180;
    Chart chart = mapOf(part, say("The surface"), say("Height, µm"));
    const auto look = lookOf(part);
    const Vec2 span = look->spanShown(3);
    const Vec2 size((span[1] - span[0]) / rings, look->degreesShown(3) / sectors);
    for (int j = 0; j < sectors; ++j) {
        for (int i = 0; i < rings; ++i) {
            const Vec2 place(span[0] + (i + 0.5) * size[0], j * size[1]);
            addSector(chart, part, place, size,
                      (part.at(degrees(place[1])).meet(place[0], part.drop) - look->heightZero()) /
                          micrometre);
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
    Chart chart{say("{} over its hardest turn, at {} {:.3f}",
                    lathe.machine.axes[lathe.plungeAxis].letter,
                    lathe.machine.axes[lathe.feedAxis].letter, trace.u),
                say("Spindle angle, degrees"),
                say("Speed, mm/min"),
                {{say("Speed, mm/min")},
                 {say("Acceleration, mm/s²"), {}, Chart::Series::Style::Line, true}},
                say("Acceleration, mm/s²")};
    const double shown = lookOf(lathe.part)->degreesShown(4);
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
    const Precompensation& shaped = *plan.precompensation;
    Chart chart{
        say("The servo's following error on its worst ring"),
        say("Spindle angle, degrees"),
        say("Plain, nm"),
        {{say("Plain, nm")}, {say("Pre-compensated, nm"), {}, Chart::Series::Style::Line, true}},
        say("Pre-compensated, nm")};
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
    const int rows = std::min(map.rows(), look->rowsShown(map.rows(), 4));
    for (int row = 0; row < rows; row += block[1]) {
        for (int column = 0; column < map.columns(); column += block[0]) {
            double worst = 0;
            for (int j = row; j < std::min(row + block[1], rows); ++j) {
                for (int i = column; i < std::min(column + block[0], map.columns()); ++i) {
                    if (const double error = run.errorAt(map, j, i, map.height(j, i));
                        std::abs(error) > std::abs(worst)) {
                        worst = error;
                    }
                }
            }
            const Vec2 size(block[0] * (map.uOf(1) - map.uOf(0)),
                            block[1] * map.angleOf(1).degrees());
            addSector(chart, part, Vec2(map.uOf(column), map.angleOf(row).degrees()) + size / 2,
                      size, worst / nanometre);
        }
    }
    return chart;
}

Rows zernikeRows(const std::vector<ZernikeTerm>& terms, double residual) {
    Rows rows{{say("Convention"), say("ANSI Z80.28, orthonormal")},
              {say("RMS residual"), lengthText(residual)}};
    for (const ZernikeTerm& term : terms) {
        if (std::abs(term.coefficient) >= 0.05 * nanometre) {
            rows.emplace_back(fmt::format("n = {}, m = {}", term.n, term.m),
                              lengthText(term.coefficient));
        }
    }
    return rows;
}

} // namespace facetcam
