#include "core/design/design_keys.h"
#include "core/surfaces/surface_keys.h"
#include "tests/support/window_driver.h"

#include <gmock/gmock.h>

#include <QSlider>
#include <QTest>

namespace facetcam {
namespace {

const Settings& droppedJobOf(WindowDriver& user) {
    return user.window.document().job().values;
}

TEST(Window, ADroppedFileOpensTheDesignStepOfItsKindOfJob) {
    WindowDriver user(small("rtp-brick"), WorkStep::Examples);
    for (const auto& [file, key, choice] :
         {std::tuple{"lens-along-x.step", keys::surface::kind, "file"},
          {"singlet.zmx", keys::surface::kind, "zmx"},
          {"grid-sag.dat", keys::surface::kind, "points"},
          {"slot.dxf", keys::layout::outline, "picture"}}) {
        user.drop(userFile(file));
        EXPECT_EQ(user.find<QTabBar>("steps").currentIndex(), static_cast<int>(WorkStep::Design));
        EXPECT_EQ(droppedJobOf(user).text(key), choice);
        EXPECT_NE(user.window.document().currentPlan(), nullptr) << file << user.text("problems");
        EXPECT_GT(user.find("source").height(), 200);
        user.goTo(WorkStep::Export);
    }

    user.drop(userFile("rib.step"));
    EXPECT_EQ(droppedJobOf(user).text(keys::base::kind), "file");
    while (user.window.document().history().canUndo()) {
        user.window.document().undo();
    }
    EXPECT_EQ(user.window.document().job(), small("rtp-brick"));
}

TEST(Window, TheThresholdSliderChangesTheMaskAndTheCells) {
    WindowDriver user(example("files/picture", {"layout.file=gold.svg"}));
    const Scratch scratch;
    user.drop(scratch.write(
        "pale.svg", "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 100'><path d='M9 "
                    "9H41V91H9Z'/><path d='M41 59H71V91H41Z' fill='#aaa'/></svg>"));
    const auto cells = [&] { return user.window.document().evaluation().workpiece->cellCount(); };
    EXPECT_EQ(cells(), 132U);
    const QImage before = user.find("source").grab().toImage();

    for (int press = 0; press < 2; ++press) {
        QTest::keyClick(&user.find<QSlider>("threshold"), Qt::Key_PageUp);
    }
    WindowDriver::settle();
    EXPECT_EQ(droppedJobOf(user).number(keys::layout::threshold), 42);
    EXPECT_EQ(cells(), 96U);
    EXPECT_NE(user.find("source").grab().toImage(), before);
}

TEST(Window, ALensWithAFlangeIsTwoClicksFromAProgram) {
    WindowDriver user(example("files/lens", {"surface.file=lens-flange.step", "surface.up=-x"}));
    EXPECT_EQ(user.window.document().currentPlan(), nullptr);

    user.onDialog([&](QDialog& dialog) {
        WindowDriver::settle();
        user.clickAt(user.find<View3d>("faceView", &dialog), {0, 0, 0});
    });
    user.click("pickFace");
    WindowDriver::settle();
    EXPECT_EQ(droppedJobOf(user).integer(keys::surface::face), 1);
    EXPECT_EQ(droppedJobOf(user).number(keys::stock::diameter), 7);
    EXPECT_NE(user.window.document().currentPlan(), nullptr);
    EXPECT_THAT(user.text("summary"), testing::HasSubstr("convex"));
}

} // namespace
} // namespace facetcam
