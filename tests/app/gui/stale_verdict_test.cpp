#include "app/gui/preview/preview_page.h"
#include "cam/job/planning.h"
#include "core/settings/toml_writer.h"
#include "tests/support/window_driver.h"

#include <gmock/gmock.h>

#include <QFile>
#include <QTest>
#include <fstream>

namespace facetcam {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

/// Whether a label comes to hold the words, with no help from the user.
testing::AssertionResult comesToSay(WindowDriver& user, const char* label, const char* words) {
    const auto text = [&] { return user.window.findChild<QLabel*>(label)->text(); };
    QDeadlineTimer patience;
    // The time runs only while nothing is computed, so that a slow machine does not fail the test.
    for (patience.setRemainingTime(3000); !text().contains(words) && !patience.hasExpired();
         QTest::qWait(10)) {
        if (BackgroundTask::anyBusy()) {
            patience.setRemainingTime(3000);
        }
    }
    return testing::AssertionResult(text().contains(words)) << text().toStdString();
}

void loadPrograms(WindowDriver& user, const std::vector<std::string>& paths) {
    user.find<PreviewPage>("previewPage").load(paths);
    WindowDriver::settle();
}

/// A program that leaves most of the job's cells uncut.
std::string firstRowOnly(const Job& job) {
    return postText(makePlan(job), {}, {.endRow = 1});
}

TEST(FileWatch, AFileThatIsAddedLateCountsAsChangedIfItWasTouchedMeanwhile) {
    const Scratch scratch;
    // The clock that stamps files ticks more coarsely than ours.
    constexpr int tick = 30;
    scratch.write("calm.nc", "M99");
    QTest::qWait(tick);
    FileWatch watch([] {});
    watch.watch({});
    QTest::qWait(tick);
    scratch.write("touched.nc", "M99");

    watch.add({scratch.path("calm.nc")});
    EXPECT_FALSE(watch.changed());
    watch.add({scratch.path("touched.nc")});
    EXPECT_TRUE(watch.changed());
}

TEST(StaleVerdict, PreviewFollowsAPartThatIsRewrittenReplacedOrDeleted) {
    const Scratch scratch;
    const Job job = small("rtp-brick");
    exportProgram(makePlan(job),
                  {.path = scratch.path("a.pmc"), .split = Split::parse("operation")});
    const std::string second = scratch.path("a-02.pmc");
    const std::string sound = contentsOf(second);
    WindowDriver user(job, WorkStep::Preview);
    loadPrograms(user, {scratch.path("a-01.pmc"), second});
    ASSERT_THAT(user.text("verdict"), HasSubstr("Verified clean"));

    std::ofstream(second) << firstRowOnly(job);
    EXPECT_TRUE(comesToSay(user, "verdict", "failed"));
    scratch.write("a-02.pmc", sound);
    EXPECT_TRUE(comesToSay(user, "verdict", "Verified clean"));
    QFile::remove(qt(second));
    EXPECT_TRUE(comesToSay(user, "verdict", "no such file"));
    scratch.write("a-02.pmc", sound);
    EXPECT_TRUE(comesToSay(user, "verdict", "Verified clean"));
}

TEST(StaleVerdict, PreviewFollowsBothServoTables) {
    const Scratch scratch;
    const Job job = example("one-pass/toric-slow-slide",
                            {"stock.diameter=3", "surface.aperture=3", "process.feed_per_rev=0.015",
                             "process.rpm=300", "process.points_per_rev=180",
                             "process.strategy=fast-tool-servo", "servo.rings=60",
                             "servo.sectors=180", "servo.response=model", "servo.frequency=600"});
    exportProgram(makePlan(job), {scratch.path("a.pmc")});
    WindowDriver user(job, WorkStep::Preview);
    loadPrograms(user, {scratch.path("a.pmc")});
    std::ofstream(scratch.path("a-servo-precompensated.csv"), std::ios::app) << "\n";
    EXPECT_TRUE(comesToSay(user, "verdict", "Verifying"));
    WindowDriver::settle();
    QFile::remove(qt(scratch.path("a-servo.csv")));
    EXPECT_TRUE(comesToSay(user, "verdict", "no such file"));
}

TEST(StaleVerdict, ThePlanAndPreviewFollowAFileThatTheJobNames) {
    const Scratch scratch;
    const Job job = small("rtp-brick", {"layout.outline=list",
                                        "layout.file=" + scratch.write("cells.csv", "x,y\n0,0\n")});
    WindowDriver user(job, WorkStep::Preview);
    loadPrograms(user, {scratch.write("a.pmc", postText(makePlan(job), {}))});
    ASSERT_THAT(user.text("verdict"), HasSubstr("Verified clean"));
    scratch.write("cells.csv", "x,y\n0,0\n0.9,0\n");
    EXPECT_TRUE(comesToSay(user, "verdict", "failed"));
    WindowDriver::settle();
    EXPECT_EQ(user.window.document().currentPlan()->workpiece->cellCount(), 2U);
}

TEST(StaleVerdict, PreviewFollowsTheMachineFile) {
    const Scratch scratch;
    Settings machine = small("rtp-brick").machine;
    const Job job =
        small("rtp-brick", {"setup.machine=" + scratch.write("machine.toml", tomlFile(machine))});
    WindowDriver user(job, WorkStep::Preview);
    loadPrograms(user, {scratch.write("a.pmc", postText(makePlan(job), {}))});
    ASSERT_THAT(user.text("verdict"), HasSubstr("Verified clean"));
    machine.set(keys::linearAxis[0].travel, Numbers{-1, 1});
    scratch.write("machine.toml", tomlFile(machine));
    EXPECT_TRUE(comesToSay(user, "verdict", "failed"));

    QFile::remove(qt(scratch.path("machine.toml")));
    EXPECT_TRUE(comesToSay(user, "problems", "no longer be read"));
    EXPECT_TRUE(user.window.document().job().machine == machine);
}

TEST(StaleVerdict, PreviewKeepsALoadedProgramWhenThePaletteChanges) {
    const Scratch scratch;
    const Job job = small("rtp-brick");
    WindowDriver user(job, WorkStep::Preview);
    loadPrograms(user, {scratch.write("short.pmc", firstRowOnly(job))});
    user.choose("previewDialect", "Turbo");
    for (const char* palette : {"Dark", "Light"}) {
        user.trigger(palette);
        EXPECT_THAT(user.text("verdict"), HasSubstr("failed"));
        EXPECT_THAT(user.text("source"), HasSubstr("short.pmc"));
        EXPECT_TRUE(user.find<QComboBox>("previewDialect").currentText().startsWith("Turbo"));
    }
}

TEST(StaleVerdict, AnExportOfAJobThatHasChangedSinceIsNotCalledClean) {
    const Scratch scratch;
    WindowDriver user(small("rtp-brick"), WorkStep::Export);
    double beta = 45;
    for (const auto& [button, name] : {std::pair{"exportNc", "a.pmc"}, {"exportSheet", "a.html"}}) {
        user.answerWithPath(scratch.path(name));
        user.find<QPushButton>(button).click();
        user.window.document().setValue("structure.beta", --beta);
        WindowDriver::settle();
        EXPECT_THAT(user.text("exportStatus"),
                    AllOf(HasSubstr(name), HasSubstr("Stale"), Not(HasSubstr("Verified clean"))));
    }
}

TEST(StaleVerdict, AnExportedFileThatChangesIsNoLongerCalledClean) {
    const Scratch scratch;
    WindowDriver user(small("rtp-brick"), WorkStep::Export);
    user.answerWithPath(scratch.path("a.pmc"));
    user.click("exportNc");
    ASSERT_THAT(user.text("exportStatus"), HasSubstr("Verified clean"));
    std::ofstream(scratch.path("a.pmc"), std::ios::app) << "Z-5\n";
    EXPECT_TRUE(comesToSay(user, "exportStatus", "Stale"));
    EXPECT_THAT(user.text("exportStatus"), Not(HasSubstr("Verified clean")));
}

} // namespace
} // namespace facetcam
