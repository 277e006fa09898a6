#include "tests/support/checks.h"
#include "tests/support/programs.h"

namespace facetcam {
namespace {

TEST(ReadCommand, GivesTheFiguresAndTheTable) {
    const Scratch scratch;
    const std::string file =
        scratch.write("slot.ngc", "G21 G17 G90 G94\nG0 Z1\nX0 Y0\nG2 X10 I5 F300\nM2\n");
    const Ran ran = runFacetcam({"read", file, "-o", scratch.path("moves.csv"), "--json"});
    ASSERT_EQ(ran.status, 0) << ran.errors;
    const nlohmann::json result = ran.json();
    EXPECT_EQ(result["dialect"], "linuxcnc");
    EXPECT_EQ(result["moves"], 3);
    EXPECT_NEAR(result["axis_ranges"]["Y"][1], 5, 1e-12);
    EXPECT_NEAR(result["time_s"], std::numbers::pi, 1e-9);
    EXPECT_FALSE(result.contains("verdict"));
    EXPECT_THAT(linesOf(contentsOf(scratch.path("moves.csv"))),
                testing::ElementsAre("line,kind,x,y,z,a,b,c,feed", "2,rapid,,,1.000000,,,,",
                                     "3,rapid,0.000000,0.000000,1.000000,,,,",
                                     "4,arc,10.000000,0.000000,1.000000,,,,300.000000"));
}

TEST(ReadCommand, ARefusalNamesTheLineAndLosesNothing) {
    const Scratch scratch;
    const std::string file = scratch.write("drill.ngc", "G21 G90\nG0 X0\nG81 Z-1 R1 F9\nM2\n");
    const std::string table = scratch.write("moves.csv", "kept");
    const Ran ran = runFacetcam({"read", file, "-o", table});
    EXPECT_EQ(ran.status, 2);
    EXPECT_THAT(ran.errors, testing::AllOf(HasSubstr("drill.ngc:3"), HasSubstr("G81")));
    EXPECT_EQ(contentsOf(table), "kept");

    const std::string good = scratch.write("good.ngc", "G0 X0\nM2\n");
    EXPECT_EQ(runFacetcam({"read", good, "-o", good}).status, 2);
    EXPECT_THAT(runFacetcam({"plan", good}).errors, HasSubstr("facetcam read"));
}

TEST(ReadCommand, TimesAPostedProgramAsThePlanDoes) {
    const Scratch scratch;
    for (const Dialect& dialect : dialects()) {
        const std::string job = examplePath("rtp-fast");
        const std::string stem = scratch.path(dialect.name);
        ASSERT_EQ(runFacetcam({"post", job, "--dialect", dialect.name, "--fit", "-o", stem}).status,
                  0);
        const double planned =
            runFacetcam({"plan", job, "--dialect", dialect.name, "--json"}).json()["time_s"];
        const nlohmann::json read =
            runFacetcam({"read", stem + "." + dialect.extension, "--machine", "ac-table", "--json"})
                .json();
        EXPECT_EQ(read["dialect"], dialect.name);
        EXPECT_NEAR(read["time_s"], planned, 0.001 * planned) << dialect.name;
    }
}

} // namespace
} // namespace facetcam
