#include "cam/cutting/job_keys.h"
#include "tests/support/window_driver.h"

#include <gmock/gmock.h>

namespace facetcam {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

const char* const slot = "G21 G17 G90 G94\nG0 X0 Y0 Z1\nG1 Z-0.5 F1\nG2 X10 I5 F300\nM2\n";

TEST(NcFile, OpensWithNoJobAndGivesNoVerdict) {
    const Scratch scratch;
    WindowDriver user(small("rtp-brick"));
    const std::string job = user.window.document().job().values.text(keys::name);
    user.window.open(scratch.write("slot.ngc", slot));
    WindowDriver::settle();
    EXPECT_THAT(user.text("programStatus"), HasSubstr("read, not verified"));
    EXPECT_THAT(user.text("programSummary"),
                AllOf(HasSubstr("LinuxCNC"), HasSubstr("1 min 33"), HasSubstr("0.000 to 5.000")));
    EXPECT_EQ(user.window.document().job().values.text(keys::name), job);

    user.choose("programDialect", "Turbo");
    EXPECT_THAT(user.text("programStatus"), HasSubstr("stopped at line 1"));
}

TEST(NcFile, ShowsWhatCameBeforeALineThatStopsIt) {
    const Scratch scratch;
    WindowDriver user(small("rtp-brick"), WorkStep::Program);
    user.answerWithPath(scratch.write("drill.ngc", "G21 G90\nG0 X0\nG0 X7\nG81 Z-1 R1 F9\nM2\n"));
    user.click("openProgram");
    EXPECT_THAT(user.text("programStatus"), AllOf(HasSubstr("line 4"), HasSubstr("G81")));
    EXPECT_THAT(user.text("programSummary"), HasSubstr("0.000 to 7.000"));
}

TEST(ExportPanel, ItsDefaultsGiveProgramsThatFit) {
    const Scratch scratch;
    WindowDriver user(example("rtp-brick", {"machine.buffer_words=3000"}), WorkStep::Export);
    EXPECT_THAT(user.text("forecast"), AllOf(HasSubstr("3000 words"), HasSubstr("does not fit")));
    user.answerWithPath(scratch.path("a"));
    user.click("exportNc");
    EXPECT_THAT(user.text("exportStatus"),
                AllOf(HasSubstr("Verified clean"), Not(HasSubstr("buffer holds"))));
    ASSERT_GT(scratch.files().size(), 1U);
    for (const std::string& file : scratch.files()) {
        EXPECT_THAT(file, testing::EndsWith(".pmc"));
        EXPECT_LE(countWords(contentsOf(scratch.path(file))), 3000);
    }
}

} // namespace
} // namespace facetcam
