#include "tests/support/window_driver.h"

#include <gmock/gmock.h>

#include <QCryptographicHash>
#include <QMenu>
#include <QMessageBox>
#include <QSpinBox>

namespace facetcam {
namespace {

using testing::HasSubstr;

/// Its export outlasts any test.
Job longJob() {
    return example("hex-dsc", {"stock.size=[102,102,3]", "layout.size=[100,100]"});
}

/// Returns before the window can hear that the work has ended.
void startWriting(WindowDriver& user, const char* button, const std::string& path) {
    user.answerWithPath(path);
    if (QMenu* menu = user.find<QPushButton>(button).menu()) {
        Q_EMIT menu->aboutToShow();
        menu->actions().constLast()->trigger();
    } else {
        user.find<QPushButton>(button).click();
    }
}

TEST(RunningExport, ItsOptionsSurviveAChangeOfPaletteUnitOrLanguage) {
    WindowDriver user(small("rtp-brick"), WorkStep::Export);
    user.choose("dialect", "LinuxCNC");
    user.type("program", "77");
    user.choose("form", "Compact, with loops");
    user.choose("split", "By size");
    user.type("splitAmount", "33");
    user.choose("fromOperation", "Finishing");
    user.type("fromRow", "2");
    user.type("fromCell", "7");
    user.click("verifyFirst");
    const auto options = [&] {
        QVariantList values;
        for (const char* name : {"dialect", "form", "split", "fromOperation"}) {
            values << user.find<QComboBox>(name).currentIndex();
        }
        for (const char* name : {"program", "splitAmount", "fromRow", "fromCell"}) {
            values << user.window.findChild<QSpinBox*>(name)->text();
        }
        return values << user.find<QCheckBox>("verifyFirst").isChecked();
    };
    const QVariantList chosen = options();
    for (const char* preference : {"Dark", "Light", "mm", "As suits", "Deutsch", "English"}) {
        user.trigger(preference);
        EXPECT_TRUE(options() == chosen) << preference;
    }
}

TEST(RunningExport, EveryKindOfWriteSurvivesAChangeOfPalette) {
    const Scratch scratch;
    WindowDriver user(example("rtp-brick"));
    for (const auto& [step, button, status, name] :
         {std::tuple{WorkStep::Export, "exportNc", "exportStatus", "a.pmc"},
          {WorkStep::Export, "exportSheet", "exportStatus", "a.html"},
          {WorkStep::Export, "exportSolid", "exportStatus", "a.brep"},
          {WorkStep::Preview, "savePreview", "stockStatus", "a.stl"}}) {
        user.goTo(step);
        startWriting(user, button, scratch.path(name));
        user.trigger("Light");
        EXPECT_THAT(user.window.findChild<QLabel*>(status)->text().toStdString(),
                    testing::AllOf(HasSubstr("Wrote " + scratch.path(name)),
                                   testing::Not(HasSubstr("Stale"))));
        EXPECT_FALSE(contentsOf(scratch.path(name)).empty()) << name;
    }
}

TEST(RunningExport, QuittingAsksFirst) {
    const Scratch scratch;
    {
        WindowDriver user(longJob(), WorkStep::Export);
        startWriting(user, "exportNc", scratch.path("long.pmc"));
        user.answerWithButton(QMessageBox::No);
        ASSERT_FALSE(user.window.close());
        EXPECT_TRUE(BackgroundTask::anyBusy());
        user.answerWithButton(QMessageBox::Yes);
        EXPECT_TRUE(user.window.close());
    }
    EXPECT_THAT(scratch.files(), testing::IsEmpty());
}

TEST(RunningExport, OpeningAnotherJobAsksFirst) {
    const Scratch scratch;
    WindowDriver user(longJob(), WorkStep::Export);
    startWriting(user, "exportNc", scratch.path("long.pmc"));
    user.answerWithButton(QMessageBox::No);
    user.window.open(examplePath("rtp-brick"));
    ASSERT_EQ(user.window.document().path(), examplePath("hex-dsc"));
    user.answerWithButton(QMessageBox::Yes);
    user.window.open(examplePath("rtp-brick"));
    WindowDriver::settle();
    EXPECT_EQ(user.window.document().path(), examplePath("rtp-brick"));
    EXPECT_THAT(scratch.files(), testing::IsEmpty());
}

TEST(RunningExport, TheSheetIsOfTheFilesThatTheOptionsGive) {
    const Scratch scratch;
    WindowDriver user(small("rtp-brick"), WorkStep::Export);
    user.choose("split", "By operation");
    user.type("fromRow", "2");
    for (const auto& [button, name] : {std::pair{"exportSheet", "before.html"},
                                       {"exportNc", "a.pmc"},
                                       {"exportSheet", "after.html"}}) {
        user.answerWithPath(scratch.path(name));
        user.click(button);
    }
    const auto holds = [&](const char* sheet, const QByteArray& words) {
        return QByteArray::fromStdString(contentsOf(scratch.path(sheet))).contains(words);
    };
    for (const char* part : {"a-01.pmc", "a-02.pmc"}) {
        const QByteArray bytes = QByteArray::fromStdString(contentsOf(scratch.path(part)));
        const QByteArray hash = QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex();
        EXPECT_TRUE(holds("before.html", hash)) << part;
        EXPECT_TRUE(holds("after.html", hash) && holds("after.html", part)) << part;
    }
    EXPECT_TRUE(holds("after.html", "From row"));
}

TEST(Analysis, ItsChoicesSurviveAChangeOfPalette) {
    WindowDriver user(small("hex-dsc", {"optics.rays=3000"}), WorkStep::Analysis);
    user.choose("study", "Working aperture");
    user.choose("traced", "An endless");
    user.type("incidence", "12\t");
    user.trigger("Light");
    ASSERT_EQ(user.find<QComboBox>("study").currentText(), "Working aperture");
    EXPECT_EQ(user.find<QComboBox>("traced").currentText(), "An endless array");
    EXPECT_EQ(user.find<QLineEdit>("incidence").text(), "12");
}

} // namespace
} // namespace facetcam
