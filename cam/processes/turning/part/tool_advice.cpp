#include "cam/processes/turning/part/tool_advice.h"

#include "cam/cutting/job_keys.h"
#include "cam/processes/turning/part/turning_keys.h"
#include "core/base/message.h"
#include "core/base/parallel.h"

namespace facetcam {
namespace {

std::string placeText(const Vec3& point) {
    return fmt::format("X {:.3f}, Y {:.3f}, Z {:.3f}", point.x(), point.y(), point.z());
}

/// At most what the nose leaves at `u`, along the normal. The nose is set tangent there; whatever
/// stops it higher up keeps it from that point.
double leftByNose(const TurnedPart& part, const RoundEdge& edge, const TurnedPart::View& view,
                  double u, const Vec2& slopes) {
    // With rake, the side that touches sets the Y of the slopes that it must match.
    constexpr int mostRounds = 8;
    double side = edge.sideAt(slopes);
    double before = side;
    for (int round = 0; round < mostRounds && edge.hasRake(); ++round) {
        before = side;
        side = edge.sideAt(view.slopes(u, part.drop + edge.setBack(side)[1]));
    }
    // A raked edge that straddles a rim is tangent to neither side;
    // the neighbouring places speak for it.
    const bool tangent = std::abs(side - before) < 0.1 * micrometre;

    const Vec2 back = edge.setBack(side);
    const double stoppedBy =
        edge.firstTouch(view, u - side).w + back[0] - view.meet(u, part.drop + back[1]);
    return tangent ? stoppedBy / std::sqrt(1 + slopes.squaredNorm()) : 0;
}

} // namespace

ToolAdvice adviseOnTool(const TurnedPart& part, const RoundEdge& edge, const Progress& progress) {
    const PartGrid grid = part.adviceGrid();
    ToolAdvice advice{.places = std::vector<ToolAdvice::Place>(grid.counts.prod()),
                      .step = grid.step};
    // Each place's steepness and curvature along the feed.
    std::vector<Vec2> shapes(advice.places.size());

    forEachInParallel(grid.counts[1], [&](int j) {
        progress.report(0);
        const Angle spindle = degrees(grid.first[1] + j * grid.step[1]);
        const TurnedPart::View view = part.at(spindle);
        for (int i = 0; i < grid.counts[0]; ++i) {
            const double u = grid.first[0] + i * grid.step[0];
            const double w = view.meet(u, part.drop);
            const Vec2 slopes = view.slopes(u, part.drop);

            const double reach = std::min(part.detail / 200, grid.step[0] / 4);
            const double ahead = view.meet(u + reach, part.drop);
            const double behind = view.meet(u - reach, part.drop);
            const double bend = (ahead - 2 * w + behind) / (reach * reach);
            const double curvature = bend / std::pow(1 + slopes[0] * slopes[0], 1.5);

            const int index = j * grid.counts[0] + i;
            advice.places[index] = {.u = u,
                                    .spindle = spindle,
                                    .point = part.toWork(u, part.drop, w, spindle),
                                    .unreached = leftByNose(part, edge, view, u, slopes),
                                    .clearance = Angle::fromRadians(std::atan(slopes[1]))};
            shapes[index] = {std::abs(slopes[0]), curvature};
        }
    });

    // A hollow with a radius above 100 m counts as flat.
    constexpr double leastCurvature = 1e-5;
    for (const Vec2& shape : shapes) {
        const Angle window = Angle::fromRadians(2 * std::atan(shape[0]));
        advice.leastWindow = std::max(advice.leastWindow, window);
        if (shape[1] > leastCurvature) {
            advice.largestRadius = std::min(advice.largestRadius, 1 / shape[1]);
        }
    }

    advice.hardestToReach =
        *std::max_element(advice.places.begin(), advice.places.end(),
                          [](const auto& a, const auto& b) { return a.unreached < b.unreached; });
    advice.steepest =
        *std::max_element(advice.places.begin(), advice.places.end(),
                          [](const auto& a, const auto& b) { return a.clearance < b.clearance; });
    return advice;
}

void checkRoundTool(const Settings& job, const TurnedPart& part, const ToolAdvice& advice,
                    std::vector<Problem>& problems, std::vector<Problem>& warnings) {
    if (const auto& place = advice.steepest; place.clearance >= job.angle(keys::tool::clearance)) {
        Problem problem{keys::tool::clearance,
                        say("the flank would rub at {}: the surface needs a clearance of {:.1f}°",
                            placeText(place.point), place.clearance.degrees())};
        if (const auto drop = part.leastDrop(job)) {
            problem = {.key = keys::process::drop,
                       .message = say("{}; or lower the tool by at least {}", problem.message,
                                      lengthText(*drop)),
                       .remedy = drop};
        }
        problems.push_back(problem);
    }

    // A tool that does not reach only leaves material, so the job may allow it.
    const auto& place = advice.hardestToReach;
    auto& misfits = job.flag(keys::process::allowUnreached) ? warnings : problems;
    if (advice.leastWindow > job.angle(keys::tool::window)) {
        misfits.push_back({keys::tool::window,
                           say("the edge's window is too small at {}: the surface needs {:.1f}°",
                               placeText(place.point), advice.leastWindow.degrees())});
    } else if (place.unreached > job.number(keys::process::tolerance)) {
        misfits.push_back(
            {keys::tool::radius,
             say("the nose cannot reach {}, and leaves up to {} there; the largest radius that "
                 "fits is {}. Use a smaller nose, or allow unreached places",
                 placeText(place.point), lengthText(place.unreached),
                 lengthText(advice.largestRadius))});
    }
}

} // namespace facetcam
