#include "tests/support/checks.h"
#include "tests/support/programs.h"

#include <QCryptographicHash>
#include <QDir>
#include <QRegularExpression>
#include <fstream>

namespace facetcam {
namespace {

using testing::AllOf;
using testing::ElementsAre;

const Overrides plainToric{"stock.diameter=3", "surface.aperture=3", "process.feed_per_rev=0.015",
                           "process.points_per_rev=180"};
const Overrides withServo{"process.strategy=fast-tool-servo", "servo.rings=60", "servo.sectors=180",
                          "process.rpm=300"};
const Overrides withResponse{"servo.response=model", "servo.frequency=600"};

Overrides toricOverrides(std::initializer_list<Overrides> additions) {
    Overrides all = plainToric;
    for (const Overrides& addition : additions) {
        all.insert(all.end(), addition.begin(), addition.end());
    }
    return all;
}

Plan toricPlan(std::initializer_list<Overrides> additions) {
    return makePlan(example("one-pass/toric-slow-slide", toricOverrides(additions)));
}

std::string warningsOf(const ExportResult& result) {
    return InputError(result.warnings).what();
}

TEST(Export, RemovesTheServoTablesOfTheProgramThatItReplaces) {
    const Scratch scratch;
    const ExportRequest request{scratch.path("a.nc")};
    exportProgram(toricPlan({withServo, withResponse}), request);
    ASSERT_THAT(scratch.files(), ElementsAre("a-servo-precompensated.csv", "a-servo.csv", "a.nc"));

    EXPECT_THAT(warningsOf(exportProgram(toricPlan({withServo}), request)),
                HasSubstr("a-servo-precompensated.csv"));
    EXPECT_THAT(scratch.files(), ElementsAre("a-servo.csv", "a.nc"));

    EXPECT_THAT(warningsOf(exportProgram(toricPlan({}), request)), HasSubstr("a-servo.csv"));
    EXPECT_THAT(scratch.files(), ElementsAre("a.nc"));
}

TEST(Export, RemovesNothingUnlessItCommits) {
    const Scratch scratch;
    scratch.write("a-servo.csv", "old");
    const ExportResult refused =
        exportProgram(makePlan(small("rtp-brick", {"process.max_depth=0.005"})),
                      {.path = scratch.path("a.nc"), .verify = true});
    EXPECT_THAT(warningsOf(refused), Not(HasSubstr("a-servo.csv")));
    EXPECT_THAT(scratch.files(), ElementsAre("a-servo.csv"));
}

TEST(Export, NeverRemovesAnInputOfTheJob) {
    const Scratch scratch;
    const std::string cells = scratch.write("a-servo.csv", "x,y\n0,0\n");
    const Plan plan = makePlan(small("rtp-brick", {"layout.outline=list", "layout.file=" + cells}));
    EXPECT_THAT(warningsOf(exportProgram(plan, {scratch.path("a.nc")})), HasSubstr("a-servo.csv"));
    EXPECT_EQ(contentsOf(cells), "x,y\n0,0\n");
}

TEST(Export, ReplacesAllOfItsFilesOrNone) {
    const Scratch scratch;
    scratch.write("a-01.nc", "old");
    scratch.write("a-01-servo.csv", "old");
    // A folder takes the last part's name once all is posted, so that only that part's renaming
    // fails.
    const Progress obstruct([&](double share) {
        if (share >= 1) {
            QDir().mkpath(QString::fromStdString(scratch.path("a-03.nc")));
        }
        return true;
    });
    const ExportRequest request{
        .path = scratch.path("a.nc"), .split = Split::parse("rows=1"), .verify = true};
    EXPECT_THAT(refusalOf([&] { exportProgram(makePlan(small("rtp-brick")), request, obstruct); }),
                HasSubstr("a-03.nc: cannot be written"));
    EXPECT_TRUE(contentsOf(scratch.path("a-01.nc")) == "old");
    EXPECT_THAT(scratch.files(), ElementsAre("a-01-servo.csv", "a-01.nc"));
}

TEST(TextFile, ALargeFileMayBeOverwrittenWhileItIsOpen) {
    const Scratch scratch;
    const std::string body(std::size_t{65} << 20, 'x');
    const TextFile file = TextFile::open(scratch.write("a.nc", body), mostProgramBytes);
    std::ofstream(scratch.path("a.nc")) << "M2\n";
    EXPECT_TRUE(file.text() == body);
}

TEST(TextFile, ItsChecksumIsOfTheBytesThatWereRead) {
    const Scratch scratch;
    const auto checksumOf = [](const char* bytes) {
        return QCryptographicHash::hash(QByteArray(bytes), QCryptographicHash::Sha256)
            .toHex()
            .toStdString();
    };
    for (const char* bytes : {"", "M2\r\n", "\xef\xbb\xbfM2\n"}) {
        const TextFile file = TextFile::open(scratch.write("a.nc", bytes), 100);
        scratch.write("a.nc", "another");
        EXPECT_EQ(file.sha256(), checksumOf(bytes));
    }

    const TextFile decoded = TextFile::open(scratch.write("a.nc", "(\xb5m)\rM2\r"), 100);
    EXPECT_EQ(decoded.sha256(), checksumOf("(\xb5m)\rM2\r"));
    scratch.write("a.nc", "another");
    EXPECT_THAT(refusalOf([&] { decoded.sha256(); }), HasSubstr("changed while"));
}

/// Runs the command line on one job, with its files in a folder of their own.
class SetupSheet : public testing::Test {
protected:
    Ran run(const char* command, const std::string& output,
            std::vector<std::string> arguments) const {
        arguments.insert(arguments.begin(),
                         {command, examplePath(job), "-o", scratch.path(output)});
        for (const std::string& assignment : overrides) {
            arguments.insert(arguments.end(), {"--set", assignment});
        }
        return runFacetcam(arguments);
    }

    /// The sheet's words, without its markup and pictures.
    std::string sheet(const std::vector<std::string>& arguments) const {
        const Ran ran = run("sheet", "sheet.html", arguments);
        EXPECT_EQ(ran.status, 0) << ran.out << ran.errors;
        QString html = QString::fromStdString(contentsOf(scratch.path("sheet.html")));
        return html.replace(QRegularExpression("<[^>]*>|&nbsp;"), " ").simplified().toStdString();
    }

    std::string hashOf(const std::string& name) const {
        const QByteArray bytes = QByteArray::fromStdString(contentsOf(scratch.path(name)));
        return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex().toStdString();
    }

    std::string entryOf(const std::string& name) const { return name + " SHA-256 " + hashOf(name); }

    static std::string firstMatch(const std::string& text, const char* pattern) {
        return QRegularExpression(pattern)
            .match(QString::fromStdString(text))
            .captured()
            .toStdString();
    }

    Scratch scratch;
    std::string job = "rtp-brick";
    Overrides overrides{"stock.size=[3, 3, 2]", "layout.size=[2.5, 2]"};
};

TEST_F(SetupSheet, ListsEveryPartWithItsOwnChecksum) {
    run("post", "a.pmc", {"--split", "operation"});
    EXPECT_THAT(sheet({"--nc", scratch.path("a-01.pmc"), "--nc", scratch.path("a-02.pmc")}),
                AllOf(HasSubstr(entryOf("a-01.pmc")), HasSubstr(entryOf("a-02.pmc")),
                      HasSubstr("Verified clean")));
    EXPECT_THAT(sheet({"--split", "operation"}),
                AllOf(HasSubstr(hashOf("a-01.pmc")), HasSubstr(hashOf("a-02.pmc"))));
}

TEST_F(SetupSheet, OfARestartHasTheRestartsChecksumTimeAndRanges) {
    // The first row then lies furthest from the table's axis.
    overrides.emplace_back("setup.origin=[-3, -2, 11]");
    const std::vector<std::string> restart{"--from-operation", "finishing", "--from-row", "4"};
    run("post", "rest.pmc", restart);
    std::vector<std::string> ofTheFile = restart;
    ofTheFile.insert(ofTheFile.end(), {"--nc", scratch.path("rest.pmc")});
    const std::string whole = sheet({});
    for (const std::string& rest : {sheet(restart), sheet(ofTheFile)}) {
        EXPECT_THAT(rest, AllOf(HasSubstr(hashOf("rest.pmc")), HasSubstr("From row 4"),
                                HasSubstr("Verified clean")));
        for (const char* figure : {"Machine time [^V]+", R"(Axis X \S+ to \S+)"}) {
            EXPECT_THAT(firstMatch(rest, figure),
                        AllOf(Not(IsEmpty()), Not(firstMatch(whole, figure))));
        }
    }
}

TEST_F(SetupSheet, TakesTheAxisRangesFromTheProgram) {
    const Plan plan = makePlan(small("rtp-brick"));
    const auto rangeOf = [](char letter, double least, double most) {
        return fmt::format("Axis {} {:.3f} to {:.3f}", letter, least, most);
    };
    const auto& [least, most] = std::pair{plan.statistics.least, plan.statistics.most};
    std::string text = postText(plan, {"iso"});
    text.insert(text.rfind("M30"), "G0 X40.\n");
    EXPECT_THAT(sheet({"--nc", scratch.write("a.nc", text)}),
                AllOf(HasSubstr(rangeOf('X', least[0], 40)),
                      HasSubstr(rangeOf('Y', least[1], most[1])),
                      HasSubstr(rangeOf('Z', least[2], most[2]))));
}

TEST_F(SetupSheet, ListsTheServoTables) {
    job = "one-pass/toric-slow-slide";
    overrides = toricOverrides({withServo, withResponse, {"process.tolerance=0.001"}});
    run("post", "a.pmc", {});
    const std::vector<std::string> ofTheFile{"--nc", scratch.path("a.pmc")};
    EXPECT_THAT(sheet(ofTheFile), AllOf(HasSubstr(entryOf("a-servo.csv")),
                                        HasSubstr(entryOf("a-servo-precompensated.csv"))));
    EXPECT_THAT(sheet({}), AllOf(HasSubstr(hashOf("a-servo.csv")),
                                 HasSubstr(hashOf("a-servo-precompensated.csv"))));

    QFile::remove(QString::fromStdString(scratch.path("a-servo-precompensated.csv")));
    EXPECT_EQ(run("sheet", "sheet.html", ofTheFile).status, 1);
    EXPECT_THAT(contentsOf(scratch.path("sheet.html")), HasSubstr("needs a pre-compensated table"));
}

TEST_F(SetupSheet, NeverReplacesItsProgram) {
    run("post", "a.html", {});
    const std::string before = hashOf("a.html");
    EXPECT_EQ(run("sheet", "a.html", {"--nc", scratch.path("a.html")}).status, 2);
    EXPECT_EQ(hashOf("a.html"), before);
}

} // namespace
} // namespace facetcam
