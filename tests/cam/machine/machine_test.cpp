#include "cam/machine/calibration.h"
#include "cam/machine/timing.h"
#include "cam/nc/machine_file.h"
#include "cam/processes/array/plan/array_program.h"
#include "tests/support/checks.h"

#include <fmt/format.h>

#include <random>

namespace facetcam {
namespace {

TEST(Kinematics, MeetsThePublishedCoordinates) {
    const auto error = [](const Overrides& machine, double c, const Vec3& expected) {
        return (makeSetup(example("rtp-brick", machine))->workToMachine({45, c})({1, 2, -0.225}) -
                expected)
            .cwiseAbs()
            .maxCoeff();
    };
    EXPECT_LT(error({}, 0, {4, -7.619076, 7.619076}), 6e-7);
    EXPECT_LT(error({}, 180, {-4, -7.619076, 7.619076}), 6e-7);
    EXPECT_LT(error({calibratedMachine}, 0, {3.997407, -7.613163, 7.626343}), 6e-7);
    EXPECT_LT(error({calibratedMachine}, 180, {-4.005971, -7.616742, 7.618272}), 6e-7);
}

TEST(Kinematics, SolvesTheMeasuredMachinesAngles) {
    const auto poses = arrayPlanOf(makePlan(example("rtp-brick", {calibratedMachine}))).poses;
    ASSERT_EQ(poses.size(), 2U);
    EXPECT_NEAR(poses[0].turns[1], -0.1330, 5e-5);
    EXPECT_NEAR(poses[1].turns[1], 179.8670, 5e-5);
    EXPECT_NEAR(poses[0].misalignment.radians(), 0.24e-3, 5e-6);
    EXPECT_NEAR(poses[1].misalignment.radians(), 0.55e-3, 5e-6);
}

TEST(Kinematics, EachFacetIsPlungedUpright) {
    for (const double beta : {35, 45, 55}) {
        const auto poses =
            arrayPlanOf(makePlan(example("rtp-brick", {fmt::format("structure.beta={}", beta)})))
                .poses;
        EXPECT_EQ(poses[0].turns, Turns(beta, 0));
        EXPECT_EQ(poses[1].turns, Turns(90 - beta, 180));
    }
}

RC_GTEST_PROP(Kinematics, ForwardUndoesInverseOnAnyChain, ()) {
    const auto list = [](const char* key, const Vec3& v) {
        return fmt::format("{}=[{}]", key, fmt::join(v, ","));
    };
    const auto setup = makeSetup(
        small("hex-dmc",
              {std::string("setup.machine=") +
                   *rc::gen::element<const char*>("ac-table", "bc-head-table"),
               list("machine.rotary.1.point", drawnPoint(20)),
               list("machine.rotary.2.point", drawnPoint(20)),
               list("machine.rotary.2.direction", (Vec3::UnitZ() + drawnPoint(0.2)).normalized()),
               list("tool.offset", drawnPoint(3))}));
    const Turns turns(drawn(-90, 90), drawn(-400, 400));
    const Vec3 point = drawnPoint(10);
    RC_ASSERT(
        (setup->toolToWork(axesOf(setup->workToAxes(turns, 0)(point), turns), 0).shift - point)
            .norm() < 1e-11);
}

RC_GTEST_PROP(Kinematics, BothFiveAxisMachinesReachAnyTiltAndTurn, ()) {
    const Pose pose = Pose::onTable(degrees(drawn(0, 85)), degrees(drawn(0, 360)), Vec3::UnitX());
    for (const char* name : {"ac-table", "bc-head-table"}) {
        const Machine machine = machineOf(loadMachine(name));
        const auto solved = solvePose(machine, Mat3::Identity(), pose);
        RC_ASSERT(solved.has_value());
        RC_ASSERT((machine.table(solved->turns).turn * pose.toolAxes -
                   machine.tool(axesOf(Vec3::Zero(), solved->turns), Vec3::Zero()).turn)
                      .norm() < 1e-7);
    }
}

TEST(Timing, FollowsTrapezoidsAndTriangles) {
    const Machine machine = machineOf(loadMachine("ac-table"));
    const auto seconds = [&](const Axes& to, Motion motion, double rate) {
        const double commanded = commandedSeconds(Axes::Zero(), {to, motion, rate});
        return controlSeconds(machine.under(dialectNamed("iso").rules.motion),
                              {.step = to,
                               .commanded = commanded,
                               .rapid = motion == Motion::Rapid,
                               .blends = motion == Motion::Blended});
    };
    EXPECT_NEAR(seconds({10, 0, 0, 0, 0}, Motion::Feed, 600), 1 + 10.0 / 100, 1e-12);
    EXPECT_NEAR(seconds({0.25, 0, 0, 0, 0}, Motion::Feed, 600), 2 * std::sqrt(0.25 / 100), 1e-12);
    EXPECT_NEAR(seconds({30, 40, 0, 0, 0}, Motion::Feed, 600), 5 + 8.0 / 100, 1e-12);
    EXPECT_NEAR(seconds({0, 0, 0, 0, 180}, Motion::Rapid, 0), 3 + 60.0 / 100, 1e-12);
    EXPECT_NEAR(seconds({100, 0, 0, 0, 0}, Motion::Feed, 5000), 6 + 1000.0 / 60 / 100, 1e-12);
}

TEST(MachineFile, RefusesAMachineThatCannotBe) {
    const auto refusal = [](const std::string& change) {
        return refusalOf([&] { machineOf(loadMachine("ac-table", {change})); });
    };
    EXPECT_THAT(refusal("rotary.1.direction=[0,0,0]"), HasSubstr("unit vector"));
    EXPECT_THAT(refusal("rotary.1.axis=C"), HasSubstr("both named C"));
    EXPECT_THAT(refusal("linear.x.travel=[5,1]"), HasSubstr("lower limit"));
    EXPECT_THAT(refusal("rotary.1.wrap=sign"), HasSubstr("no travel limits"));
    EXPECT_THAT(refusal("start_lines=\"M8 \\u00e4\""), HasSubstr("printable ASCII"));
}

const Vec3 trueDirection = Vec3(1, -0.0014502, 0.00268292).normalized();
const Vec3 truePivot(0, 0.31, -0.42);

NumberTable probed(const std::vector<double>& angles, const Vec3& target, double noise) {
    std::mt19937 random(7);
    std::normal_distribution<double> error(0, noise);
    NumberTable points;
    for (const double angle : angles) {
        const Vec3 at = rotation(trueDirection, degrees(angle)) * (target - truePivot) + truePivot;
        points.push_back(
            {angle, at.x() + error(random), at.y() + error(random), at.z() + error(random)});
    }
    return points;
}

TEST(Calibration, RecoversAKnownAxisFromNoisyPoints) {
    const Machine machine = machineOf(loadMachine("ac-table"));
    const AxisFit fit = fitRotary(
        machine, 'A', probed({-10, 5, 20, 35, 50, 65, 80, 95, 110}, {12, 5, 40}, 0.3 * micrometre));
    EXPECT_LT(angleBetween(fit.direction, trueDirection).radians(),
              std::min(4 * fit.uncertainty.radians(), 5e-5));
    EXPECT_LT((fit.point - truePivot).cross(trueDirection).norm(), 2 * micrometre);
    EXPECT_NEAR(fit.rms, std::sqrt(3) * 0.3 * micrometre, 0.25 * micrometre);
    EXPECT_LT(
        (machineOf(withFittedRotary(machine, 'A', fit)).rotary(0).direction - fit.direction).norm(),
        1e-11);
}

TEST(Calibration, RefusesPointsThatCannotFixTheAxis) {
    const auto refusal = [](const NumberTable& points, char axis = 'A') {
        return refusalOf([&] { fitRotary(machineOf(loadMachine("ac-table")), axis, points); });
    };
    EXPECT_THAT(refusal(probed({0, 90}, {0, 0, 40}, 1e-4)), HasSubstr("at least three"));
    EXPECT_THAT(refusal(probed({0, 180, 360, 180}, {0, 0, 40}, 1e-4)), HasSubstr("at least three"));
    EXPECT_THAT(refusal(probed({0, 1, 2, 3}, {0, 0, 40}, 1e-4)), HasSubstr("well apart"));
    EXPECT_THAT(refusal(probed({0, 30, 60, 90}, truePivot, 1e-4)), HasSubstr("from the axis"));
    EXPECT_THAT(refusal(probed({0, 30, 60, 90}, {0, 0, 40}, 1e-4), 'C'),
                HasSubstr("from the machine file's"));
}

TEST(Calibration, WarnsOfPointsInTheWrongUnit) {
    const Machine machine = machineOf(loadMachine("ac-table"));
    const auto warnings = [&](double scale) {
        return fitWarnings(fitRotary(
            machine, 'A',
            probed({0, 30, 60, 90, 110}, scale * Vec3(12, 5, 40), scale * 0.3 * micrometre)));
    };
    EXPECT_THAT(warnings(1), IsEmpty());
    EXPECT_THAT(warnings(1000).at(0).message, HasSubstr("check their unit"));
}

} // namespace
} // namespace facetcam
