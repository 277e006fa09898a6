#include "tests/support/checks.h"
#include "tests/support/programs.h"

#include <toml++/toml.h>

#include <QDir>

namespace facetcam {
namespace {

const std::string releasedPrograms = SOURCE_FOLDER "/tests/data/format-1/programs/";

/// The exit status of `verify` on a released program, with or without the edit.
Ran verifyCase(const toml::table& edit, bool edited) {
    const Scratch scratch;
    for (const QString& name :
         QDir(QString::fromStdString(releasedPrograms)).entryList(QDir::Files)) {
        scratch.write(name.toStdString(), contentsOf(releasedPrograms + name.toStdString()));
    }
    const std::string program = *edit["program"].value<std::string>();
    for (const toml::node& node : edited ? *edit["changes"].as_array() : toml::array()) {
        const toml::table& change = *node.as_table();
        const std::string name = change["file"].value_or(program);
        QString text = QString::fromStdString(contentsOf(scratch.path(name)));
        const QString find = QString::fromStdString(*change["find"].value<std::string>());
        const QString replacement = QString::fromStdString(*change["replace"].value<std::string>());
        EXPECT_TRUE(text.contains(find));
        text = change["every"].value_or(false)
                   ? text.replace(find, replacement)
                   : text.replace(text.indexOf(find), find.size(), replacement);
        scratch.write(name, text.toStdString());
    }

    std::vector<std::string> words{"verify",
                                   scratch.path(*edit["job"].value<std::string>()),
                                   "--json",
                                   "--dialect",
                                   *edit["dialect"].value<std::string>(),
                                   "--nc",
                                   scratch.path(program)};
    if (const auto later = edit["later_parts"][0].value<std::string>()) {
        words.insert(words.end(), {"--nc", scratch.path(*later)});
    }
    return runFacetcam(words);
}

TEST(ReleasedPrograms, StayCleanAndEachEditGetsItsVerdict) {
    const toml::table cases = toml::parse_file(SOURCE_FOLDER "/tests/data/program-edits.toml");
    std::set<std::string> seen;
    for (const toml::node& node : *cases["edit"].as_array()) {
        const toml::table& edit = *node.as_table();
        if (seen.insert(*edit["program"].value<std::string>()).second) {
            const Ran unedited = verifyCase(edit, false);
            EXPECT_EQ(unedited.json()["verdict"], "clean") << edit["program"] << unedited.out;
            EXPECT_FALSE(unedited.json()["assumptions"].empty());
        }
        const Ran ran = verifyCase(edit, true);
        const bool clean = edit["expect"] == "clean";
        EXPECT_THAT(ran.status, clean ? testing::AnyOf(0, 0) : testing::AnyOf(1, 2))
            << edit["name"] << ran.out;
        EXPECT_EQ(ran.json()["ok"], clean) << edit["name"];
    }
    EXPECT_EQ(seen.size(), 12U);
}

TEST(Verdicts, ReachTheCommandLineTheJsonAndTheSheet) {
    const Scratch scratch;
    const std::string job = releasedPrograms + "prisms.toml";
    const Ran unverified =
        runFacetcam({"post", job, "--dialect", "iso", "-o", scratch.path("a.nc")});
    EXPECT_THAT(unverified.out, HasSubstr("The program is not verified"));
    EXPECT_EQ(runFacetcam({"post", job, "--json", "-o", scratch.path("b.pmc")}).json()["verified"],
              false);
    const Ran verified =
        runFacetcam({"post", job, "--json", "--verify", "-o", scratch.path("b.pmc")});
    EXPECT_EQ(verified.json()["verified"], true);
    EXPECT_THAT(verified.json()["assumptions"].dump(), HasSubstr("feed time unit"));

    std::string text = contentsOf(scratch.path("a.nc"));
    scratch.write("a.nc", text.replace(text.find("G54 G80"), 3, "G55"));
    const Ran doubted = runFacetcam({"verify", job, "--json", "--nc", scratch.path("a.nc")});
    EXPECT_EQ(doubted.status, 1);
    EXPECT_EQ(doubted.json()["verdict"], "unproved");
    EXPECT_EQ(doubted.json()["findings"][0]["kind"], "unproved");
    EXPECT_EQ(doubted.json()["findings"][0]["line"], 13);
    EXPECT_EQ(
        runFacetcam({"sheet", job, "--nc", scratch.path("a.nc"), "-o", scratch.path("a.html")})
            .status,
        1);
    EXPECT_THAT(contentsOf(scratch.path("a.html")),
                testing::AllOf(HasSubstr("Not proved"), HasSubstr("[work_offset]"),
                               HasSubstr("☐</td><td>No G52 or G92 shift")));
    EXPECT_EQ(
        runFacetcam({"verify", job, "--json", "--set", "process.max_depth=0.01"}).json()["verdict"],
        "failed");
}

} // namespace
} // namespace facetcam
