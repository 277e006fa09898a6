#include "cam/processes/array/removal/stroke_tracer.h"

#include "cam/cutting/job_keys.h"
#include "core/base/message.h"

namespace facetcam {
namespace {

/// In mm/min, for a move with the rotaries still.
double straightStrokeFeed(const MachineMove& move, const Axes& step) {
    if (move.motion == Motion::Rapid) {
        return infinity;
    }
    if (move.motion == Motion::Feed) {
        return move.rate;
    }
    return 60 * step.norm() / move.rate;
}

/// Each short stroke costs a tool of its own, so a program that keeps turning in the material is
/// followed more coarsely. Nine halvings give 512 strokes. The limits are ours.
int halvingsAllowed(std::size_t toolsKept) {
    if (toolsKept < 20'000) {
        return 9;
    }
    if (toolsKept < 100'000) {
        return 4;
    }
    return 0;
}

} // namespace

/// A move that turns a rotary, while it is being divided into strokes.
struct StrokeTracer::Turning {
    const NcMove& move;
    int cutter;
    /// In radians, over the whole move.
    double angle;
    /// Bounds the second derivative of any point of the tool along the move.
    double curvature;
    /// In the work frame; zero when both rotaries turn.
    Vec3 axis;
    std::vector<Stroke>& strokes;
    double error = 0;

    Axes at(double share) const { return move.from + share * (move.move.to - move.from); }
};

StrokeTracer::StrokeTracer(const Setup& setup)
    : setup_(setup), tolerance_(setup.job.values.number(keys::process::tolerance)),
      solids_{Polyhedron(setup.design.stock.bounds()).region()} {
    for (const Obstacle& obstacle : setup.obstacles) {
        solids_.push_back(obstacle.solid.region());
    }
}

const MountedTool& StrokeTracer::mounted(const Turns& turns, int cutter) {
    // Whole turns of a wrapping axis give the same tool, so that cells cut turns apart
    // still share their work.
    const auto plain = [](double angle) {
        if (std::abs(angle) < 360 && angle >= 0) {
            return angle;
        }
        return angle - 360 * std::floor(angle / 360);
    };
    constexpr double stepsPerDegree = 1e9;
    const std::tuple key{std::round(plain(turns[0]) * stepsPerDegree),
                         std::round(plain(turns[1]) * stepsPerDegree), cutter};

    if (last_ == tools_.end() || last_->first != key) {
        last_ = tools_.try_emplace(key, setup_, turns, cutter).first;
    }
    return last_->second;
}

Polygon StrokeTracer::cornersAt(const Axes& axes, int number) const {
    const Placement tool = setup_.toolToWork(axes, number);
    const Cutter& cutter = setup_.cutters[number];
    Polygon corners;
    for (const Polyhedron* body : {&cutter.diamond, &cutter.shank, &cutter.holder}) {
        for (const Vec3& corner : body->vertices()) {
            corners.push_back(tool(corner));
        }
    }
    return corners;
}

double StrokeTracer::clearanceAt(const Axes& axes, int cutter) const {
    const Polygon corners = cornersAt(axes, cutter);
    double least = infinity;
    for (const Region& solid : solids_) {
        // The gap beyond any one face is no more than the distance from the solid.
        double apart = -infinity;
        for (const Plane& plane : solid) {
            apart = std::max(apart, -reach(corners, -plane.normal) - plane.offset);
        }
        least = std::min(least, apart);
    }
    return least;
}

double StrokeTracer::leverOf(const Axes& axes, int cutter) const {
    // Lengths are added as if all pointed the same way, which can only overstate the lever.
    const Box holder = setup_.cutters[cutter].holder.bounds();
    double lever = axes.head<3>().norm() + holder.center().norm() + holder.sizes().norm() +
                   setup_.cutters[cutter].offset.norm();
    for (int i = 0; i < setup_.machine.rotaryCount(); ++i) {
        lever += 2 * setup_.machine.rotary(i).point.norm();
    }
    return lever;
}

void StrokeTracer::subdivide(Turning& turning, double from, double to, const Polygon& before,
                             const Polygon& after, int levels) {
    // A curve strays from its chord by at most its second derivative times
    // the span squared, over 8.
    const double sag = turning.curvature * (to - from) * (to - from) / 8;
    const auto separates = [&](const Plane& plane) {
        // A turn about one axis does not bend the path along that axis.
        const double margin =
            turning.axis.isZero() ? sag : sag * turning.axis.cross(plane.normal).norm();
        const double nearest = -std::max(reach(before, -plane.normal), reach(after, -plane.normal));
        return nearest > plane.offset + margin;
    };
    const auto isClearOf = [&](const Region& solid) {
        return std::any_of(solid.begin(), solid.end(), separates);
    };
    if (std::all_of(solids_.begin(), solids_.end(), isClearOf)) {
        return;
    }

    // The stroke holds the middle's angles, so the diamond is off by half the turn at each end.
    const double middle = (from + to) / 2;
    const double halfTurn = turning.angle * (to - from) / 2;
    const double diamondSize = setup_.cutters[turning.cutter].diamond.bounds().sizes().norm();
    const double error = sag + halfTurn * diamondSize;
    if (levels > 0 && error > tolerance_ / 4) {
        const Polygon between = cornersAt(turning.at(middle), turning.cutter);
        subdivide(turning, from, middle, before, between, levels - 1);
        subdivide(turning, middle, to, between, after, levels - 1);
        return;
    }

    turning.error = std::max(turning.error, error);
    const auto tipAt = [&](double share) {
        return setup_.toolToWork(turning.at(share), turning.cutter).shift;
    };
    const double seconds = (to - from) * commandedSeconds(turning.move.from, turning.move.move);
    const double feed = seconds > 0 ? 60 * (tipAt(to) - tipAt(from)).norm() / seconds : infinity;
    turning.strokes.push_back({.tool = &mounted(turning.at(middle).tail<2>(), turning.cutter),
                               .from = tipAt(from),
                               .to = tipAt(to),
                               .feed = static_cast<float>(feed)});
}

double StrokeTracer::trace(const NcMove& move, int cutter, std::vector<Stroke>& strokes) {
    strokes.clear();

    // Each position of the rotaries keeps its own copy of the tool's bodies.
    constexpr std::size_t mostPositions = 150'000;
    if (tools_.size() > mostPositions) {
        throw InputError::atLine(move.line, say("the rotaries take more than {} positions, which "
                                                "is too many to verify against an array",
                                                mostPositions));
    }

    const Axes& to = move.move.to;
    const Axes step = to - move.from;
    if (step.tail<2>().isZero(0)) {
        const MountedTool& tool = mounted(to.tail<2>(), cutter);
        strokes.push_back({.tool = &tool,
                           .from = tool.tip(move.from.head<3>()),
                           .to = tool.tip(to.head<3>()),
                           .feed = static_cast<float>(straightStrokeFeed(move.move, step))});
        return 0;
    }

    // The path bends by the turning itself, and by the slides' travel as the
    // turning carries it round.
    const double angle = degrees(step.tail<2>().lpNorm<1>()).radians();
    const double radius = std::max(leverOf(move.from, cutter), leverOf(to, cutter));
    Turning turning{.move = move,
                    .cutter = cutter,
                    .angle = angle,
                    .curvature = angle * (angle * radius + 2 * step.head<3>().norm()),
                    .axis = Vec3::Zero(),
                    .strokes = strokes};

    // With only one rotary turning, a trial quarter turn shows where its axis lies.
    const Placement start = setup_.toolToWork(move.from, cutter);
    if (step[3] == 0 || step[4] == 0) {
        const Axes nudged = move.from + axesOf(Vec3::Zero(), step.tail<2>().normalized() * 90);
        const Placement turned = setup_.toolToWork(nudged, cutter);
        turning.axis = Eigen::AngleAxisd(turned.turn * start.turn.transpose()).axis();
    }

    const int levels = halvingsAllowed(tools_.size());
    subdivide(turning, 0, 1, cornersAt(move.from, cutter), cornersAt(to, cutter), levels);
    return turning.error;
}

} // namespace facetcam
