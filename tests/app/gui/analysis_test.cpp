#include "tests/support/window_driver.h"

#include <gmock/gmock.h>

namespace facetcam {
namespace {

using testing::HasSubstr;

/// Runs every study on offer, and expects each to fill the display differently.
void runEveryStudy(WindowDriver& user, int count) {
    auto& studies = user.find<QComboBox>("study");
    ASSERT_EQ(studies.count(), count);
    std::vector<QImage> pictures;
    for (int i = 0; i < count; ++i) {
        user.choose("study", studies.itemText(i));
        EXPECT_EQ(user.window.findChild<QLabel*>("analysisStatus")->text().toStdString(), "") << i;
        pictures.push_back(studies.currentText() == "Rays in 3D"
                               ? user.find<View3d>("rayView").picture()
                               : user.find("plot").grab().toImage());
        EXPECT_EQ(std::count(pictures.begin(), pictures.end(), pictures.back()), 1) << i;
    }
}

TEST(Analysis, TracesAnArrayAndSavesItsPlot) {
    const Scratch scratch;
    WindowDriver user(small("hex-dsc", {"optics.rays=3000"}), WorkStep::Analysis);
    user.choose("optics.mode", "Mirror");
    user.choose("traced", "An endless");
    EXPECT_THAT(user.text("figures"),
                testing::ContainsRegex("Returned</td><td align='right'>(100|99.9)"));
    runEveryStudy(user, 7);
    user.answerWithPath(scratch.path("sweep.csv"));
    user.click("savePlot");
    EXPECT_EQ(linesOf(contentsOf(scratch.path("sweep.csv"))).size(), 15U);
}

TEST(TurningWindow, GoesFromTheFormsToAnExportedFile) {
    const Scratch scratch;
    WindowDriver user(small("rtp-brick"));
    user.choose("kind", "Diamond turning");
    user.type("surface.aperture", "3");
    user.type("stock.diameter", "3");
    for (const char* kind : {"Conic", "Asphere", "Zernike", "Formula", "Biconic"}) {
        user.choose("surface.kind", kind);
        EXPECT_THAT(user.text("summary"), HasSubstr("Highest spindle speed")) << kind;
        EXPECT_TRUE(user.window.document().problems().empty()) << kind;
    }
    user.goTo(WorkStep::Preview);
    EXPECT_THAT(user.text("verdict"), HasSubstr("Form error, PV"));
    const QImage uncut = user.find<View3d>("machineView").picture();
    user.find<QSlider>("time").setValue(500000);
    WindowDriver::settle();
    EXPECT_NE(user.find<View3d>("machineView").picture(), uncut);
    user.goTo(WorkStep::Analysis);
    runEveryStudy(user, 6);
    user.goTo(WorkStep::Export);
    for (const auto& [button, name] :
         {std::pair{"exportNc", "a.pmc"}, {"exportSolid", "a.step"}, {"exportSheet", "a.html"}}) {
        user.answerWithPath(scratch.path(name));
        user.click(button);
    }
    EXPECT_EQ(scratch.files().size(), 3U);
}

} // namespace
} // namespace facetcam
