#include "app/gui/editing/machine_dialog.h"
#include "cam/job/job_reader.h"
#include "core/base/pending_file.h"
#include "core/design/design_keys.h"
#include "core/structures/structure_keys.h"
#include "tests/support/window_driver.h"

#include <gmock/gmock.h>

#include <QDir>
#include <QInputDialog>
#include <QMessageBox>
#include <QTabWidget>
#include <QTest>

namespace facetcam {
namespace {

using testing::HasSubstr;

const QKeySequence saveAsKeys("Ctrl+Shift+S");

/// Makes a folder the working one while it lives.
class WorkingFolder {
public:
    explicit WorkingFolder(const Scratch& folder) { QDir::setCurrent(qt(folder.path(""))); }

    ~WorkingFolder() { QDir::setCurrent(before_); }

private:
    QString before_ = QDir::currentPath();
};

QDir folderOfCopies() {
    return {qEnvironmentVariable("XDG_DATA_HOME") + "/facetcam/recovery"};
}

/// What a kill would leave behind now, given a text that only the latest edit puts there.
std::string recoveryCopyWith(const std::string& text) {
    std::string copy;
    EXPECT_TRUE(QTest::qWaitFor(
        [&] {
            const QFileInfoList files = folderOfCopies().entryInfoList({"*.toml"});
            copy = files.empty() ? "" : contentsOf(files[0].filePath().toStdString());
            return copy.find(text) != std::string::npos;
        },
        60000));
    return copy;
}

/// Returns the question that was asked.
std::string restore(WindowDriver& user, const std::string& copy) {
    saveFile(folderOfCopies().filePath("left-behind.toml").toStdString(), copy);
    std::string question;
    user.onDialog([&](QDialog& dialog) {
        auto& box = static_cast<QMessageBox&>(dialog);
        question = box.text().toStdString();
        box.button(QMessageBox::Yes)->click();
    });
    user.window.offerRecovery();
    WindowDriver::settle();
    return question;
}

double betaIn(WindowDriver& user) {
    return user.window.document().job().values.angle(keys::structure::beta).degrees();
}

TEST(LostWork, AfterSaveAsAndUndoARestoredJobSavesUnderItsNewName) {
    const Scratch scratch;
    const std::string text = jobText(small("rtp-brick"));
    const std::string original = scratch.write("original.toml", "# Mine\n" + text);
    std::string copy;
    {
        WindowDriver crashing(loadJob(original));
        crashing.type("structure.beta", "40");
        crashing.type("structure.base", "400");
        crashing.answerWithPath(scratch.path("variant.toml"));
        crashing.press(saveAsKeys);
        crashing.press(QKeySequence::Undo);
        EXPECT_EQ(crashing.window.document().baseName(), "variant");
        copy = recoveryCopyWith("base = \"450 um\"\nwidth = \"450 um\"\nbeta = 40");
    }
    WindowDriver user(small("hex-dsc"));
    EXPECT_THAT(restore(user, copy), HasSubstr(scratch.path("variant.toml")));
    EXPECT_EQ(folderOfCopies().entryList({"*.toml"}).size(), 1);
    user.press(QKeySequence::Save);
    EXPECT_EQ(contentsOf(original), "# Mine\n" + text);
    EXPECT_EQ(loadJob(scratch.path("variant.toml")).values.number(keys::structure::base), 0.45);
}

TEST(LostWork, AfterSaveAsAndUndoTheFilesThatAJobNamesStillResolve) {
    const Scratch here;
    const Scratch there;
    here.write("one.csv", "x,y\n0,0\n");
    here.write("two.csv", "x,y\n0,0\n0.9,0\n");
    there.write("one.csv", "unrelated");
    there.write("two.csv", "unrelated");
    WindowDriver user(loadJob(here.write(
        "a.toml", jobText(small("rtp-brick", {"layout.outline=list", "layout.file=one.csv"})))));
    JobDocument& document = user.window.document();
    const auto cells = [&] {
        return document.currentPlan() ? document.currentPlan()->workpiece->cellCount() : 0;
    };
    user.type("layout.file", "two.csv");
    user.answerWithPath(there.path("b.toml"));
    user.press(saveAsKeys);

    user.press(QKeySequence::Undo);
    EXPECT_EQ(cells(), 1U);
    EXPECT_EQ(document.job().values.file(), there.path("b.toml"));
    user.press(QKeySequence("Ctrl+Y"));
    EXPECT_EQ(cells(), 2U);
    EXPECT_TRUE(document.job() == loadJob(there.path("b.toml")));
}

TEST(LostWork, AnExampleKeepsItsPictureAfterSaveAsAndUndo) {
    const Scratch scratch;
    WindowDriver user(loadJob(":/examples/hex-logo.toml"));
    user.choose("layout.outline", "Rectangle");
    user.answerWithPath(scratch.path("mine.toml"));
    user.press(QKeySequence::Save);
    user.press(QKeySequence::Undo);
    EXPECT_NE(user.window.document().currentPlan(), nullptr);
    user.press(QKeySequence::Save);
    EXPECT_THAT(scratch.files(), testing::ElementsAre("logo.svg", "mine.toml"));
}

TEST(LostWork, AJobOpenedByARelativePathIsRestoredToItsOwnFolder) {
    const Scratch own;
    const Scratch other;
    own.write("job.toml", jobText(small("rtp-brick")));
    other.write("job.toml", "unrelated");
    std::string copy;
    {
        const WorkingFolder working(own);
        WindowDriver crashing(loadJob("job.toml"));
        crashing.type("structure.beta", "40");
        copy = recoveryCopyWith("beta = 40");
    }
    const WorkingFolder working(other);
    WindowDriver user(small("hex-dsc"));
    restore(user, copy);
    user.press(QKeySequence::Save);
    EXPECT_EQ(contentsOf(other.path("job.toml")), "unrelated");
    EXPECT_EQ(loadJob(own.path("job.toml")).values.angle(keys::structure::beta).degrees(), 40);
}

TEST(LostWork, ARecoveryCopyOfFormatOneOpensWholeAndAsksWhereToSave) {
    const Scratch other;
    other.write("job.toml", "unrelated");
    const WorkingFolder working(other);
    std::string copy = contentsOf(SOURCE_FOLDER "/tests/data/format-1/recovery/relative-path.toml");
    // The second round is a crash before the restored job was saved.
    for (int round = 0; round < 2; ++round) {
        WindowDriver user(small("hex-dsc"));
        EXPECT_THAT(restore(user, copy), HasSubstr("job.toml"));
        EXPECT_TRUE(
            user.window.document().job() ==
            loadJob(SOURCE_FOLDER "/tests/data/format-1/rtp-brick.toml", {"structure.beta=40"}));
        copy = recoveryCopyWith("beta = 40");
        user.answerWithPath(other.path(fmt::format("chosen-{}.toml", round)));
        user.press(QKeySequence::Save);
    }
    EXPECT_EQ(contentsOf(other.path("job.toml")), "unrelated");
    EXPECT_THAT(other.files(), testing::ElementsAre("chosen-0.toml", "chosen-1.toml", "job.toml"));
}

TEST(Typing, RefusedTextLeavesNoneOfItsPrefixesInTheJob) {
    WindowDriver user(small("rtp-brick", {"layout.off=[[1, 1]]"}));
    const Job original = user.window.document().job();
    for (const auto& [step, key, text] : {std::tuple{WorkStep::Design, "structure.beta", "89"},
                                          {WorkStep::Design, "layout.off", "2 2; 3"},
                                          {WorkStep::Machining, "process.rough_feed", "1,000"},
                                          {WorkStep::Machining, "setup.origin", "12,500"}}) {
        user.goTo(step);
        user.type(key, text);
        EXPECT_EQ(user.find(key).findChild<QLineEdit*>()->text(), text);
        EXPECT_TRUE(user.window.document().hasTypingErrors()) << key;
        user.press(QKeySequence::Undo);
        EXPECT_TRUE(user.window.document().job() == original) << key;
        EXPECT_FALSE(user.window.isWindowModified()) << key;
    }
}

TEST(Typing, RefusedTextKeepsTheValueTypedBeforeIt) {
    WindowDriver user(small("rtp-brick"));
    user.type("structure.beta", "40");
    user.type("structure.beta", "89");
    user.press(QKeySequence::Undo);
    EXPECT_EQ(betaIn(user), 40);
    user.press(QKeySequence::Undo);
    EXPECT_EQ(betaIn(user), 45);
}

TEST(Typing, RefusedTextLeavesTheMachineAsItWas) {
    WindowDriver user(small("rtp-brick"), WorkStep::Machining);
    user.onDialog([&](QDialog& dialog) {
        dialog.findChild<QTabWidget*>()->setCurrentIndex(1);
        user.type("linear.X.speed", "1,000", 0, &dialog);
        EXPECT_FALSE(user.find("useMachine", &dialog).isEnabled());
        EXPECT_TRUE(static_cast<MachineDialog&>(dialog).machine() ==
                    user.window.document().job().machine);
        dialog.reject();
    });
    user.click("editMachine");
}

TEST(Typing, TheAngleOfARegionTakesADecimalComma) {
    WindowDriver user(small("rtp-brick"));
    auto& view = user.find<View3d>("designView");
    view.look(degrees(-90), degrees(90));
    user.choose("mode", "Turn a region");
    user.onDialog([](QDialog& dialog) {
        auto* edit = dialog.findChild<QLineEdit*>();
        edit->selectAll();
        QTest::keyClicks(edit, "22,5");
        dialog.accept();
    });
    user.clickAt(view, designOf(small("rtp-brick")).cells[8].anchor);
    EXPECT_EQ(user.window.document().job().values.rows(keys::layout::turns).at(0).at(4), 22.5);
}

} // namespace
} // namespace facetcam
