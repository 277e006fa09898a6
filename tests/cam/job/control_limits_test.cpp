#include "cam/job/post/control_limits.h"
#include "tests/support/edited.h"

namespace facetcam {
namespace {

using testing::AllOf;

/// A hundred turns, in steps of 1° at 60 rpm.
Job toric(Overrides overrides = {}) {
    overrides.insert(overrides.begin(), {"stock.diameter=1", "surface.aperture=1"});
    return example("one-pass/toric-slow-slide", overrides);
}

std::string warningsText(const Job& job, const std::string& dialect) {
    std::string text;
    for (const Problem& warning : controlWarnings(makePlan(job), dialectNamed(dialect))) {
        text += warning.message + "\n";
    }
    return text;
}

std::string refusalOfIso(const Job& job) {
    return refusalOf([&] { postText(makePlan(job), {"iso"}); });
}

TEST(ControlLimits, TheToricExampleTakesEachControlsOwnTime) {
    // 363,636 steps of 1°. At 3,600°/s², LinuxCNC takes √(2/3600) s over each.
    const Plan plan = makePlan(example("one-pass/toric-slow-slide"));
    EXPECT_NEAR(statisticsUnder(plan, dialectNamed("linuxcnc")).seconds(),
                363636 * std::sqrt(2 / 3600.0), 5);
    for (const char* dialect : {"turbo-pmac", "power-pmac", "iso", "nanotech", "aerotech"}) {
        EXPECT_NEAR(statisticsUnder(plan, dialectNamed(dialect)).seconds(), 363636 / 360.0, 5)
            << dialect;
    }
}

TEST(ControlLimits, ASlowedSpindleIsToldWithWhatHelps) {
    // √(aΔ/2) is 42.4°/s. To reach 360°/s takes steps of 72°, or 259,200°/s².
    EXPECT_THAT(warningsText(toric(), "linuxcnc"),
                AllOf(HasSubstr("7.07 rpm"), HasSubstr("25920"), HasSubstr("7.04 rpm")));
    EXPECT_EQ(warningsText(toric({"machine.rotary.1.acceleration=259201"}), "linuxcnc"), "");
    EXPECT_EQ(warningsText(toric({"process.rpm=7.04"}), "linuxcnc"), "");

    EXPECT_EQ(warningsText(toric(), "turbo-pmac"), "");
    EXPECT_THAT(warningsText(toric({"machine.segment_time=0"}), "turbo-pmac"),
                AllOf(HasSubstr("at 10 rpm"), HasSubstr("segmentation time above 0")));
    EXPECT_THAT(warningsText(toric({"machine.segment_time=5 ms"}), "turbo-pmac"),
                HasSubstr("may abort"));
}

TEST(ControlLimits, TheAdviceNamesTheKeyThatSetsTheStep) {
    const Overrides byArc{"process.spacing=arc", "process.points_per_rev=36"};
    EXPECT_THAT(warningsText(toric(byArc), "linuxcnc"),
                AllOf(HasSubstr("process.arc_length"), Not(HasSubstr("points a turn"))));
    EXPECT_THAT(refusalOfIso(toric({byArc[0], byArc[1], "machine.largest_inverse_feed=999"})),
                HasSubstr("process.arc_length"));
}

TEST(ControlLimits, AWrapRuleThatTheControlLacksIsNeverTakenQuietly) {
    const auto wrapped = [](const std::string& rule) {
        return small("rtp-brick", {"layout.row_turn=270", "machine.rotary.2.wrap=" + rule});
    };
    for (const auto& [dialect, rule] :
         {std::pair{"linuxcnc", "sign-position"}, {"turbo-pmac", "sign-magnitude"}}) {
        EXPECT_THAT(
            refusalOf([&, name = dialect, lacked = rule] { Edited(wrapped(lacked), {name}); }),
            HasSubstr("the other rule"));
        EXPECT_THAT(Edited(wrapped("sign"), {dialect}).on(wrapped(rule)).outcome(),
                    AllOf(Not(is("clean")), HasSubstr("the other rule")));
    }
    EXPECT_THAT(warningsText(wrapped("shortest"), "linuxcnc"), HasSubstr("wraps by sign"));
    EXPECT_THAT(Edited(wrapped("shortest"), {"linuxcnc"}).verified().assumptions,
                testing::Contains(HasSubstr("wraps by sign")));
    EXPECT_EQ(warningsText(wrapped("shortest"), "turbo-pmac"), "");
}

TEST(ControlLimits, CommentsKeepToTheLongestLine) {
    for (const Dialect& dialect : dialects()) {
        EXPECT_THAT(
            Edited(small("rtp-brick", {"machine.longest_line=64"}), {dialect.name}).outcome(),
            is("clean"));
    }
}

TEST(ControlLimits, DecimalsThatAreCoarserThanTheToleranceAreWarnedOf) {
    EXPECT_THAT(makePlan(small("rtp-brick", {"machine.decimals=3"})).warnings.at(0).message,
                HasSubstr("1 µm"));
    EXPECT_THAT(makePlan(small("rtp-brick", {"machine.decimals=4"})).warnings, IsEmpty());
}

TEST(ControlLimits, ASlowFeedKeepsItsDigitsOnAPmac) {
    EXPECT_THAT(
        Edited(small("rtp-brick", {"machine.feed_time_ms=1", "process.finish_feed=0.05"}), {})
            .text(),
        HasSubstr("\nF0.000000833333\n"));
}

TEST(ControlLimits, PastALimitThatTheMachineSetsIsoIsRefused) {
    EXPECT_THAT(refusalOfIso(toric({"machine.largest_inverse_feed=9999.999"})),
                AllOf(HasSubstr("F21600.000"), HasSubstr("27.76 rpm")));
    EXPECT_EQ(refusalOfIso(toric({"machine.largest_inverse_feed=9999.999", "process.rpm=27.76"})),
              "");
    EXPECT_THAT(refusalOfIso(toric({"machine.word_digits=9"})),
                AllOf(HasSubstr("axis C"), HasSubstr("let the axis wrap")));

    const Job wrapped = toric({"machine.word_digits=9", "machine.rotary.1.wrap=shortest"});
    const Edited program(wrapped, {"iso"});
    EXPECT_THAT(program.text(), Not(testing::ContainsRegex("([0-9]\\.?){10}")));
    EXPECT_THAT(program.outcome(), is("clean"));
}

TEST(ControlLimits, WhereTheMachineSetsNoneTheyAreAssumed) {
    const Edited program(toric(), {"iso"});
    EXPECT_THAT(program.text(), AllOf(HasSubstr("G93 takes a feed of up to 21600"),
                                      HasSubstr("words hold every digit")));
    EXPECT_THAT(program.verified().assumptions,
                AllOf(testing::Contains(HasSubstr("largest_inverse_feed")),
                      testing::Contains(HasSubstr("word_digits"))));
    EXPECT_THAT(program.on(toric({"machine.largest_inverse_feed=9999.999"})).outcome(),
                is("rejected", "no F above"));
    EXPECT_THAT(program.on(toric({"machine.word_digits=9"})).outcome(), is("rejected", "digits"));
}

} // namespace
} // namespace facetcam
