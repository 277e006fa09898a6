// What an operator does in the Preview step, with the mouse and the keyboard.
#include "app/gui/preview/preview_page.h"
#include "cam/job/planning.h"
#include "tests/support/stl_text.h"
#include "tests/support/window_driver.h"

#include <gmock/gmock.h>

#include <QMessageBox>
#include <QTest>

namespace facetcam {
namespace {

using testing::HasSubstr;

/// Whether the view looks as its stored picture does. Both are made small first, since fonts and
/// renderers differ in their pixels.
testing::AssertionResult looksLike(View3d& view, const std::string& name, bool mayRenew = true) {
    view.setFixedSize(600, 480);
    WindowDriver::settle();
    const QImage now =
        view.picture().scaled(200, 160, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    const QString path = qt(SOURCE_FOLDER "/tests/data/pictures/" + name + ".png");
    if (mayRenew && qEnvironmentVariableIsSet("FACETCAM_NEW_PICTURES")) {
        now.save(path);
    }

    const QImage stored(path);
    if (stored.size() != now.size()) {
        return testing::AssertionFailure() << "there is no picture " << name;
    }
    int different = 0;
    for (int y = 0; y < now.height(); ++y) {
        for (int x = 0; x < now.width(); ++x) {
            const QColor a = now.pixelColor(x, y);
            const QColor b = stored.pixelColor(x, y);
            const int apart = std::abs(a.red() - b.red()) + std::abs(a.green() - b.green()) +
                              std::abs(a.blue() - b.blue());
            different += apart > 45 ? 1 : 0;
        }
    }
    return (different < 320 ? testing::AssertionSuccess() : testing::AssertionFailure())
           << different << " of 32,000 pixels differ from " << name;
}

template <class Test>
int pixelsWhere(const QImage& picture, const Test& test) {
    int count = 0;
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            count += test(picture.pixelColor(x, y)) ? 1 : 0;
        }
    }
    return count;
}

int markedPixels(const QImage& picture) {
    return pixelsWhere(picture,
                       [](const QColor& colour) { return colour == colourOf(colours::mark); });
}

void clickTab(WindowDriver& user, const char* tabs, int index) {
    QTabBar* bar = user.find<QTabWidget>(tabs).tabBar();
    QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(index).center());
    WindowDriver::settle();
}

TEST(Watching, OpensOnACutAndEachViewLooksAsItShould) {
    WindowDriver user(small("rtp-brick"), WorkStep::Preview);
    auto& view = user.find<View3d>("machineView");
    EXPECT_THAT(user.text("readout"),
                testing::AllOf(HasSubstr("Roughing"), HasSubstr("20 mm/min")));
    EXPECT_TRUE(looksLike(view, "follow"));
    user.click("side");
    EXPECT_TRUE(looksLike(view, "follow-side"));
    user.choose("shot", "Whole machine");
    EXPECT_TRUE(looksLike(view, "ac-table"));

    // The comparison notices a missing part.
    user.chooseFromMenu("showParts", "Axis Z");
    EXPECT_FALSE(looksLike(view, "ac-table", false));
    user.chooseFromMenu("showParts", "Axis Z");
    EXPECT_TRUE(looksLike(view, "ac-table", false));
}

TEST(Watching, TheMachiningStepShowsTheChosenMachineAboveTheFold) {
    WindowDriver user(small("rtp-brick"), WorkStep::Machining);
    EXPECT_FALSE(user.find("chooseMachine").visibleRegion().isEmpty());
    user.chooseFromMenu("chooseMachine", "B head");
    EXPECT_TRUE(looksLike(user.find<View3d>("setupView"), "bc-head-table"));
    user.window.document().reset(example("toric-slow-slide"));
    WindowDriver::settle();
    EXPECT_TRUE(looksLike(user.find<View3d>("setupView"), "lathe"));
    clickTab(user, "pictures", 1);
    EXPECT_TRUE(user.find("designView").isVisible());
}

TEST(Watching, NoCameraIsBlocked) {
    for (const Job& job :
         {small("rtp-brick"),
          small("rtp-brick", {"setup.machine=bc-head-table", "setup.fixture_size=[9,9,4]",
                              "setup.jaw_height=1.9"}),
          example("one-pass/toric-slow-slide", {"process.feed_per_rev=0.015"})}) {
        WindowDriver user(job, WorkStep::Preview);
        auto& view = user.find<View3d>("machineView");
        user.chooseFromMenu("showParts", "Path");
        for (const char* button : {"oblique", "top", "front", "side"}) {
            user.click(button);
            // The middle of the view changes when the stock is hidden, so it was the stock that
            // showed.
            const QRect middle = QRect(view.rect().center(), QSize()).adjusted(-40, -40, 40, 40);
            const QImage with = view.picture().copy(middle);
            user.chooseFromMenu("showParts", "Stock");
            const QImage without = view.picture().copy(middle);
            user.chooseFromMenu("showParts", "Stock");
            user.chooseFromMenu("showParts", "Diamond");
            const QImage bare = view.picture().copy(middle);
            user.chooseFromMenu("showParts", "Diamond");

            const auto changed = [&](const QImage& other) {
                int count = 0;
                for (int i = 0; i < with.width() * with.height(); ++i) {
                    const QPoint at(i % with.width(), i / with.width());
                    count += with.pixel(at) != other.pixel(at) ? 1 : 0;
                }
                return count;
            };
            EXPECT_GT(changed(without), 1500) << button;
            EXPECT_GT(changed(bare), 300) << button;
        }
    }
}

TEST(Watching, MeasuresAndClipsWithACap) {
    WindowDriver user(small("rtp-brick"), WorkStep::Preview);
    auto& view = user.find<View3d>("machineView");
    user.click("to-end");
    user.choose("shot", "Workpiece");
    user.choose("mode", "Measure");
    user.clickAt(view, {1.49, -1.49, 0});
    user.clickAt(view, {1.5, 1.49, -1.99});
    // The diagonal of the stock's side, 3 by 2 mm.
    EXPECT_THAT(user.text("measured"),
                testing::AllOf(HasSubstr("3.60555 mm"), HasSubstr("90.0000°")));

    user.choose("mode", "Pick");
    user.choose("clipAxis", "Clip along X");
    QTest::keyClick(&user.find("clipPlace"), Qt::Key_PageUp);
    WindowDriver::settle();
    user.clickAt(view, {0.03, 0, -1});
    EXPECT_THAT(user.text("measured"),
                testing::AllOf(HasSubstr("0.0300, "), HasSubstr("90.0000°")));

    user.goTo(WorkStep::Design);
    user.choose("clipAxis", "Clip along X");
    user.clickAt(user.find<View3d>("designView"), {0, 0, -1});
    EXPECT_THAT(user.text("details"), HasSubstr("Point, mm</td><td align='right'>0.0000, "));
}

TEST(Watching, TheTreeTheSearchAndTheLineBoxLeadToTheirMoves) {
    const Job job = small("rtp-brick");
    const std::vector<std::string> lines = linesOf(postText(makePlan(job), {}));
    const auto lineOf = [&](const std::string& text) {
        return std::ranges::find(lines, text) - lines.begin() + 1;
    };
    WindowDriver user(job, WorkStep::Preview);
    auto& listing = user.find<NcListing>("listing");

    clickTab(user, "notes", 2);
    auto& tree = user.find<QTreeWidget>("operations");
    QTest::mouseClick(tree.viewport(), Qt::LeftButton, {},
                      tree.visualItemRect(tree.topLevelItem(1)).center());
    for (const Qt::Key key :
         {Qt::Key_Right, Qt::Key_Down, Qt::Key_Down, Qt::Key_Right, Qt::Key_Down}) {
        QTest::keyClick(&tree, key);
    }
    WindowDriver::settle();
    EXPECT_EQ(tree.currentItem()->parent()->text(0), "Row 2");
    EXPECT_THAT(user.text("readout"),
                testing::AllOf(HasSubstr("Finishing"),
                               HasSubstr("Cell</td><td align='right'>" +
                                         tree.currentItem()->text(0).mid(5).toStdString() + "<")));

    user.press(QKeySequence("Ctrl+F"));
    QTest::keyClicks(user.window.focusWidget(), "ROW 1");
    user.press(Qt::Key_Return);
    EXPECT_EQ(listing.chosenLine(), lineOf("; FacetCAM row 1"));
    user.type("findText", "facetcam row");
    user.click("down");
    EXPECT_EQ(listing.chosenLine(), lineOf("; FacetCAM row 2"));
    user.click("up");
    EXPECT_EQ(listing.chosenLine(), lineOf("; FacetCAM row 1"));
    user.type("findText", "G999");
    user.press(Qt::Key_Return);
    EXPECT_THAT(user.text("searchStatus"), HasSubstr("No line"));

    user.press(QKeySequence("Ctrl+G"));
    QTest::keyClicks(user.window.focusWidget(), "12");
    user.press(Qt::Key_Return);
    EXPECT_EQ(listing.currentLine(), 12);
    user.type("goToLine", "99999999");
    user.press(Qt::Key_Return);
    EXPECT_THAT(user.text("searchStatus"), HasSubstr(std::to_string(lines.size())));
}

TEST(Watching, SpacePlaysAtOnce) {
    WindowDriver user(small("rtp-brick"));
    user.goTo(WorkStep::Preview);
    QTest::keyClick(user.window.focusWidget(), Qt::Key_Space);
    EXPECT_TRUE(QTest::qWaitFor(
        [&] { return user.find<PreviewPage>("previewPage").transport().isPlaying(); }, 60000));
}

TEST(Watching, AFindingIsMarkedEverywhereAndAtAnyZoom) {
    const Scratch scratch;
    const Job job = small("rtp-brick");
    std::string text = postText(makePlan(job), {"iso"});
    text.insert(text.find('\n', text.rfind("F10.000000")) + 1, "G91 G1 Z-0.02\nG90\n");
    WindowDriver user(job, WorkStep::Preview);
    auto& view = user.find<View3d>("machineView");
    auto& slider = user.find<QSlider>("time");
    auto& listing = user.find<NcListing>("listing");
    EXPECT_EQ(markedPixels(view.picture()) + markedPixels(slider.grab().toImage()), 0);

    user.answerWithPath(scratch.write("edited.nc", text));
    user.click("loadProgram");
    EXPECT_TRUE(looksLike(view, "finding"));
    EXPECT_GT(markedPixels(slider.grab().toImage()), 40);
    EXPECT_GT(markedPixels(listing.grab().toImage()), 40);
    const long line = listing.currentLine();

    // Under stock that is not cut yet, and from far off.
    user.click("to-start");
    for (const char* shot : {"Workpiece", "Whole machine"}) {
        user.choose("shot", shot);
        EXPECT_GT(markedPixels(view.picture()), 150) << shot;
    }

    const QRectF mark = user.find<PreviewPage>("previewPage").transport().slider().boxOf(0);
    QTest::mouseClick(&slider, Qt::LeftButton, {}, mark.center().toPoint());
    WindowDriver::settle();
    EXPECT_EQ(listing.currentLine(), line);
    EXPECT_TRUE(looksLike(view, "finding", false));
}

TEST(Watching, AChangedBodyIsVerifiedAgainAndItsCollisionShown) {
    const Scratch scratch;
    const Box far(Vec3(100, -50, 20), Vec3(110, 50, 60));
    WindowDriver user(
        fewPrisms({"machine.bed_body=" + scratch.write("bed.stl", stlOfBoxes({far}))}),
        WorkStep::Preview);
    EXPECT_THAT(user.text("verdict"), HasSubstr("Verified clean"));

    scratch.write("bed.stl", stlOfBoxes({far.translated(Vec3(-95, 0, 0))}));
    user.window.document().checkFiles();
    WindowDriver::settle();
    EXPECT_THAT(user.find<QListWidget>("findings").item(0)->text().toStdString(),
                HasSubstr("hits the bed"));
    EXPECT_EQ(user.find<QComboBox>("shot").currentText(), "Whole machine");
    EXPECT_NEAR(user.find<View3d>("machineView").camera().focus.x(), 6, 1.5);
}

TEST(Watching, SavesAPictureAndFramesThatReplaceEarlierOnes) {
    const Scratch scratch;
    WindowDriver user(small("rtp-brick"), WorkStep::Preview);
    auto& view = user.find<View3d>("machineView");
    user.answerWithPath(scratch.path("one.png"));
    user.chooseFromMenu("savePreview", "This picture");
    EXPECT_EQ(QImage(qt(scratch.path("one.png"))).convertToFormat(QImage::Format_RGB32),
              view.picture());

    for (const char* count : {"4", "3"}) {
        user.onDialog([&](QDialog& dialog) {
            user.type("framesFrom", "1", 0, &dialog);
            user.type("framesTo", "400", 0, &dialog);
            user.type("framesCount", count, 0, &dialog);
            user.answerWithPath(scratch.path("cut.png"));
            if (count[0] == '3') {
                user.answerWithButton(QMessageBox::Yes);
            }
            user.click("startFrames", &dialog);
            EXPECT_THAT(user.text("framesStatus"), HasSubstr("Wrote"));
            dialog.reject();
        });
        user.chooseFromMenu("savePreview", "Frames");
    }
    EXPECT_THAT(scratch.files(),
                testing::ElementsAre("cut-0001.png", "cut-0002.png", "cut-0003.png", "one.png"));
    EXPECT_NE(contentsOf(scratch.path("cut-0002.png")), contentsOf(scratch.path("cut-0003.png")));
    user.click("to-start");
    EXPECT_EQ(QImage(qt(scratch.path("cut-0001.png"))).convertToFormat(QImage::Format_RGB32),
              view.picture());
}

} // namespace
} // namespace facetcam
