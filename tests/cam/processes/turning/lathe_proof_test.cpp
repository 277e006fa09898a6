#include "cam/job/edits.h"
#include "cam/processes/turning/plan/spiral.h"
#include "cam/processes/turning/plan/turning_program.h"
#include "cam/processes/turning/servo/servo_table.h"
#include "core/surfaces/surface_keys.h"
#include "tests/support/edited.h"
#include "tests/support/programs.h"

#include <fmt/format.h>

namespace facetcam {
namespace {

/// A bowl 2 mm wide and 50 µm deep, in a blank of 8 mm whose face stands at Z 0.06.
Job bowl(Overrides overrides = {}) {
    overrides.insert(overrides.begin(),
                     {"stock.diameter=8", "stock.face=0.06", "surface.aperture=2",
                      "surface.radius=[10,10]", "tool.radius=1", "process.feed_per_rev=0.02",
                      "process.points_per_rev=12"});
    return example("one-pass/toric-slow-slide", overrides);
}

Job smallRoller(Overrides overrides = {}) {
    overrides.insert(overrides.begin(),
                     {"stock.diameter=4", "surface.rings=1", "surface.pitch=2", "process.drop=1.1",
                      "process.points_per_rev=720", "tool.clearance=12", "process.rpm=2"});
    return example("one-pass/roller-lenses", overrides);
}

const char* const spiralStart = "FacetCAM finishing";

TEST(LatheProof, AllOfTheBlankIsStock) {
    const Edited program(bowl(), {"linuxcnc"});
    EXPECT_THAT(program.outcome(), is("clean"));
    const Verification groove =
        program.before("M2", "G0 X2.5\nG1 Z0.07 F100\nG93 G91 Z-0.02 C720 F30\nG90 G94 Z6 F100")
            .verified();
    EXPECT_NEAR(findingOf(groove, Fault::Gouge).size, 0.01, nanometre);
    EXPECT_THAT(describe(groove), HasSubstr("the land"));
    // Beside the blank the nose is clear, and the diamond's side meets the rim 0.5 mm higher up.
    EXPECT_THAT(program.before("M2", "G0 X5.3\nZ-0.5\nZ6").outcome(), is("clean"));
    EXPECT_THAT(program.before("M2", "G0 X4.8\nZ-0.5\nZ6").outcome(), is("failed", "cuts"));
    EXPECT_THAT(program.before("M2", "G0 X-3\nZ0.05\nZ6").outcome(), is("failed", "cuts 10 µm"));
    EXPECT_THAT(program.before("M2", "G0 Z0.02\nZ6").outcome(), is("clean"));
    EXPECT_THAT(program.before("M2", "G0 Z0.02").outcome(),
                is("unproved", "ends with the tool in the stock"));
}

TEST(LatheProof, TheChuckIsGuessedCautiouslyUntilItIsDescribed) {
    const Edited beside = Edited(bowl(), {"linuxcnc"}).before("M2", "G0 X12\nZ-4\nZ6");
    EXPECT_THAT(beside.outcome(), is("unproved", "setup.chuck_diameter"));
    EXPECT_THAT(beside.on(bowl({"setup.chuck_diameter=60", "setup.jaw_height=0.5"})).outcome(),
                is("clean"));
    EXPECT_THAT(beside.on(bowl({"setup.chuck_diameter=12", "setup.jaw_height=2"})).outcome(),
                is("clean"));
    const Verification hit =
        beside.on(bowl({"setup.chuck_diameter=60", "setup.jaw_height=2"})).verified();
    EXPECT_EQ(findingOf(hit, Fault::Collision).subject, "the diamond hits the chuck");
    EXPECT_NEAR(findingOf(hit, Fault::Collision).size, 4 + 0.06 - 5 + 2, 1e-9);
}

TEST(LatheProof, TheShankAndHolderCount) {
    const Edited program(bowl(), {"linuxcnc"});
    EXPECT_THAT(program.on(bowl({"tool.length=0.02", "tool.shank=[3,3,8]"})).outcome(),
                is("failed", "the shank hits the stock"));
    EXPECT_THAT(
        program.before("M2", "G0 X6\nZ-2\nZ6").on(bowl({"tool.shank=[0.8,0.8,0.5]"})).outcome(),
        is("failed", "the holder hits the stock"));
    // Below the blank's face, but over stock that is already gone.
    EXPECT_THAT(program.on(bowl({"tool.length=0.05", "tool.shank=[0.02,0.02,8]"})).outcome(),
                is("clean"));
}

TEST(LatheProof, MaterialMayMeetOnlyTheRakeFace) {
    const Edited program(bowl(), {"linuxcnc"});
    EXPECT_THAT(program.withEvery(" C", " C-").outcome(), is("failed", "the back of the edge"));
    EXPECT_THAT(program.withEvery(" X", " X-").outcome(), is("failed", "the back of the edge"));
    EXPECT_THAT(program.withEvery(" X", " X-").withEvery(" C", " C-").outcome(), is("clean"));
    const Verification pressed =
        program.before(spiralStart, "G1 X0 Z0.1 F100\nZ0.05\nZ6\nX1.02").verified();
    EXPECT_NEAR(findingOf(pressed, Fault::Rubbing).size, 0.01, 2 * nanometre);
    EXPECT_EQ(findingOf(pressed, Fault::Gouge).size, 0);
    // 10 µm down while 0.3 mm from the centre turns by 2°: far steeper than the clearance.
    EXPECT_THAT(
        program
            .before(spiralStart,
                    "G1 X0.3 Z0.0601 F100\nG93 Z0.05 C2 F60\nZ0.1 C4 F60\nG94 Z6 F100\nG0 X1.02 C0")
            .outcome(),
        is("failed", "rubs"));
    EXPECT_THAT(program.before(spiralStart, "G0 X0\nZ0.05\nZ6\nX1.02").outcome(),
                is("failed", "a rapid move cuts 10 µm"));
}

TEST(LatheProof, ADipOffThePathIsJudgedAtEachPlacesOwnSpeed) {
    const Edited program(
        example("one-pass/toric-slow-slide",
                {"stock.diameter=3", "stock.face=0.06", "surface.aperture=1.6",
                 "surface.radius=[7,9]", "tool.radius=1", "process.feed_per_rev=0.03",
                 "process.points_per_rev=24", "machine.decimals=4", "process.tolerance=0.001"}),
        {"linuxcnc"});
    // Back down by 7 µm in 15°, in which the flank clears 4.6 µm at 0.1 mm from the centre.
    EXPECT_THAT(program.with("X0.1412 Z0.0016", "X0.1412 Z0.0086").outcome(), is("failed", "rubs"));
    EXPECT_THAT(program.with("X0.1412 Z0.0016", "X0.1412 Z0.0017").outcome(), is("clean"));
}

TEST(LatheProof, ARapidMayBeADogleg) {
    const Edited program =
        Edited(bowl(), {"linuxcnc"}).before("M2", "G0 X3 Z6\nZ0.5\nX0 Z0.03\nZ6");
    EXPECT_THAT(program.outcome(), is("failed", "independently"));
    EXPECT_THAT(program.on(bowl({"machine.linear.Z.speed=300"})).outcome(),
                Not(HasSubstr("independently")));
}

TEST(LatheProof, ACutHasALoad) {
    const auto cutAs = [](const Overrides& posted, const Overrides& job) {
        return Edited(bowl(posted), {"linuxcnc"}).on(bowl(job)).outcome();
    };
    EXPECT_THAT(cutAs({"process.rough_depth=0.015"}, {"process.rough_depth=0.015"}), is("clean"));
    EXPECT_THAT(cutAs({}, {"process.rough_depth=0.015"}), is("failed", "the depth of one pass"));
    EXPECT_THAT(cutAs({}, {"process.max_depth=0.002"}), is("failed", "the chip is"));
    EXPECT_THAT(cutAs({"process.rpm=90"}, {}),
                is("failed", "the job's spindle speed is asked for 150 %"));
    EXPECT_THAT(cutAs({"process.rpm=30"}, {}), is("clean"));
    EXPECT_THAT(cutAs({"process.feed_per_rev=0.04"}, {"process.tolerance=0.001"}),
                is("failed", "the finishing feed is asked for 200 %"));
    EXPECT_THAT(cutAs({"process.rough_depth=0.015"},
                      {"process.rough_depth=0.015", "process.rough_feed_per_rev=0.04"}),
                is("failed", "the roughing feed is asked for 200 %"));
    EXPECT_THAT(cutAs({}, {"machine.rotary.1.acceleration=540"}),
                is("failed", "acceleration of axis C is asked for 200 %"));
    EXPECT_THAT(cutAs({}, {"machine.linear.X.acceleration=0.1"}),
                is("failed", "acceleration of axis X"));
}

TEST(LatheProof, BlendsArePaidFor) {
    const Overrides toric{"surface.radius=[8,-8]", "stock.face=0.07", "process.points_per_rev=360",
                          "process.rpm=120"};
    EXPECT_THAT(Edited(bowl(toric), {"turbo-pmac"}).outcome(), is("clean"));
    const Edited iso(bowl(toric), {"iso"});
    Overrides sluggish = toric;
    sluggish.emplace_back("machine.blend_time=0.02");
    EXPECT_THAT(iso.on(bowl(sluggish)).outcome(), is("unproved", "rounding the corner"));
}

/// The bowl's program with a hop of 0.02° between two rows of the grid, at C 90 and every `period`
/// degrees after.
Verification withHops(double height, double period) {
    const Job job =
        bowl({"machine.rotary.1.acceleration=1e8", "machine.linear.Z.acceleration=1e6"});
    std::string hopping;
    for (const std::string& line : linesOf(Edited(job, {"linuxcnc"}).text())) {
        hopping += line + "\n";
        if (line.ends_with("F720.000000") &&
            std::fmod(std::stod(line.substr(line.find(" C") + 2)), period) == 90) {
            hopping += fmt::format("G91 Z{0} C0.01 F6000\nZ-{0} C0.01 F6000\nG90\n", height);
        }
    }
    return verifyText(job, hopping);
}

TEST(LatheProof, ARidgeBetweenTheGridsLinesIsNeverClean) {
    // A high hop on both sides of the centre leaves its sectors with no crossing near the design.
    for (const auto& [height, period] : {std::pair{0.0002, 360}, {0.001, 360}, {0.001, 180}}) {
        const Verification hopped = withHops(height, period);
        EXPECT_LT(hopped.leftover, hopped.tolerance);
        EXPECT_GE(hopped.errorBound, height);
        EXPECT_THAT(describe(hopped), HasSubstr("between the lines of the grid"));
    }
}

TEST(LatheProof, AFitsResidualCountsAgainstTheTolerance) {
    const Scratch scratch;
    const auto cloud = [&](double noise) {
        std::string points;
        for (int i = -12; i <= 12; ++i) {
            for (int j = -12; j <= 12; ++j) {
                points += fmt::format("{} {} {:.9f}\n", i / 10.0, j / 10.0,
                                      (i * i + j * j) / 2000.0 + noise * ((i + j) & 1));
            }
        }
        Job job = bowl();
        job = withValue(job, keys::surface::kind, "points");
        job.values.set(keys::surface::file, scratch.write("cloud.xyz", points));
        return Edited(job, {"linuxcnc"}).outcome();
    };
    EXPECT_THAT(cloud(0), is("clean"));
    EXPECT_THAT(cloud(400 * nanometre), is("unproved", "the fit of the surface"));
}

TEST(LatheProof, ARollerGetsTheSameChecks) {
    const Edited program(smallRoller(), {"linuxcnc"});
    EXPECT_THAT(program.outcome(), is("clean"));
    EXPECT_THAT(Edited(smallRoller(), {"turbo-pmac"}).outcome(), is("clean"));
    EXPECT_THAT(program.before("M2", "G0 Z8\nX1.6\nX9").outcome(), is("failed", "cuts"));
    EXPECT_THAT(program.before("M2", "G0 Z-9").outcome(), is("unproved", "chuck"));
    EXPECT_THAT(program.before("M2", "G0 Z-9")
                    .on(smallRoller({"setup.chuck_diameter=8", "setup.jaw_height=3"}))
                    .outcome(),
                is("clean"));
    EXPECT_THAT(program.before("M2", "G0 Z-9")
                    .on(smallRoller({"setup.chuck_diameter=8", "setup.jaw_height=3"}))
                    .before("M2", "X3\nX9")
                    .outcome(),
                is("failed", "hits the chuck"));
    EXPECT_THAT(program.before("M2", "G0 Z11.5\nX-9\nX9").outcome(),
                is("failed", "the holder hits the stock"));
    EXPECT_THAT(program.before(spiralStart, "G0 Z0\nG1 X1.66 F10\nX8\nG0 Z0.255").outcome(),
                is("failed", "rubs"));
    EXPECT_THAT(program.withEvery(" C", " C-").outcome(), is("failed", "the back of the edge"));
    EXPECT_THAT(program.before("G0 C", "G0 Z-30\nZ0").outcome(), is("unproved", "chuck"));
    EXPECT_THAT(program.before("G0 X", "G0 Z6").outcome(), is("unproved", "first retract X"));
}

TEST(LatheProof, AddedPointsDoNotJoltTheSpindle) {
    const Job job = smallRoller({"process.rpm=10", "machine.rotary.1.acceleration=1000",
                                 "process.feed_per_rev=0.02", "process.tolerance=0.002"});
    EXPECT_THAT(Edited(job, {"power-pmac"}).outcome(), is("clean"));
}

TEST(LatheProof, BothServoTablesAreChecked) {
    const Scratch scratch;
    const Overrides servo{"process.strategy=fast-tool-servo",
                          "surface.radius=[40,44]",
                          "stock.face=0.013",
                          "servo.rings=12",
                          "servo.sectors=48",
                          "process.rpm=600",
                          "servo.response=model",
                          "servo.frequency=200"};
    const Job job = bowl(servo);
    exportProgram(makePlan(job), {.path = scratch.path("a.ngc"), .options = {"linuxcnc"}});
    const TextFile program = TextFile::open(scratch.path("a.ngc"), mostProgramBytes);
    const ServoTables tables = *servoTablesBeside(job, {program.name()});
    const auto outcome = [&](const Job& against, const TextFile& text, const ServoTables& with) {
        return describe(verify(against, {text}, {.servoTables = with}));
    };
    const auto lowered = [](const TextFile& table) {
        std::vector<std::string> lines = linesOf(std::string(table.text()));
        lines[300].replace(lines[300].rfind(',') + 1, 20, "-0.01");
        return TextFile::fromText(joinedLines(lines));
    };
    EXPECT_THAT(outcome(job, program, tables), HasSubstr("Verified clean"));
    EXPECT_THAT(outcome(job, program, {tables.wanted, lowered(*tables.precompensated)}),
                HasSubstr("into the part"));
    EXPECT_THAT(outcome(job, program, {lowered(tables.wanted), tables.precompensated}),
                HasSubstr("misses the plain one"));
    EXPECT_THAT(outcome(job, program, {tables.wanted}), HasSubstr("needs a pre-compensated table"));
    EXPECT_THAT(outcome(job, program, {tables.wanted, tables.wanted}),
                Not(HasSubstr("Verified clean")));
    for (const auto& [change, cause] : {std::pair{"servo.stroke=0.0005", "past its travel"},
                                        {"servo.speed=1", "the servo's speed"},
                                        {"servo.response=ideal", "remove it"}}) {
        Overrides other = servo;
        other.emplace_back(change);
        EXPECT_THAT(outcome(bowl(other), program, tables), HasSubstr(cause));
    }
    const QString slower =
        QString::fromStdString(std::string(program.text())).replace("F2400.", "F2000.");
    EXPECT_THAT(outcome(job, TextFile::fromText(slower.toStdString()), tables),
                HasSubstr("only at the job's speed"));

    exportProgram(makePlan(job), {.path = scratch.path("b.ngc"), .options = {"linuxcnc"}});
    const auto both = [&] {
        return servoTablesBeside(job, {scratch.path("a.ngc"), scratch.path("b.ngc")});
    };
    EXPECT_THAT(refusalOf(both), IsEmpty());
    scratch.write("b-servo.csv", std::string(lowered(tables.wanted).text()));
    EXPECT_THAT(refusalOf(both), HasSubstr("differs from the first program's"));
}

Job servoBowl(Overrides overrides = {}) {
    overrides.insert(overrides.begin(),
                     {"process.strategy=fast-tool-servo", "surface.radius=[40,44]",
                      "stock.face=0.013", "servo.rings=12", "servo.sectors=48", "process.rpm=600"});
    return bowl(overrides);
}

TEST(LatheProof, AnyStopInTheCutSpoilsAPrecompensatedTable) {
    const Job job = servoBowl({"servo.response=model", "servo.frequency=200"});
    const Edited gCode(job, {"linuxcnc"});
    EXPECT_THAT(gCode.outcome(), is("clean"));
    for (const char* stop : {"G4 P0", "M0", "M1", "M8"}) {
        EXPECT_THAT(gCode.before(" C10800.", stop).outcome(),
                    is("unproved", "only at the job's speed"))
            << stop;
    }
    EXPECT_THAT(Edited(job, {"turbo-pmac"}).before(" C10800.", "DELAY500").outcome(),
                HasSubstr("only at the job's speed"));
}

TEST(LatheProof, AServosStrokeCountsFromItsZero) {
    const Job job = servoBowl({"servo.stroke=0.1"});
    const Plan plan = makePlan(job);
    PolarTable table = turningPlanOf(plan).servo->offsets;
    const double lowest = table.values.minCoeff();
    table.values.array() -= 0.3;
    const Verification result = verify(
        job, {TextFile::fromText(postText(plan, {"linuxcnc"}))},
        {.servoTables = ServoTables{TextFile::fromText(table.csv(*turningPlanOf(plan).lathe))}});
    EXPECT_NEAR(findingOf(result, Fault::Travel).size, 0.3 - lowest - 0.1, nanometre);
}

TEST(LatheProof, WhatTheMachineFileSaysIsNeverDropped) {
    const Edited program(bowl(), {"linuxcnc"});
    EXPECT_THAT(program.on(bowl({"machine.tool_turn=180"})).outcome(), is("unproved", "tool_turn"));
    for (const char* mode : {"G41", "G21 G92", "G21 INCH"}) {
        EXPECT_THAT(program.on(bowl({fmt::format("machine.start_modes={}", mode)})).outcome(),
                    is("unproved", "start_modes in the machine file holds"));
    }
    EXPECT_THAT(program.on(bowl({"machine.start_modes=G8 G21, ABS TS0"})).outcome(), is("clean"));
    EXPECT_THAT(program.on(bowl({"machine.start_modes=G7"})).outcome(), is("clean"));
    EXPECT_THAT(program.with("G8 ", "").on(bowl({"machine.start_modes=G7"})).outcome(),
                is("failed"));
    for (const std::string code : {"G41", "G68", "M3"}) {
        EXPECT_THAT(
            program.before("M2", code).on(bowl({"machine.passive_codes=" + code})).outcome(),
            is("unproved", "cannot vouch"));
    }
}

TEST(LatheProof, ARoundedPlungeOrRetractOnlyLiftsTheTool) {
    const Edited program(bowl(), {"iso"});
    EXPECT_THAT(program.outcome(), is("clean"));
    EXPECT_THAT(program.with("G94 G1 X0.000000", "G94 G1 X0.500000").outcome(),
                is("unproved", "rounding the corner"));
}

} // namespace
} // namespace facetcam
