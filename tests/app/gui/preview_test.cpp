#include "app/gui/preview/preview_page.h"
#include "cam/job/planning.h"
#include "tests/support/programs.h"
#include "tests/support/window_driver.h"
#include "viz/meshes/deviation_colours.h"
#include "viz/processes/array/part_meshes.h"

#include <gmock/gmock.h>

#include <QMessageBox>
#include <QScrollBar>
#include <QTest>

namespace facetcam {
namespace {

using testing::HasSubstr;

TEST(Preview, PlaysStepsScrubsAndFollowsTheListing) {
    WindowDriver user(small("rtp-brick"), WorkStep::Preview);
    Transport& transport = user.find<PreviewPage>("previewPage").transport();
    auto& view = user.find<View3d>("machineView");
    auto& listing = user.find<NcListing>("listing");
    EXPECT_THAT(user.text("verdict"), HasSubstr("Verified clean"));
    user.click("to-start");
    user.choose("shot", "Workpiece");
    const QImage uncut = view.picture();
    user.click("next-move");
    user.click("next-move");
    EXPECT_THAT(user.text("readout"), testing::AllOf(HasSubstr("2 of "), HasSubstr("45.000000°")));
    user.click("to-end");
    EXPECT_NE(view.picture(), uncut);
    user.find<QSlider>("time").setValue(500000);
    WindowDriver::settle();
    const std::int64_t middle = transport.moment().move;
    user.click("next-cell");
    EXPECT_GT(transport.moment().move, middle);
    QTest::mouseClick(listing.viewport(), Qt::LeftButton, {}, {60, 2});
    WindowDriver::settle();
    EXPECT_NEAR(listing.currentLine(), listing.verticalScrollBar()->value(), 3);
    const std::int64_t chosen = transport.moment().move;
    user.choose("speed", "100 ×");
    user.click("play");
    EXPECT_TRUE(QTest::qWaitFor([&] { return transport.moment().move > chosen + 5; }, 60000));
    user.click("to-start");
    EXPECT_EQ(view.picture(), uncut);
    for (const char* shot : {"Whole machine", "Follow the tool"}) {
        user.choose("shot", shot);
        EXPECT_NE(view.picture(), uncut);
    }
}

TEST(Preview, AFindingLeadsToItsMove) {
    const Scratch scratch;
    const Job job = small("rtp-brick");
    std::vector<std::string> lines = linesOf(postText(makePlan(job), {"iso"}));
    const auto plunge = std::find_if(lines.rbegin(), lines.rend(), [](const std::string& line) {
                            return line.ends_with("F10.000000");
                        }).base();
    const long line = lines.insert(plunge, "G91 G1 Z-0.02\nG90") - lines.begin() + 1;
    WindowDriver user(job, WorkStep::Preview);
    user.answerWithPath(scratch.write("edited.nc", joinedLines(lines)));
    user.click("loadProgram");
    auto& findings = user.find<QListWidget>("findings");
    EXPECT_THAT(findings.item(0)->text().toStdString(), HasSubstr("cell 18: the tool cuts 20 µm"));
    QTest::mouseClick(findings.viewport(), Qt::LeftButton, {}, {20, 8});
    WindowDriver::settle();
    EXPECT_EQ(user.find<NcListing>("listing").currentLine(), line);
    EXPECT_TRUE(user.find("legend").isVisible());
    user.answerWithPath(scratch.path("cut.stl"));
    user.chooseFromMenu("savePreview", "The cut stock");
    EXPECT_GT(contentsOf(scratch.path("cut.stl")).size(), 5000U);
}

TEST(Preview, ListsAssumptionsAndLeadsToWhatIsUnproved) {
    const Scratch scratch;
    const Job job = small("rtp-brick");
    WindowDriver user(job, WorkStep::Preview);
    EXPECT_EQ(
        user.find<QListWidget>("assumptions").findItems("feed time unit", Qt::MatchContains).size(),
        1);

    std::string text = postText(makePlan(job), {"linuxcnc"});
    user.answerWithPath(scratch.write(
        "edited.ngc", text.erase(text.find("G0 Z"), text.find("G0 A") - text.find("G0 Z"))));
    user.click("loadProgram");
    EXPECT_THAT(user.text("verdict"), HasSubstr("Not proved"));
    auto& findings = user.find<QListWidget>("findings");
    QTest::mouseClick(findings.viewport(), Qt::LeftButton, {}, {20, 8});
    WindowDriver::settle();
    EXPECT_EQ(user.find<NcListing>("listing").currentLine(), 8);
    // Moves that were not followed must not upset the playback.
    user.click("to-end");
    EXPECT_THAT(user.text("readout"), HasSubstr("Elapsed"));
}

TEST(Preview, TheColourMapShowsGougesAndLeftovers) {
    CutStock stock(verifyText(small("rtp-brick", {"setup.origin=[3,-1.995,11]"}),
                              postText(makePlan(small("rtp-brick")), {}), true));
    stock.seekEnd();
    std::set<Rgb> colours;
    for (const Mesh::Shading& corner : cutStockMesh(stock, {}, 1e-4).shadings) {
        colours.insert(corner.colour);
    }
    // 5 µm along Y is 3.5 µm into one facet and off the other.
    for (const double deviation : {0.0, 0.0035, -0.0035}) {
        EXPECT_TRUE(colours.contains(deviationColour(deviation, 1e-4))) << deviation;
    }
    EXPECT_FALSE(colours.contains(deviationColour(-1, 1e-4)));
}

TEST(ExportPanel, WritesAFailingProgramOnlyOnAnExplicitOverride) {
    const Scratch scratch;
    WindowDriver user(small("rtp-brick", {"process.max_depth=0.005"}), WorkStep::Export);
    user.answerWithPath(scratch.path("a.pmc"));
    user.click("exportNc");
    EXPECT_THAT(user.text("exportStatus"), HasSubstr("Nothing was written"));
    user.answerWithButton(QMessageBox::No);
    user.click("override");
    EXPECT_TRUE(scratch.files().empty());
    user.answerWithButton(QMessageBox::Yes);
    user.click("override");
    EXPECT_EQ(scratch.files().size(), 1U);
}

TEST(ExportPanel, SplitsAndRestarts) {
    const Scratch scratch;
    WindowDriver user(small("rtp-brick"), WorkStep::Export);
    user.choose("form", "Compact, with loops");
    user.choose("split", "By operation");
    user.type("fromRow", "2");
    user.answerWithPath(scratch.path("a.pmc"));
    user.click("exportNc");
    EXPECT_THAT(scratch.files(), testing::ElementsAre("a-01.pmc", "a-02.pmc"));
    EXPECT_THAT(contentsOf(scratch.path("a-01.pmc")),
                testing::AllOf(HasSubstr("CALL"), testing::Not(HasSubstr("row 1\n"))));
}

TEST(ExportPanel, CancellingLeavesNoFile) {
    const Scratch scratch;
    WindowDriver patient(example("hex-dsc", {"stock.size=[102,102,3]", "layout.size=[100,100]"}),
                         WorkStep::Export);
    patient.answerWithPath(scratch.path("long.pmc"));
    patient.find<QPushButton>("exportNc").click();
    patient.click("cancel");
    EXPECT_THAT(patient.text("exportStatus"), HasSubstr("Cancelled"));
    EXPECT_THAT(scratch.files(), testing::IsEmpty());
}

} // namespace
} // namespace facetcam
