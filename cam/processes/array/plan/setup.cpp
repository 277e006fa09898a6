#include "cam/processes/array/plan/setup.h"

#include "cam/cutting/job_keys.h"
#include "cam/machine/machine_keys.h"
#include "cam/processes/array/strategies/strategy.h"
#include "cam/processes/array/strategies/strategy_keys.h"
#include "core/base/message.h"
#include "core/base/text.h"
#include "core/design/design_keys.h"
#include "core/structures/structure.h"
#include "core/structures/structure_keys.h"

namespace facetcam {
namespace {

/// Throws InputError unless the job's structure, strategy and tool go together.
const Strategy* fittingStrategy(const Settings& job) {
    const Strategy* strategy = findNamed(strategies(), job.text(keys::process::strategy));
    const std::string& structure = job.text(keys::structure::kind);
    if (strategy == nullptr || strategy->structure != structure) {
        std::vector<std::string> fitting;
        for (const Strategy& other : strategies()) {
            if (other.structure == structure) {
                fitting.push_back(other.name);
            }
        }
        throw InputError(keys::process::strategy,
                         say("{} cannot cut the structure {}; use one of {}",
                             job.text(keys::process::strategy), structure, commaList(fitting)));
    }

    if (strategy->tool != job.text(keys::tool::kind)) {
        throw InputError(keys::tool::kind,
                         say("the strategy {} needs a {} tool", strategy->name, strategy->tool));
    }
    return strategy;
}

std::vector<Obstacle> obstaclesOf(const Setup& setup) {
    const Settings& job = setup.job.values;
    const Box& stock = setup.design.stock.bounds();
    const Vec3 size = fixtureSize(job);
    const Box block(Vec3(-size.x() / 2, -size.y() / 2, stock.min().z() - size.z()),
                    Vec3(size.x() / 2, size.y() / 2, stock.min().z()));
    std::vector<Obstacle> obstacles{{Obstacle::Kind::Fixture, Polyhedron(block)}};

    // The jaws are what the block, carried on upward, has outside the stock's sides.
    if (const double height = job.number(keys::setup::jawHeight); height > 0) {
        const Polyhedron frame(Box(Vec3(block.min().x(), block.min().y(), block.max().z()),
                                   block.max() + height * Vec3::UnitZ()));
        const auto jaws = difference(frame, sidesOf(stock));
        if (jaws.empty()) {
            throw InputError(keys::setup::jawHeight,
                             say("jaws need a fixture that is wider than the stock; set its size"));
        }
        for (const Polyhedron& jaw : jaws) {
            obstacles.push_back({Obstacle::Kind::Fixture, jaw});
        }
    }

    // The table lies level under the fixture's lowest corner.
    const Box mounted = obstacles[0].solid.placed(setup.mounting).bounds();
    const Vec2 tableSize = setup.machine.settings.vec2(keys::machine::tableSize);
    const Vec2 half = tableSize.cwiseMax(mounted.sizes().head<2>()) / 2;
    const Vec3 top(mounted.center().x(), mounted.center().y(), mounted.min().z());
    constexpr double tableThickness = 5;
    const Polyhedron table(
        Box(top - Vec3(half.x(), half.y(), tableThickness), top + Vec3(half.x(), half.y(), 0)));
    obstacles.push_back({Obstacle::Kind::Table, table.placed(setup.mounting.inverse())});
    return obstacles;
}

/// The nominal fixture, tilted on about the same axis to the angle that was measured.
Mat3 measuredFixture(const Settings& values, const Mat3& nominal) {
    const Vec3 normal = nominal.col(2);
    const Angle needed = angleBetween(Vec3::UnitZ(), normal);
    const Angle error = values.angle(keys::setup::fixtureAngle) - needed;

    const bool liesLevel = normal.head<2>().norm() < 1e-9;
    if (liesLevel) {
        throw InputError(keys::setup::fixtureAngle,
                         say("this job uses no tilted fixture; remove the key"));
    }
    constexpr double mostErrorDegrees = 2;
    if (std::abs(error.degrees()) > mostErrorDegrees) {
        throw InputError(
            keys::setup::fixtureAngle,
            say("the strategy needs {:.4f}°, and a measured angle must be within 2° of that",
                needed.degrees()));
    }

    return rotation(Vec3::UnitZ().cross(normal).normalized(), error) * nominal;
}

} // namespace

Vec3 fixtureSize(const Settings& job) {
    const Vec3 stock = job.vec3(keys::stock::size);
    if (job.has(keys::setup::fixtureSize)) {
        return job.vec3(keys::setup::fixtureSize);
    }

    constexpr double usualHeight = 5;
    return {stock.x(), stock.y(), usualHeight};
}

Setup::Setup(const Job& source)
    : job(source), strategy(fittingStrategy(job.values)), design(buildDesign(job.values)),
      machine(machineOf(job.machine)) {
    const Settings& values = job.values;

    // With no rotaries, the fixture must hold the work at the strategy's first pose.
    if (machine.rotaryCount() == 0) {
        nominalFixture = machine.toolMount * (rotation(Vec3::UnitZ(), design.shapes[0].turn) *
                                              strategy->firstPose(values).toolAxes)
                                                 .transpose();
    }
    mounting = {nominalFixture, values.vec3(keys::setup::origin)};
    if (values.has(keys::setup::fixtureAngle)) {
        mounting.turn = measuredFixture(values, nominalFixture);
    }

    cutters.emplace_back(values, strategy->cutsBackward);
    if (values.flag(keys::finishTool::enabled)) {
        cutters.emplace_back(withFinishingTool(values), strategy->cutsBackward);
    }
    obstacles = obstaclesOf(*this);
}

Placement Setup::workToAxes(const Turns& turns, int cutter) const {
    Placement placement = workToMachine(turns);
    placement.shift -= machine.head(turns)(cutters[cutter].offset);
    return placement;
}

std::shared_ptr<const Setup> makeSetup(const Job& job) {
    return withPlaces(job, [&] { return std::make_shared<const Setup>(job); });
}

} // namespace facetcam
