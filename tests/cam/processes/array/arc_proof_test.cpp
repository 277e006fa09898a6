#include "cam/processes/array/plan/array_program.h"
#include "tests/support/edited.h"

#include <fmt/format.h>

namespace facetcam {
namespace {

/// The axis words that hold the tool's tip 0.2 mm above the uncut margin, with the table level.
std::string overTheMargin() {
    const Vec3 tipAtZero =
        arrayPlanOf(makePlan(fewPrisms())).setup->toolToWork(Axes::Zero(), 0).shift;
    const Vec3 axes = Vec3(1.1, 1.1, 0.2) - tipAtZero;
    return fmt::format("X{:.6f} Y{:.6f} Z{:.6f}", axes.x(), axes.y(), axes.z());
}

/// A full circle from there, whose ends give no sign of how deep it dips into the margin.
Edited withCircle(const std::string& dialect, const std::string& circle, double dip) {
    const std::string way = fmt::format("{} K{:.6f}", circle, -(0.2 + dip) / 2);
    const Edited program(fewPrisms(), {dialect});
    if (dialect == "turbo-pmac") {
        return program.with("DWELL0\nCLOSE", "DWELL0\nRAPID A0.0 C0.0\nLINEAR TA100 F0.1 " +
                                                 overTheMargin() + "\nDWELL0\n" + way +
                                                 "\nDWELL0\nLINEAR Z30.0\nDWELL0\nCLOSE");
    }
    const std::string end = dialect == "aerotech"   ? "\nend"
                            : dialect == "linuxcnc" ? "\nM2"
                                                    : "\nM30";
    const std::string turn =
        dialect == "aerotech" ? "\nG1 A0.0 C0.0 E10.0\nG1 F0.1 " : "\nG1 A0.0 C0.0 F600.0\nF6.0 ";
    return program.with(end, turn + overTheMargin() + "\n" + way + "\nG1 Z30.0" + end);
}

TEST(ArcProof, TheDipOfACircleIsMeasured) {
    for (const char* dialect : {"linuxcnc", "iso", "nanotech", "aerotech"}) {
        for (const char* circle : {"G18 G2", "G19 G3"}) {
            EXPECT_THAT(withCircle(dialect, circle, -0.001).outcome(), is("clean")) << dialect;
            const Verification dipped = withCircle(dialect, circle, 0.001).verified();
            EXPECT_FALSE(dipped.ok());
            EXPECT_NEAR(dipped.gouge, 0.001, 10 * nanometre) << dialect << " " << circle;
        }
    }
}

TEST(ArcProof, APmacsCircleCountsUnlessSegmentationIsKnownToBeOff) {
    const Edited dipping = withCircle("turbo-pmac", "NORMAL J-1 CIRCLE1", 0.001);
    EXPECT_NEAR(dipping.verified().gouge, 0.001, 10 * nanometre);
    EXPECT_THAT(dipping.on(fewPrisms({"machine.segment_time=0"})).outcome(), is("clean"));
}

TEST(ArcProof, AnArcThatMayBeAFullCircleIsNeverClean) {
    const auto ending = [](const std::string& arc) {
        return Edited(fewPrisms(), {"linuxcnc"})
            .with("\nM2", "\nG91 G18 G3 " + arc + " K-20 F99\nM2")
            .outcome();
    };
    EXPECT_THAT(ending("X0.000001"), is("unproved", "full circle"));
    EXPECT_THAT(ending("X0.01"), is("clean"));
}

TEST(ArcProof, WhatFanucsMakeOfAStepOrABareHomeIsNeverClean) {
    const Job job = fewPrisms({"machine.length_offsets=[[1,0,0,-1]]", "machine.linear.Z.home=100"});
    const Edited program(job, {"iso"});
    EXPECT_THAT(program.before("M30", "G91 G43 H1 G0 Z0.").outcome(),
                is("unproved", "takes up a new tool length"));
    EXPECT_THAT(program.before("M30", "G28").outcome(), is("unproved", "bare G28"));
}

TEST(ArcProof, AHomeOrALengthOffsetIsFollowedOnlyWhereTheMachineGivesIt) {
    const Edited homing = Edited(fewPrisms(), {"linuxcnc"}).with("\nM2", "\nG91 G28 Z0\nM2");
    EXPECT_THAT(homing.outcome(), is("unproved", "home"));
    EXPECT_THAT(homing.on(fewPrisms({"machine.linear.Z.home=100"})).outcome(), is("clean"));
    EXPECT_THAT(homing.on(fewPrisms({"machine.linear.Z.home=0"})).outcome(), is("failed"));

    const Edited offset = Edited(fewPrisms(), {"linuxcnc"}).before("G0 Z", "G43 H3");
    EXPECT_THAT(offset.outcome(), is("unproved", "length_offsets"));
    EXPECT_THAT(offset.on(fewPrisms({"machine.length_offsets=[[3,0,0,0]]"})).outcome(),
                is("clean"));
    EXPECT_NEAR(offset.on(fewPrisms({"machine.length_offsets=[[3,0,0,-0.001]]"})).verified().gouge,
                0.001, 0.3 * micrometre);
}

} // namespace
} // namespace facetcam
