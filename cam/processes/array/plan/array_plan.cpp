#include "cam/processes/array/plan/array_plan.h"

#include "cam/cutting/depths.h"
#include "cam/cutting/job_keys.h"
#include "cam/processes/array/plan/safe_height.h"
#include "cam/processes/array/strategies/layers.h"
#include "cam/processes/array/strategies/strategy.h"
#include "cam/processes/array/strategies/strategy_keys.h"
#include "core/base/message.h"
#include "core/design/layout.h"

namespace facetcam {
namespace {

void checkToolAngles(const Setup& setup, std::vector<Problem>& problems) {
    setup.strategy->checkTool(setup.job.values, problems);
    if (setup.cutters.size() < 2) {
        return;
    }
    const std::size_t first = problems.size();
    setup.strategy->checkTool(withFinishingTool(setup.job.values), problems);
    for (Problem& problem : std::span(problems).subspan(first)) {
        problem.key = "finish_" + problem.key;
    }
}

/// All the roughing first, so that the tool is changed once.
void finishLast(Toolpath& toolpath) {
    std::vector<Stage> finishing;
    for (Stage& stage : toolpath.stages) {
        auto& layers = stage.layers;
        const auto first =
            std::stable_partition(layers.begin(), layers.end(), [&](const auto& layer) {
                return toolpath.patterns[layer[0]].operation != Operation::Finishing;
            });
        finishing.push_back({stage.order, {first, layers.end()}});
        layers.erase(first, layers.end());
    }
    toolpath.stages.insert(toolpath.stages.end(), finishing.begin(), finishing.end());
}

Problem missingRotary(const Setup& setup) {
    const Strategy& strategy = *setup.strategy;
    if (strategy.runsOnThreeAxes() && setup.machine.rotaryCount() == 0) {
        std::vector<int> turned;
        for (int i = 0; i < std::ssize(setup.design.cavities); ++i) {
            if (setup.design.cavities[i].shape != 0) {
                turned.push_back(i);
            }
        }
        if (!turned.empty()) {
            return {keys::setup::machine,
                    say("{} are turned, which needs a rotary axis that this machine lacks; turn no "
                        "cells, or use a machine with rotaries",
                        cellList(turned))};
        }
        return {keys::process::finishCuts,
                say("finishing turns the work, which needs a rotary axis that this machine "
                    "lacks; set the finishing cuts to 0, or use a machine with rotaries")};
    }
    return {
        keys::setup::machine,
        say("the strategy {} needs a rotary axis that this machine lacks, or a fixture in place "
            "of its rotaries; use a machine like {}, or another strategy",
            strategy.name, strategy.machines[0])};
}

/// How low a body reaches below the tool's reference point, in the work frame.
double dropOf(std::span<const Vec3> points, const Pose& pose) {
    return reach(points, -pose.toolAxes.row(2).transpose());
}

void checkReach(const ArrayPlan& plan, std::vector<Problem>& problems,
                std::vector<Problem>& warnings) {
    const Setup& setup = *plan.setup;
    for (int number = 0; number < std::ssize(setup.cutters); ++number) {
        const Cutter& cutter = setup.cutters[number];
        Polygon back;
        for (const auto& face : cutter.diamond.faces()) {
            if (face.tag == BackFace) {
                for (const Vec3& corner : cutter.diamond.polygon(face)) {
                    back.push_back(corner);
                }
            }
        }
        double needed = 0;
        double intrusion = 0;
        const double depth = setup.design.depth + setup.design.rise;
        for (const Pose& pose : plan.toolpath.poses) {
            needed = std::max(needed, depth / std::max(-dropOf(back, pose), onPlane));
            intrusion = std::max({intrusion, depth + dropOf(cutter.shank.vertices(), pose),
                                  depth + dropOf(cutter.holder.vertices(), pose)});
        }
        const std::string owner = number == 0 ? "" : "finish_";
        if (needed > 1 + 1e-6) {
            const double length =
                (number == 0 ? setup.job.values : withFinishingTool(setup.job.values))
                    .number(keys::tool::length);
            problems.push_back({owner + keys::tool::length.text(),
                                say("the tool is too short: it is {} long, and these cavities need "
                                    "{}; use a longer tool or smaller cells",
                                    lengthText(length), lengthText(length * needed))});
            problems.back().remedy = length * needed;
        } else if (intrusion > 0) {
            warnings.push_back(
                {owner + keys::tool::holder.text(), say("the shank or holder dips {} below the top "
                                                        "face; verify the program for collisions",
                                                        lengthText(intrusion))});
        }
    }
}

} // namespace

ArrayPlan::ArrayPlan(std::shared_ptr<const Setup> source) : setup(std::move(source)) {
    const Machine& machine = setup->machine;
    const Settings& job = setup->job.values;
    std::vector<Problem> problems;
    checkToolAngles(*setup, problems);
    throwIfAny(problems);

    toolpath = setup->strategy->plan(job, setup->design);
    toolpath.serpentine = job.text(keys::process::links) == "fast";
    if (setup->cutters.size() > 1) {
        finishLast(toolpath);
    }
    warnings = toolpath.warnings;
    warnOfHugeDepths(job, setup->design.depth, warnings);
    checkReach(*this, problems, warnings);
    for (const Pose& pose : toolpath.poses) {
        const auto solved = solvePose(machine, setup->nominalFixture, pose);
        if (!solved) {
            problems.push_back(missingRotary(*setup));
            break;
        }
        poses.push_back(*solved);
        if (machine.rotaryCount() == 0) {
            poses.back().misalignment =
                angleBetween(setup->mounting.turn.col(2), setup->nominalFixture.col(2));
        }
    }
    throwIfAny(problems);

    const double fastest =
        std::min({machine.axes[0].speed, machine.axes[1].speed, machine.axes[2].speed});
    linkFeed = std::min(job.number(keys::process::rapidFeed), fastest);
    bool slowed = linkFeed < job.number(keys::process::rapidFeed);
    patterns = toolpath.patterns;
    for (Pattern& pattern : patterns) {
        const Mat3 turn = setup->workToMachine(poses[pattern.pose].turns).turn;
        for (Segment& segment : pattern.segments) {
            for (Step& step : segment.steps) {
                slowed = slowed || step.feed > fastest;
                step = {turn * step.to, std::min(step.feed, fastest), step.cuts};
            }
        }
    }
    if (slowed) {
        warnings.push_back({keys::process::rapidFeed,
                            say("feeds are held to {} mm/min, the speed of the slowest axis",
                                numberText(fastest))});
    }
    if (misalignment().radians() > 1e-6) {
        warnings.push_back(
            {machine.rotaryCount() == 0 ? keys::setup::fixtureAngle.text()
                                        : keys::setup::machine.text(),
             say("positions are exact, but the tool stays misaligned by {:.2f} mrad ({:.2f} "
                 "arcmin), "
                 "and so do the facets that its edges form",
                 1000 * misalignment().radians(), 60 * misalignment().degrees())});
    }
    safeHeight = findSafeHeight(*setup, poses);
}

Angle ArrayPlan::misalignment() const {
    Angle most;
    for (const SolvedPose& pose : poses) {
        most = std::max(most, pose.misalignment);
    }
    return most;
}

} // namespace facetcam
