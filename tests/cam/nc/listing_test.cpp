#include "cam/nc/listing.h"
#include "cam/nc/machine_file.h"
#include "tests/support/checks.h"

#include <fmt/format.h>

#include <QRegularExpression>

namespace facetcam {
namespace {

using std::numbers::pi;
using testing::Contains;
using testing::ElementsAre;

struct Listed : Listing {
    /// The table's rows, without their line numbers and with no trailing zeros.
    std::vector<std::string> table;

    std::string refusal() const { return errors.empty() ? "" : InputError(errors).what(); }

    Vec2 range(char letter) const {
        return ranges[axisLetters.find(letter)].value_or(Vec2::Constant(NAN));
    }
};

Listed listed(const std::string& text, const ListingRequest& request = {}) {
    static const QRegularExpression padding(R"(^\d+,|\.?0+(?=[,\n])(?<=\.\d{6})|\n)");
    std::vector<std::string> table;
    const Listing listing =
        listProgram(TextFile::fromText(text), request, [&](const ListedMove& move) {
            if (!move.isDwell()) {
                table.push_back(
                    QString::fromStdString(csvRowOf(move)).remove(padding).toStdString());
            }
        });
    return {listing, table};
}

ListingRequest onMachine(const std::string& preset, const std::string& dialect,
                         const Overrides& overrides = {}) {
    return {.dialect = dialect, .machine = machineOf(loadMachine(preset, overrides))};
}

TEST(Listing, GivesMillimetresAndLeavesUnfixedAxesEmpty) {
    EXPECT_THAT(listed("G20 G90 G94\nG0 Z1\nX0 Y0\nG1 X2 F10\nG4 P1\nG0 B30\nM2").table,
                ElementsAre("rapid,,,25.4,,,,", "rapid,0,0,25.4,,,,", "feed,50.8,0,25.4,,,,254",
                            "rapid,50.8,0,25.4,,30,,"));
}

TEST(Listing, AnArcTurnsAsItsPlaneSays) {
    // Half a clockwise turn from the origin along the plane's first axis bulges toward its second.
    for (const auto& [arc, bulge] :
         {std::pair{"G17 G2 X2 I1", 'Y'}, {"G18 G2 Z2 K1", 'X'}, {"G19 G2 Y2 J1", 'Z'}}) {
        for (const char* dialect : {"linuxcnc", "iso", "nanotech"}) {
            const Listed half =
                listed(fmt::format("G90 G94\nG1 X0 Y0 Z0 F60\n{}\nM30", arc), {.dialect = dialect});
            EXPECT_TRUE(half.range(bulge).isApprox(Vec2(0, 1))) << arc << half.refusal();
            EXPECT_NEAR(half.seconds, pi, 1e-9);
        }
    }
}

RC_GTEST_PROP(Listing, AnArcByRadiusIsTheArcByCentre, ()) {
    const double radius = drawn(0.5, 50);
    const double start = drawn(-pi, pi);
    const double sweep = (*rc::gen::element(-1, 1)) * (drawn(0.1, 3) + *rc::gen::element(0.0, pi));
    const Vec2 centre = -radius * Vec2(std::cos(start), std::sin(start));
    const Vec2 end = centre + radius * Vec2(std::cos(start + sweep), std::sin(start + sweep));
    for (const std::string& way :
         {fmt::format("I{:.9f} J{:.9f}", centre.x(), centre.y()),
          fmt::format("R{:.9f}", std::abs(sweep) > pi ? -radius : radius)}) {
        const Listed helix =
            listed(fmt::format("G21 G17 G90\nG0 X0 Y0 Z0\nG{} X{:.9f} Y{:.9f} Z3 {} F60\nM2",
                               sweep < 0 ? 2 : 3, end.x(), end.y(), way));
        RC_ASSERT(std::abs(helix.seconds - std::hypot(radius * sweep, 3)) < 1e-5);
    }
}

TEST(Listing, ALatheFeedsByTheTurnAndByTheSurfaceSpeed) {
    const std::string start = "G21 G18 G90 G7 G95\nG0 X40 Z0\n";
    const Listed byTurn = listed(start + "G97 S500 M3\nG1 Z-10 F0.1\nM2");
    EXPECT_EQ(byTurn.table.back(), "feed,20,,-10,,,,50");
    EXPECT_NEAR(byTurn.seconds, 12, 1e-9);

    // Facing sweeps the ring's area at feed times surface speed, until the spindle reaches its top
    // speed.
    const double knee = 1e5 / (2 * pi * 2000);
    const double minutes = pi * (20 * 20 - knee * knee) / (0.1 * 1e5) + knee / (0.1 * 2000);
    EXPECT_NEAR(listed(start + "G96 S100 D2000 M3\nG1 X0 F0.1\nM2").seconds, 60 * minutes, 1e-3);
    const Listed systemA =
        listed("G21 G99\nG50 S2000\nG96 S100 M3\nG0 X40. Z0.\nG1 U-40. F0.1\nM30",
               {.dialect = "iso", .overrides = {"g_code_system=A", "x_is_diameter=true"}});
    EXPECT_NEAR(systemA.seconds, 60 * minutes, 1e-3) << systemA.refusal();
    EXPECT_THAT(listed(start + "G1 Z-1 F0.1\nM2").refusal(), HasSubstr("spindle's speed"));
}

TEST(Listing, OffsetsAndHomesComeFromTheMachineOrLeaveTheAxisEmpty) {
    const std::string text = "G21 G90\nG0 X1 Y2 Z3\nG43 H2 Z3\nG49 G28 Z4\nG55 X1\nM2";
    EXPECT_THAT(listed(text, onMachine("xyz", "linuxcnc",
                                       {"length_offsets=[[2,0,0,10]]", "linear.Z.home=99",
                                        "work_offset.G55=[7,0,0]"}))
                    .table,
                ElementsAre("rapid,1,2,3,,,,", "rapid,1,2,13,,,,", "rapid,1,2,4,,,,",
                            "rapid,1,2,99,,,,", "rapid,8,2,99,,,,"));
    EXPECT_THAT(listed(text, onMachine("xyz", "linuxcnc")).table,
                ElementsAre("rapid,1,2,3,,,,", "rapid,1,2,,,,,", "rapid,1,2,4,,,,",
                            "rapid,1,2,,,,,", "rapid,,2,,,,,"));
    EXPECT_THAT(listed(text).assumptions, Contains(HasSubstr("All offsets are zero")));
}

TEST(Listing, AFanucStepTakesUpANewLengthOffset) {
    const Listed stepped =
        listed("O1\nG21 G90\nG0 X0. Y0. Z0.\nG91 G43 H1 Z-5.\nZ-1.\nH2 Z0.\nG49 Z5.\nM30",
               {.overrides = {"length_offsets=[[1,0,0,10],[2,0,0,12]]"}});
    EXPECT_THAT(stepped.table, ElementsAre("rapid,0,0,0,,,,", "rapid,0,0,5,,,,", "rapid,0,0,4,,,,",
                                           "rapid,0,0,6,,,,", "rapid,0,0,-1,,,,"))
        << stepped.refusal();
    EXPECT_EQ(listed("O1\nG21 G90\nG0 X0. Y0. Z0.\nG91 G43 H1 Z-5.\nM30", onMachine("xyz", "iso"))
                  .table.back(),
              "rapid,0,0,,,,,");
}

TEST(Listing, AZeroThatIsSetAtHomeDoesNotRestOnAStalePosition) {
    EXPECT_EQ(listed("G21 G90\nG0 X7 Y8 Z9\nG28\nG92 X0 Y0 Z50\nG0 X0 Y0 Z5\nM2").table.back(),
              "rapid,0,0,-45,,,,");
}

const ListingRequest fanucLathe{.overrides = {"g_code_system=A", "x_is_diameter=true"}};

TEST(Listing, AFanucLatheKeepsASpeedForEachMode) {
    // 100 m/min at a radius of 10 mm is 1,591.549 rpm.
    const Listed cuts =
        listed("G21\nG0 X20. Z0.\nG96 S100 M3\nG1 W-1. F.1\nG97\nW-1.\nS1000 W-1.\nG96\nW-1.\nM30",
               fanucLathe);
    EXPECT_THAT(cuts.table, ElementsAre("rapid,10,,0,,,,", "feed,10,,-1,,,,159.154943",
                                        "feed,10,,-2,,,,159.154943", "feed,10,,-3,,,,100",
                                        "feed,10,,-4,,,,159.154943"))
        << cuts.refusal();
    EXPECT_THAT(
        listed("G21\nG0 X20. Z0.\nG97 S99 M3\nG1 A135. X30. F.1\nM30", fanucLathe).refusal(),
        HasSubstr("chamfer"));
}

TEST(Listing, FanucHabitsAreKnownWithoutAProgramNumber) {
    for (const char* habit : {":1001", "T0101", "G04 P500", "G4 X0.5"}) {
        const Listed read = listed(
            fmt::format("%\n{}\nG21 G90\nG0 X0. Y0.\nG17 G2 X2. I1. K0. F60.\nM30\n%", habit));
        EXPECT_EQ(read.dialect, "iso") << habit;
        EXPECT_NEAR(read.seconds, habit[0] == 'G' ? pi + 0.5 : pi, 1e-9) << habit << read.refusal();
        EXPECT_THAT(read.assumptions, Contains(HasSubstr("reads the dialect iso")));
    }
    EXPECT_NEAR(
        listed("O1\nG21\nG4 X1500\nM30", {.overrides = {"no_point=increments", "decimals=3"}})
            .seconds,
        1.5, 1e-12);
}

TEST(Listing, APowerPmacHasFunctionsOfDegrees) {
    EXPECT_EQ(listed("open prog 1\nabs rapid x(10*sind(30)) y(cos(0))\nclose\n").table.back(),
              "rapid,5,1,,,,,");
}

TEST(Listing, BlockDeleteFollowsTheMachinesSwitch) {
    const std::string text = "G21 G90\nG0 X1\n/X2\nM2";
    EXPECT_EQ(listed(text).moves, 2);
    EXPECT_EQ(listed(text, {.overrides = {"block_delete=on"}}).moves, 1);
}

TEST(Listing, APmacTakesDefinesAndCircles) {
    const auto program = [](const std::string& circle) {
        return "#define R2 (2*Rad) ; across\n#define Rad 5\nOPEN PROG 1 CLEAR\nABS LINEAR "
               "FRAX(X,Y,Z) TA10 TS0 F1\n"
               "RAPID X0 Y0 Z0\nNORMAL J-1\n" +
               circle + "\nCLOSE\n";
    };
    const Listed half = listed(program("CIRCLE1 Z(R2) K(Rad)"));
    EXPECT_EQ(half.table.back(), "arc,0,0,10,,,,60") << half.refusal();
    EXPECT_TRUE(half.range('X').isApprox(Vec2(0, 5)));
    EXPECT_NEAR(half.seconds, 5 * pi + 0.01, 1e-9);
    EXPECT_TRUE(listed(program("CIRCLE2 Z(R2) R(Rad)")).range('X').isApprox(Vec2(-5, 0)));
    EXPECT_EQ(listed(program("CIRCLE1 Z(R2)")).table.back(), "feed,0,0,10,,,,60");
    EXPECT_EQ(
        listed(program("CIRCLE1 Z(R2) K(Rad)"), {.overrides = {"segment_time=0"}}).table.back(),
        "feed,0,0,10,,,,60");
}

TEST(Listing, APmacMoveTakesItsRampAndIsNeverShorter) {
    const auto seconds = [](const std::string& moves) {
        return listed("OPEN PROG 1 CLEAR\nABS\nRAPID X0\nLINEAR\n" + moves + "\nCLOSE\n").seconds;
    };
    EXPECT_NEAR(seconds("TA100 TS0 TM500 X1"), 0.6, 1e-12);
    EXPECT_NEAR(seconds("TA100 TS0 TM20 X1"), 0.2, 1e-12);
    EXPECT_NEAR(seconds("TA10 TS50 TM500 X1\nX2"), 1.1, 1e-12);
    EXPECT_NEAR(seconds("TA10 TS50 TM500 X1\nDWELL0\nX2"), 1.2, 1e-12);
}

TEST(Listing, ReadsAeroScript) {
    const Listed script = listed(R"(program
    var $i as integer = 0
    SetupTaskDistanceUnits(DistanceUnits.Primary)
    G76 G90 G109
    G1 X0 Y0 A0 F5.0 // a second
    G1 A35.0 E10.0
    Dwell(0.5)
    while $i < 2
        $i = $i + 1
        G1 X(5 * $i)
    end
end
)");
    EXPECT_EQ(script.dialect, "aerotech");
    EXPECT_THAT(script.table, ElementsAre("feed,0,0,,0,,,300", "feed,0,0,,35,,,600",
                                          "feed,5,0,,35,,,300", "feed,10,0,,35,,,300"))
        << script.refusal();
    EXPECT_NEAR(script.seconds, 3.5 + 0.5 + 2, 1e-12);
    EXPECT_THAT(listed("program\nMoveLinear(X, 1, 1)\nend\n").refusal(), HasSubstr("MoveLinear"));
}

TEST(Listing, ReadsBothKindsOfNanotechProgram) {
    const Listed slowSlide =
        listed("G52 G63 G71 G103 G40 G18 G90\nG55\nT0202\nM78\nG94 X3 Z1 C350 F200\nG93 F0.25\n"
               "C10 X2.9\nC355 X-2.8\nM30\n");
    EXPECT_EQ(slowSlide.dialect, "nanotech");
    EXPECT_EQ(slowSlide.range('C'), Vec2(350, 370)) << slowSlide.refusal();
    EXPECT_NEAR(slowSlide.seconds, 0.5, 1e-12);

    const Listed twoAxis = listed(
        "G92.1\nG71 G01 G40 G52 G90 G94 G144\nG54\nT0101\nM03 S2000\n#1=0\nWHILE[#1 LT 2] DO 1\n"
        "G52 Z[-0.5*#1]\nX4 Z0 F120\nX0\n#1=#1+1\nEND 1\nM05\nT0000\nM30\n");
    EXPECT_THAT(twoAxis.table, ElementsAre("feed,4,,0,,,,120", "feed,0,,0,,,,120",
                                           "feed,4,,-0.5,,,,120", "feed,0,,-0.5,,,,120"))
        << twoAxis.refusal();
}

TEST(Listing, StopsByNameAndKeepsWhatCameBefore) {
    for (const char* code : {"G81", "G41", "G33", "M428", "G38.2"}) {
        const Listed stopped = listed(fmt::format("G21 G90\nG0 X1\n{} Z1\nG0 X2\nM2", code));
        EXPECT_THAT(stopped.refusal(), testing::AllOf(HasSubstr(code), HasSubstr("3")));
        EXPECT_EQ(stopped.moves, 1);
    }
}

} // namespace
} // namespace facetcam
