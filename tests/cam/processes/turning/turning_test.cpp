#include "cam/job/edits.h"
#include "cam/job/job_reader.h"
#include "cam/job/post/control_limits.h"
#include "cam/job/verify/verify.h"
#include "cam/processes/turning/plan/spiral.h"
#include "cam/processes/turning/plan/turning_program.h"
#include "tests/support/checks.h"
#include "tests/support/rs274.h"

#include <fmt/format.h>
#include <tbb/global_control.h>

namespace facetcam {
namespace {

/// The toric, small and coarse enough to be quick.
Job quickToric(Overrides overrides = {}) {
    overrides.insert(overrides.begin(),
                     {"stock.diameter=3", "surface.aperture=3", "process.feed_per_rev=0.015",
                      "process.points_per_rev=180"});
    return example("one-pass/toric-slow-slide", overrides);
}

TEST(Compensation, ASpheresPathIsTheClosedFormOffset) {
    for (const double radius : {30.0, -8.0}) {
        const Job job = quickToric({fmt::format("surface.radius=[{0},{0}]", radius)});
        int checked = 0;
        double lastX = infinity;
        for (const NcMove& move : movesOf(postText(makePlan(job), {"linuxcnc"}), job.machine)) {
            const double x = move.move.to.x();
            if (x < std::exchange(lastX, x) && move.move.motion == Motion::Blended) {
                // The nose centre runs on a sphere about the same centre.
                ASSERT_NEAR(
                    move.move.to.z(),
                    radius - std::copysign(std::sqrt(std::pow(radius - 0.5, 2) - x * x), radius) -
                        0.5,
                    nanometre)
                    << x;
                ++checked;
            }
        }
        EXPECT_GT(checked, 18000);
    }
}

RC_GTEST_PROP(Compensation, AToricsPathIsWhatABruteForceSearchFinds, ()) {
    const Angle rake = degrees(drawn(-30, 10));
    const Lathe lathe(
        example("one-pass/toric-slow-slide",
                {fmt::format("tool.rake={}", rake.degrees()), "surface.radius=[12,-25]"}));
    const double x = drawn(0, 4.5);
    const Angle c = degrees(drawn(0, 7200));
    double highest = -infinity;
    for (int i = -20000; i <= 20000; ++i) {
        const Angle phi = degrees(50.0 * i / 20000);
        const Vec3 edge(x + 0.5 * phi.sin(), 0.5 * (1 - phi.cos()) * rake.sin(),
                        0.5 * (1 - phi.cos()) * rake.cos());
        const Vec3 p = rotation(Vec3::UnitZ(), -c) * edge;
        highest = std::max(highest,
                           (p.x() * p.x() / 12 - p.y() * p.y() / 25) /
                                   (1 + std::sqrt(1 - p.x() * p.x() / 144 - p.y() * p.y() / 625)) -
                               edge.z());
    }
    RC_ASSERT(std::abs(lathe.touch(x, c.degrees()).w - highest) < 0.1 * nanometre);
}

TEST(Compensation, TheNoseBridgesACreaseAndReportsWhatItLeaves) {
    Job job = withValue(withValue(quickToric(), "surface.kind", "formula"), "surface.formula",
                        "0.2 * abs(r - 0.8)");
    // In a V of slope m, the nose stands r (√(1 + m²) - 1) above the root.
    EXPECT_NEAR(Lathe(job).touch(0.8, 33).w, 0.5 * (std::sqrt(1.04) - 1), nanometre);
    EXPECT_THAT(refusalOf([&] { makePlan(job); }), HasSubstr("the nose cannot reach"));
    job = withValue(job, "process.allow_unreached", true);
    EXPECT_THAT(makePlan(job).warnings.at(0).message, HasSubstr("the nose cannot reach"));
    // A turn may miss the root by half the feed, on a slope of 0.2.
    EXPECT_NEAR(verifyPosted(job).leftover, 0.5 * (std::sqrt(1.04) - 1), 1.5 * micrometre);
}

TEST(ToolAdvice, MeetsTheToricsClosedForms) {
    const auto figures =
        makePlan(example("one-pass/toric-slow-slide", {"tool.radius=0.57"})).figures;
    EXPECT_NEAR(figureIn(figures, "largest_radius_mm"), 30, 0.05);
    EXPECT_NEAR(figureIn(figures, "least_window_deg"),
                2 * Angle::fromRadians(std::asin(5.0 / 30)).degrees(), 0.2);
    EXPECT_NEAR(figureIn(figures, "least_clearance_deg"),
                Angle::fromRadians(2.5 * (1.0 / 30 - 1.0 / 40)).degrees(), 0.02);
    // At the rim, where the sine of the slope is 5 / 30.
    const double cusp = 0.005 * 0.005 / (8 * 0.57 * (1 - 1.0 / 36)) / nanometre;
    EXPECT_NEAR(figureIn(figures, "cusp_nm"), cusp, 0.01);
    EXPECT_NEAR(figureIn(figures, "cusp_rms_nm"), cusp * 2 / std::sqrt(45), 0.01);
    // Z swings twice a turn by this much to either side.
    const double swing = 25.0 / 4 * (1.0 / 30 - 1.0 / 40);
    const double acceleration = swing * std::pow(4 * std::numbers::pi, 2);
    EXPECT_NEAR(figureIn(figures, "slide_acceleration_mm_s2"), acceleration, 0.07 * acceleration);
    EXPECT_NEAR(figureIn(figures, "highest_rpm"), 60 * std::sqrt(1000 / acceleration), 25);
    EXPECT_NEAR(figureIn(figures, "spacing_error_nm"),
                swing * 4 * std::pow(degrees(1).radians(), 2) / 8 / nanometre, 0.7);
}

TEST(TurningPlan, RefusesWithTheReason) {
    const auto refusal = [](const Overrides& overrides) {
        return refusalOf([&] { makePlan(quickToric(overrides)); });
    };
    EXPECT_THAT(refusal({"tool.window=4"}), HasSubstr("window is too small"));
    EXPECT_THAT(refusal({"tool.clearance=0.2"}), HasSubstr("flank would rub at X"));
    EXPECT_THAT(refusal({"surface.radius=[2,2]", "tool.radius=2.5", "tool.window=120"}),
                testing::ContainsRegex("largest radius that fits is (2|1.999)"));
    EXPECT_THAT(refusal({"machine.linear.Z.acceleration=0.5"}), HasSubstr("highest usable speed"));
    EXPECT_THAT(refusal({"setup.machine=xyz"}), HasSubstr("needs a lathe"));
    EXPECT_THAT(refusal({"setup.origin=[1,0,0]"}), HasSubstr("spindle's axis"));
    EXPECT_THAT(refusal({"process.feed_per_rev=1e-5", "process.points_per_rev=9000"}),
                HasSubstr("the limit"));
}

TEST(TurningPlan, WarnsOfADeepCutWithNoRoughing) {
    const auto warned = testing::Contains(testing::Field(&Problem::key, "process.rough_depth"));
    EXPECT_THAT(
        makePlan(example("one-pass/toric-slow-slide", {"process.feed_per_rev=0.05"})).warnings,
        warned);
    EXPECT_THAT(makePlan(example("one-pass/toric-slow-slide",
                                 {"process.feed_per_rev=0.05", "process.rough_depth=0.1"}))
                    .warnings,
                testing::Not(warned));
}

TEST(TurningVerify, VariantsAreCleanInEveryDialect) {
    const std::vector<Overrides> variants{
        {},
        {"tool.rake=-25", "process.rough_depth=0.015"},
        {"process.spacing=arc", "process.points_per_rev=60", "machine.rotary.1.wrap=shortest"},
        {"machine.rotary.1.direction=[0,0,-1]", "machine.rotary.1.wrap=sign",
         "surface.radius=[-9,14]", "process.points_per_rev=360", "stock.diameter=4",
         "setup.origin=[0,0,7]"}};
    for (const Overrides& variant : variants) {
        const Plan plan = makePlan(quickToric(variant));
        for (const Dialect& dialect : dialects()) {
            // Rake makes the sweep slow, and changes nothing that a dialect writes.
            if (turningPlanOf(plan).lathe->edge.hasRake() && dialect.name != "iso") {
                continue;
            }
            const Verification result = verifyText(plan.job, postText(plan, {dialect.name}));
            // LinuxCNC alone cannot hold the spindle's speed, which gets a warning.
            EXPECT_TRUE(result.ok() &&
                        result.warnings.size() == (dialect.name == "linuxcnc" ? 1 : 0))
                << dialect.name << "\n"
                << joinedLines(variant) << describe(result);
            EXPECT_NEAR(result.seconds, statisticsUnder(plan, dialect).seconds(),
                        0.001 * result.seconds);
        }
    }
}

TEST(TurningVerify, ASpheresFormErrorIsItsCusps) {
    const Verification result = verifyPosted(quickToric({"surface.radius=[100,100]"}));
    const double cusp = 0.015 * 0.015 / 4 / nanometre;
    EXPECT_NEAR(figureIn(result.figures, "form_pv_nm"), cusp, 2);
    EXPECT_NEAR(figureIn(result.figures, "form_rms_nm"), cusp * 2 / std::sqrt(45), 0.5);
}

TEST(TurningVerify, Rs274FindsTheSameMovesWhateverTheThreadCount) {
    const Plan plan = makePlan(quickToric());
    const std::string text = postText(plan, {"linuxcnc"});
    const auto ours = movesOf(text, plan.job.machine);
    const std::vector<Axes> theirs = movesByRs274(text);
    ASSERT_EQ(theirs.size(), ours.size());
    for (std::size_t i = 0; i < ours.size(); ++i) {
        ASSERT_LT((Vec3(theirs[i][0], theirs[i][2], theirs[i][4]) -
                   Vec3(ours[i].move.to[0], ours[i].move.to[2], ours[i].move.to[3]))
                      .norm(),
                  1e-4);
    }
    const tbb::global_control one(tbb::global_control::max_allowed_parallelism, 1);
    EXPECT_TRUE(postText(plan, {"linuxcnc"}) == text);
}

TEST(TurningVerify, PlantedFaultsAreFound) {
    const Job job = quickToric();
    const std::vector<std::string> good = linesOf(postText(makePlan(job), {"iso"}));
    const auto changed = [&](const std::function<void(std::vector<std::string>&)>& change) {
        std::vector<std::string> lines = good;
        change(lines);
        return verifyText(job, joinedLines(lines));
    };
    const Finding gouge = findingOf(
        changed([](auto& lines) {
            const auto z = lines[9000].find('Z') + 1;
            lines[9000].replace(
                z, 8, fmt::format("{:.6f}", std::stod(lines[9000].substr(z)) - 200 * nanometre));
        }),
        Fault::Gouge);
    EXPECT_EQ(gouge.line, 9001);
    EXPECT_NEAR(gouge.size, 200 * nanometre, 2 * nanometre);
    EXPECT_EQ(gouge.subject, "");
    EXPECT_GT(findingOf(changed([](auto& lines) { lines.resize(12000); }), Fault::Leftover).size,
              10 * micrometre);
    EXPECT_EQ(findingOf(changed([](auto& lines) {
                            lines.insert(lines.begin() + 15, "G0 X0.5 Z0.02\nZ5.");
                        }),
                        Fault::RapidCut)
                  .line,
              16);
    EXPECT_GT(findingOf(verifyText(quickToric({"tool.clearance=0.05"}), joinedLines(good)),
                        Fault::Rubbing)
                  .size,
              0);
    EXPECT_GT(
        findingOf(verifyText(quickToric({"tool.radius=2"}), joinedLines(good)), Fault::Gouge).size,
        micrometre);
    EXPECT_THAT(
        findingOf(verifyText(quickToric({"machine.linear.Z.acceleration=0.5"}), joinedLines(good)),
                  Fault::Speed)
            .message(),
        HasSubstr("acceleration of axis Z"));
    EXPECT_THAT(
        findingOf(verifyPosted(quickToric({"process.points_per_rev=16"})), Fault::Gouge).message(),
        HasSubstr("due to the point spacing"));
    EXPECT_TRUE(
        verifyPosted(quickToric({"process.points_per_rev=16", "process.refine=true"})).ok());
}

TEST(Roller, LensletsNarrowerThanThePointSpacingAreNotSteppedOver) {
    const auto roller = [](const char* refine) {
        return readJob(TextFile::fromText(fmt::format(
            "format = 1\n[stock]\nshape = 'roller'\ndiameter = 100\nlength = 6\n[surface]\n"
            "kind = 'roller-lenses'\nradius = 0.5\naperture = 0.2\npitch = 3\nclosure = 'pitch'\n"
            "[tool]\nkind = 'round'\nradius = 0.3\nclearance = 25\n[process]\n"
            "strategy = 'slow-slide'\nfeed_per_rev = 0.02\nrpm = 0.2\ntolerance = 0.001\n"
            "refine = {}\n[setup]\nmachine = 'lathe-xzc'\n",
            refine)));
    };
    const Verification refined = verifyPosted(roller("true"));
    EXPECT_TRUE(refined.ok()) << refined.summary();

    // With no points added, a lenslet's whole depth is missed, and the plan must say so.
    const double depth = 0.5 - std::sqrt(0.25 - 0.01);
    const double said = figureIn(makePlan(roller("false")).figures, "spacing_error_nm") * nanometre;
    EXPECT_NEAR(said, depth, 0.03 * depth);
}

TEST(Roller, MeetsHuangsNumbers) {
    const Overrides quick{"surface.rings=1", "process.refine=false", "process.feed_per_rev=0.05"};
    const Plan plan = makePlan(example("one-pass/roller-lenses", quick));
    EXPECT_NEAR(figureIn(plan.figures, "effective_clearance_deg"), 40, 0.01);
    EXPECT_NEAR(figureIn(plan.figures, "lens_depth_um"), 78.8, 0.05);
    EXPECT_NEAR(figureIn(plan.figures, "rim_angle_deg"), 35, 0.01);
    EXPECT_THAT(plan.warnings.at(0).message, HasSubstr("171 lenslets"));
    const auto with = [&](Overrides more) {
        more.insert(more.begin(), quick.begin(), quick.end());
        return example("one-pass/roller-lenses", more);
    };
    const auto refusal = [&](const Overrides& more) {
        return refusalOf([&] { makePlan(with(more)); });
    };
    EXPECT_NEAR(figureIn(makePlan(with({"surface.closure=pitch"})).figures, "pitch_mm"),
                32.7 * std::numbers::pi / 171, 1e-12);
    EXPECT_THAT(refusal({"process.drop=0"}), HasSubstr("lower the tool by at least"));
    const double least = figureIn(plan.figures, "least_drop_mm");
    EXPECT_THAT(refusal({fmt::format("process.drop={}", least)}), IsEmpty());
    EXPECT_THAT(refusal({fmt::format("process.drop={}", least - 0.1)}),
                HasSubstr("flank would rub"));
    // With no drop, a lenslet of this aperture may be about 15 µm deep.
    const auto ofDepth = [](double depth) {
        return Overrides{"process.drop=0",
                         fmt::format("surface.radius={}", (0.0625 + depth * depth) / (2 * depth))};
    };
    EXPECT_THAT(refusal(ofDepth(0.014)), IsEmpty());
    EXPECT_THAT(refusal(ofDepth(0.016)), HasSubstr("flank would rub"));
}

TEST(Roller, ARakedToolLeavesTheLenslets) {
    const Verification result = verifyPosted(
        example("one-pass/roller-lenses", {"stock.diameter=4", "surface.rings=1", "surface.pitch=2",
                                           "process.drop=1.1", "process.points_per_rev=720",
                                           "tool.rake=8", "tool.clearance=12", "process.rpm=2"}));
    EXPECT_TRUE(result.ok()) << describe(result);
}

class TurningExample : public testing::TestWithParam<const char*> {};

TEST_P(TurningExample, PostsAndVerifiesWithTheSpacingErrorNamed) {
    const Scratch scratch;
    const Plan plan = makePlan(example(GetParam()));
    const ExportResult result = exportProgram(
        plan, {.path = scratch.path("a.nc"), .options = {"nanotech"}, .verify = true});
    EXPECT_TRUE(result.verification->ok()) << describe(*result.verification);
    EXPECT_THAT(warningsOf(plan), IsEmpty());
    EXPECT_THAT(result.verification->warnings, IsEmpty());
    if (!turningPlanOf(plan).servo) {
        EXPECT_NEAR(figureIn(result.verification->figures, "spacing_error_nm"),
                    figureIn(plan.figures, "spacing_error_nm"), 2);
    }
}

INSTANTIATE_TEST_SUITE_P(Examples, TurningExample,
                         testing::Values("toric-slow-slide", "roller-lenses", "compound-eye",
                                         "off-axis-servo", "singlet-mould"));

/// A second-order servo with delay, stepped through time: the largest miss over the last of several
/// turns.
double simulatedMiss(const PolarTable& command, const PolarTable& wanted, double hertz,
                     double damping, double delay, double rpm) {
    const double omega = 2 * std::numbers::pi * hertz;
    constexpr int stepsATurn = 200000;
    const double dt = 60 / rpm / stepsATurn;
    double position = 0;
    double speed = 0;
    double most = 0;
    for (int step = 0; step < 4 * stepsATurn; ++step) {
        position += speed * dt / 2;
        speed +=
            dt *
            (omega * omega * (command.at(1, 6 * rpm * ((step + 0.5) * dt - delay)) - position) -
             2 * damping * omega * speed) /
            (1 + damping * omega * dt);
        position += speed * dt / 2;
        if (step >= 3 * stepsATurn) {
            most = std::max(most, std::abs(position - wanted.at(1, 6 * rpm * (step + 1) * dt)));
        }
    }
    return most;
}

TEST(Servo, PrecompensationCutsASimulatedFollowingErrorAHundredfold) {
    // 100 Hz and 300 Hz at 1,500 rpm, 160 µm in all.
    PolarTable wanted{Eigen::MatrixXd(2, 1440), 1};
    for (int j = 0; j < 1440; ++j) {
        wanted.values.col(j).setConstant(0.052 * (degrees(j).sin() + degrees(3 * j).sin()));
    }
    const Scratch scratch;
    const Job modelled =
        example("one-pass/off-axis-servo", {"servo.frequency=400", "servo.damping=0.4"});
    std::string measurements = "Frequency (Hz);Gain;Phase\n";
    for (int hertz = 10; hertz <= 3000; hertz += 10) {
        measurements +=
            fmt::format("{};{};{}\n", hertz, std::abs(responseOf(modelled.values)(hertz)),
                        Angle::fromRadians(std::arg(responseOf(modelled.values)(hertz))).degrees());
    }
    const double plain = simulatedMiss(wanted, wanted, 400, 0.4, 0.0002, 1500);
    for (const Job& job :
         {modelled, example("one-pass/off-axis-servo",
                            {"servo.response=measured",
                             "servo.file=" + scratch.write("response.csv", measurements)})}) {
        const Precompensation shaped = precompensate(wanted, responseOf(job.values), 1500, 10);
        EXPECT_NEAR(shaped.errorBefore, plain, 0.01 * plain);
        EXPECT_LT(simulatedMiss(shaped.command, wanted, 400, 0.4, 0.0002, 1500), plain / 100);
    }
    const Precompensation limited =
        precompensate(wanted, [](double) { return std::complex(0.01); }, 1500, 10);
    EXPECT_NEAR(strokeOf(limited.command), 10 * strokeOf(wanted), 1e-9);
}

TEST(Servo, TheTableIsWrittenCheckedAndVerifiedWithItsProgram) {
    const Scratch scratch;
    const Overrides servo{"process.strategy=fast-tool-servo", "servo.rings=60", "servo.sectors=180",
                          "process.rpm=300"};
    const Plan plan = makePlan(quickToric(servo));
    EXPECT_NEAR(figureIn(plan.figures, "servo_stroke_mm"), 2.25 / 2 * (1.0 / 30 - 1.0 / 40), 5e-4);
    EXPECT_NEAR(turningPlanOf(plan).servo->offsets.values.maxCoeff(),
                -turningPlanOf(plan).servo->offsets.values.minCoeff(), 1e-15);
    exportProgram(plan, {scratch.path("a.nc")});
    const auto verified = [&] {
        return verify(plan.job, {TextFile::open(scratch.path("a.nc"), mostProgramBytes)},
                      {.servoTables = servoTablesBeside(plan.job, {scratch.path("a.nc")})});
    };
    EXPECT_LE(verified().gouge / nanometre, figureIn(plan.figures, "interpolation_error_nm") + 1);
    std::vector<std::string> table = linesOf(contentsOf(scratch.path("a-servo.csv")));
    table[5000].replace(table[5000].rfind(',') + 1, 20, "-0.01");
    scratch.write("a-servo.csv", joinedLines(table));
    EXPECT_GT(findingOf(verified(), Fault::Gouge).size, micrometre);
    for (const auto& [limit, reason] :
         {std::pair{"servo.stroke=0.005", "needs a stroke"}, {"servo.speed=5", "highest usable"}}) {
        Overrides weak = servo;
        weak.emplace_back(limit);
        EXPECT_THAT(refusalOf([&] { makePlan(quickToric(weak)); }), HasSubstr(reason));
    }
}

} // namespace
} // namespace facetcam
