// What guides a newcomer through the forms: new jobs, the manual, and fields that behave.
#include "cam/job/job_reader.h"
#include "core/optics/tracer.h"
#include "core/structures/structure_keys.h"
#include "tests/support/window_driver.h"
#include "viz/drawing/local_numbers.h"

#include <gmock/gmock.h>

#include <QMessageBox>
#include <QTest>
#include <QTextBlock>
#include <QTextBrowser>

namespace facetcam {
namespace {

using testing::HasSubstr;

std::string textOfField(WindowDriver& user, const char* key, int box = 0) {
    return user.find(key).findChildren<QLineEdit*>()[box]->text().toStdString();
}

TEST(Guidance, NewStartsEitherKindAndAsksBeforeItLosesEdits) {
    const Scratch scratch;
    WindowDriver user(small("hex-dsc"), WorkStep::Export);
    user.press(QKeySequence("Ctrl+N"));
    EXPECT_EQ(textOfField(user, "name"), "New job");
    EXPECT_NE(user.window.document().currentPlan(), nullptr);

    user.type("structure.base", "400");
    user.answerWithButton(QMessageBox::Save);
    user.answerWithPath(scratch.path("mine.toml"));
    user.trigger("Diamond turning");
    EXPECT_EQ(loadJob(scratch.path("mine.toml")).values.number(keys::structure::base), 0.4);
    EXPECT_TRUE(user.find("surface.kind").isVisible());
    EXPECT_EQ(user.window.document().path(), "");
}

TEST(Guidance, F1OpensTheManualAtEachStep) {
    WindowDriver user(fewPrisms());
    for (const auto& [step, heading] : {std::pair{WorkStep::Examples, "Your first array"},
                                        {WorkStep::Design, "Design"},
                                        {WorkStep::Machining, "Machining"},
                                        {WorkStep::Preview, "Watch the cut"},
                                        {WorkStep::Export, "Export"},
                                        {WorkStep::Analysis, "Optics"},
                                        {WorkStep::Program, "A program by itself"}}) {
        user.goTo(step);
        user.press(Qt::Key_F1);
        auto& text = user.find<QTextBrowser>("manualText");
        EXPECT_EQ(text.textCursor().block().text().toStdString(), heading);
        EXPECT_TRUE(text.viewport()->rect().contains(text.cursorRect().center())) << heading;
        QTest::keyClick(&user.find("manual"), Qt::Key_Escape);
    }
}

TEST(Guidance, AnErrorMovesNoFieldAndEscapeTakesItBack) {
    WindowDriver user(small("rtp-brick"));
    const auto places = [&] {
        std::vector<QRect> all;
        for (const QLineEdit* edit : user.window.findChildren<QLineEdit*>()) {
            if (edit->isVisible()) {
                all.emplace_back(edit->mapTo(&user.window, QPoint()), edit->size());
            }
        }
        return all;
    };
    const std::vector<QRect> before = places();
    user.type("structure.base", "4x");
    EXPECT_THAT(user.text("problem"), HasSubstr("unit"));
    EXPECT_EQ(places(), before);

    for (const char* typed : {"4x", "400"}) {
        user.type("structure.base", typed);
        user.press(Qt::Key_Escape);
        EXPECT_EQ(textOfField(user, "structure.base"), "450");
        EXPECT_NE(user.window.document().currentPlan(), nullptr);
        EXPECT_EQ(user.window.document().job(), small("rtp-brick"));
    }
}

TEST(Guidance, AValueIsRewrittenInItsFieldsUnitAndSitesCountFromOne) {
    WindowDriver user(small("rtp-brick", {"layout.off=[[0, 2]]"}));
    user.type("structure.base", "0,5 mm");
    user.press(Qt::Key_Tab);
    EXPECT_EQ(textOfField(user, "structure.base"), "500");

    user.clickAt(user.find<View3d>("designView"), {0.1, 0.1, 0});
    const QRegularExpressionMatch site =
        QRegularExpression(R"(row (\d+), column (\d+))").match(qt(user.text("details")));
    EXPECT_EQ(textOfField(user, "layout.off"), "1 3");
    user.type("layout.off", site.captured(1) + " " + site.captured(2));
    const Design design = designOf(user.window.document().job());
    EXPECT_LT((design.cellsOff.at(0).anchor - Vec3(0.1, 0.1, 0)).lpNorm<Eigen::Infinity>(), 0.26);
}

TEST(Guidance, GermanHasCommasAndItsFieldsLineUp) {
    WindowDriver user(small("rtp-brick", {"setup.origin=[1.125, 0.5, 11]"}));
    user.trigger("Deutsch");
    EXPECT_THAT(user.text("summary"), testing::ContainsRegex("[0-9],[0-9]{3} m<"));
    EXPECT_EQ(withLocalNumbers("1.5, -2.25 mm; G61.1 \"1.5\" v1.2 a-1.5.nc /x/y 1.5.nc"),
              "1,5; -2,25 mm; G61.1 \"1.5\" v1.2 a-1.5.nc /x/y 1.5.nc");

    for (const WorkStep step : {WorkStep::Design, WorkStep::Machining}) {
        user.goTo(step);
        std::set<int> widths;
        for (const QWidget* widget : user.window.findChildren<QWidget*>()) {
            if (dynamic_cast<const Field*>(widget) != nullptr && widget->isVisible()) {
                widths.insert(widget->layout()->itemAt(0)->geometry().width());
            }
        }
        EXPECT_EQ(widths.size(), 1U);
    }

    // What a box shows must be readable again when its neighbour is edited.
    EXPECT_EQ(textOfField(user, "setup.origin"), "1,1250");
    user.type("setup.origin", "0,25", 1);
    EXPECT_EQ(user.window.document().job().values.vec3(Vec3Key("setup.origin")),
              Vec3(1.125, 0.25, 11));
    user.trigger("English");
}

TEST(Guidance, TheOpticsPageSaysWhereAzimuthZeroIs) {
    WindowDriver user(fewPrisms(), WorkStep::Analysis);
    EXPECT_THAT(user.text("azimuthNote"),
                HasSubstr("azimuth 0 the light comes from the side of +Y"));
    EXPECT_GT((Illumination{.incidence = degrees(10), .azimuth = {}}.toSource().y()), 0.17);
}

} // namespace
} // namespace facetcam
