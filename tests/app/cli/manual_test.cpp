#include "tests/support/programs.h"

#include <gtest/gtest.h>

#include <QDir>
#include <QRegularExpression>

namespace facetcam {
namespace {

QFileInfoList manualPages() {
    return QDir(SOURCE_FOLDER "/docs").entryInfoList({"*.md"})
           << QFileInfo(SOURCE_FOLDER "/README.md");
}

QRegularExpressionMatchIterator matchesIn(const QFileInfo& page, const char* pattern) {
    const QRegularExpression expression(pattern,
                                        QRegularExpression::MultilineOption |
                                            QRegularExpression::DotMatchesEverythingOption);
    return expression.globalMatch(
        QString::fromStdString(contentsOf(page.filePath().toStdString())));
}

/// A block opened with "file=NAME" is saved under that name. Each line of an "sh" block is run, and
/// must end with status 0 or with the one in its "# exits N". Commands that install or build stand
/// in "console" blocks.
int runBlocksOf(const QFileInfo& page) {
    const Scratch scratch;
    QFile::link(SOURCE_FOLDER "/resources", QString::fromStdString(scratch.path("resources")));
    int commands = 0;
    for (const auto& block : matchesIn(page, "^```(\\w+)(?: file=(\\S+))?\n(.*?)^```$")) {
        if (block.hasCaptured(2)) {
            scratch.write(block.captured(2).toStdString(), block.captured(3).toStdString());
        }
        if (block.captured(1) != "sh") {
            continue;
        }
        for (const QString& line : block.captured(3).split('\n', Qt::SkipEmptyParts)) {
            const Ran ran =
                runProgram("bash", {"-c", R"(cd "$0" && PATH=$1:$PATH && )" + line.toStdString(),
                                    scratch.path(""), BINARY_FOLDER});
            EXPECT_EQ(ran.status, line.section("# exits ", 1).toInt()) << line.toStdString() << "\n"
                                                                       << ran.errors;
            ++commands;
        }
    }
    return commands;
}

TEST(Manual, ItsCommandsRun) {
    int commands = 0;
    for (const QFileInfo& page : manualPages()) {
        commands += runBlocksOf(page);
    }
    EXPECT_GT(commands, 20);
}

TEST(Manual, ItsLinksLeadToFiles) {
    for (const QFileInfo& page : manualPages()) {
        for (const auto& link : matchesIn(page, R"(\]\(([\w./-]+)[#)])")) {
            EXPECT_TRUE(page.dir().exists(link.captured(1))) << link.captured(1).toStdString();
        }
    }
}

TEST(Manual, TheSourcesThatItNamesExist) {
    int named = 0;
    for (const QFileInfo& page : manualPages()) {
        for (const auto& path : matchesIn(page, "`((?:core|cam|viz|app|tests)/[\\w./-]*)`")) {
            EXPECT_TRUE(QDir(SOURCE_FOLDER).exists(path.captured(1)))
                << path.captured(1).toStdString();
            ++named;
        }
    }
    EXPECT_GT(named, 40);
}

TEST(Manual, ListsEveryLibraryThatTheBuildFinds) {
    const QString page =
        QString::fromStdString(contentsOf(SOURCE_FOLDER "/docs/third-party.md")).remove(' ');
    int found = 0;
    for (const QString folder : {"", "/core", "/cam", "/viz", "/tests"}) {
        const QFileInfo lists(SOURCE_FOLDER + folder + "/CMakeLists.txt");
        for (const auto& package : matchesIn(lists, R"(find_package\(([A-Za-z_]+))")) {
            EXPECT_TRUE(page.contains(package.captured(1), Qt::CaseInsensitive))
                << package.captured(1).toStdString();
            ++found;
        }
    }
    EXPECT_GT(found, 10);
}

TEST(Manual, TheKeyReferenceIsCurrent) {
    EXPECT_TRUE(runFacetcam({"reference"}).out == contentsOf(SOURCE_FOLDER "/docs/keys.md"))
        << "run: build/bin/facetcam reference > docs/keys.md";
}

} // namespace
} // namespace facetcam
