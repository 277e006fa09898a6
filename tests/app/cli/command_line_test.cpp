#include "tests/support/checks.h"
#include "tests/support/programs.h"

#include <unistd.h>

#include <QCryptographicHash>
#include <QProcess>

namespace facetcam {
namespace {

const std::string brick = examplePath("rtp-brick");

TEST(CommandLine, EachCommandGivesItsJsonKeys) {
    const Scratch scratch;
    const auto keys = [](std::vector<std::string> arguments,
                         std::initializer_list<const char*> wanted) {
        arguments.emplace_back("--json");
        const Ran ran = runFacetcam(arguments);
        EXPECT_EQ(ran.status, 0) << ran.errors;
        for (const char* key : wanted) {
            EXPECT_TRUE(ran.json().contains(key)) << key;
        }
        return ran.json();
    };
    EXPECT_EQ(keys({"plan", brick}, {"moves", "cut_length_mm", "link_length_mm", "rotations",
                                     "time_s", "warnings"})["cells"],
              663);
    EXPECT_EQ(keys({"plan", "--set", "layout.overlap=0", "--set", "structure.base=900 um", brick},
                   {})["cells"],
              26 * 13);
    const auto posted =
        keys({"post", brick, "-o", scratch.path("a b.nc"), "--verify"}, {"files", "warnings"});
    EXPECT_EQ(posted["bytes"], contentsOf(scratch.path("a b.nc")).size());
    EXPECT_EQ(posted["lines"], linesOf(contentsOf(scratch.path("a b.nc"))).size());
    EXPECT_EQ(
        keys({"verify", brick, "--nc", scratch.path("a b.nc"), "--stl", scratch.path("cut.stl")},
             {"gouge_nm", "leftover_nm", "findings"})["ok"],
        true);
    EXPECT_GT(contentsOf(scratch.path("cut.stl")).size(), 663U * 200);
    for (const char* name : {"模具.step", "a.stl"}) {
        EXPECT_NEAR(
            keys({"solid", brick, "-o", scratch.path(name)}, {"faces", "valid"})["volume_mm3"],
            784 - 663 * 0.45 * 0.45 * 0.225 / 2, 1e-8);
    }
    EXPECT_EQ(keys({"materials"}, {})["materials"].size(), 3U);
}

TEST(CommandLine, ExitStatusTellsAFaultFromARefusal) {
    const Scratch scratch;
    const std::string program = scratch.path("a.nc");
    ASSERT_EQ(runFacetcam({"post", brick, "-o", program, "--dialect", "iso"}).status, 0);
    const Ran fault =
        runFacetcam({"verify", brick, "--nc", program, "--set", "tool.wedge=88", "--json"});
    EXPECT_EQ(fault.status, 1);
    EXPECT_EQ(fault.json()["findings"][0]["kind"], "gouge");
    // Its overload is the more dangerous.
    EXPECT_GT(fault.json()["findings"][0]["number"], 1);
    EXPECT_GT(fault.json()["findings"][0]["line"], 0);
    const std::string before = contentsOf(program);
    EXPECT_EQ(
        runFacetcam({"post", brick, "-o", program, "--verify", "--set", "process.max_depth=0.001"})
            .status,
        1);
    for (const std::vector<std::string>& wrong :
         std::vector<std::vector<std::string>>{{"--set", "tool.width=1"},
                                               {"--dialect", "fanuc"},
                                               {"--frob"},
                                               {"--set", "nothing"},
                                               {"--split", "x"},
                                               {"--from-row", "99"}}) {
        std::vector<std::string> arguments{"post", brick, "-o", program, "--json"};
        arguments.insert(arguments.end(), wrong.begin(), wrong.end());
        const Ran refused = runFacetcam(arguments);
        EXPECT_EQ(refused.status, 2) << wrong[0];
        EXPECT_FALSE(refused.json()["errors"].empty());
    }
    EXPECT_EQ(contentsOf(program), before);
    const std::string job = scratch.write("job.toml", contentsOf(brick));
    EXPECT_EQ(runFacetcam({"post", job, "-o", job}).status, 2);
}

TEST(CommandLine, AGermanLocaleChangesNoByte) {
    const Scratch scratch;
    ASSERT_EQ(
        runProgram("localedef", {"-i", "de_DE", "-f", "UTF-8", scratch.path("de_DE.UTF-8")}).status,
        0);
    const std::vector<std::string> german{"LOCPATH=" + scratch.path(""), "LC_ALL=de_DE.UTF-8"};
    ASSERT_EQ(runProgram("printf", {"%.1f", "1"}, german).out, "1,0");
    for (const Dialect& dialect : dialects()) {
        runFacetcam({"post", brick, "-o", scratch.path("de"), "--dialect", dialect.name}, german);
        EXPECT_TRUE(contentsOf(scratch.path("de")) ==
                    postText(makePlan(example("rtp-brick")), {dialect.name}))
            << dialect.name;
    }
}

TEST(CommandLine, AFullDiskLeavesTheOldFile) {
    const Scratch scratch;
    for (const auto& [command, name] : {std::pair{"post", "a.nc"},
                                        {"solid", "a.step"},
                                        {"solid", "a.iges"},
                                        {"solid", "a.brep"},
                                        {"solid", "a.stl"},
                                        {"sheet", "a.html"}}) {
        const std::string path = scratch.write(name, "old");
        // A limit on file size fails a write as a full disk does.
        const std::string facetcam = BINARY_FOLDER "/facetcam";
        const Ran ran =
            runProgram("prlimit", {"--fsize=20000", facetcam, command, brick, "-o", path});
        EXPECT_EQ(ran.status, 2) << name;
        EXPECT_THAT(ran.errors, HasSubstr("cannot be written"));
        EXPECT_EQ(contentsOf(path), "old");
    }
    EXPECT_EQ(scratch.files().size(), 6U);
}

TEST(CommandLine, AnInterruptOrAKillLeavesTheOldFile) {
    for (const bool kill : {false, true}) {
        const Scratch scratch;
        const std::string path = scratch.write("a.nc", "old");
        QProcess process;
        process.start(BINARY_FOLDER "/facetcam",
                      {"post", examplePath("hex-dsc").c_str(), "--set", "stock.size=[102,102,3]",
                       "--set", "layout.size=[100,100]", "--verify", "-o", path.c_str()});
        while (scratch.files().size() < 2 && !process.waitForFinished(2)) {
        }
        if (kill) {
            process.kill();
        } else {
            process.terminate();
        }
        process.waitForFinished(-1);
        EXPECT_EQ(contentsOf(path), "old");
        EXPECT_TRUE(kill || (scratch.files().size() == 1 && process.exitCode() == 2));
    }
}

TEST(CommandLine, TheSheetHoldsTheChecksumAndEscapesTheUsersText) {
    const Scratch scratch;
    const std::string program =
        scratch.write("a.nc", postText(makePlan(example("hex-dsc")), {"", 1, true}));
    ASSERT_EQ(runFacetcam({"sheet", examplePath("hex-dsc"), "--nc", program, "--set",
                           "name=<script>x</script>", "-o", scratch.path("a.html")})
                  .status,
              0);
    const std::string html = contentsOf(scratch.path("a.html"));
    const std::string checksum =
        QCryptographicHash::hash(QByteArray::fromStdString(contentsOf(program)),
                                 QCryptographicHash::Sha256)
            .toHex()
            .toStdString();
    for (const std::string& wanted :
         {checksum, std::string("&lt;script&gt;"), std::string("54.7356°"),
          std::string("Verified clean"), std::string("1000 ms"), std::string("Axis Z"),
          std::string("<img")}) {
        EXPECT_NE(html.find(wanted), std::string::npos) << wanted;
    }
    EXPECT_EQ(html.find("<script"), std::string::npos);
    ASSERT_EQ(runFacetcam({"sheet", brick, "-o", scratch.path("a.pdf")}).status, 0);
    EXPECT_TRUE(contentsOf(scratch.path("a.pdf")).starts_with("%PDF"));
}

TEST(CommandLine, CalibrationWritesTheMachineFile) {
    const Scratch scratch;
    const std::string points =
        scratch.write("p.csv", "C;X;Y;Z\n0;21;2;5\n90;1;22;5\n180;-19;2;5\n270;1;-18;5\n");
    const Ran ran = runFacetcam({"calibrate", "ac-table", "--axis", "c", "--points", points, "-o",
                                 scratch.path("m.toml"), "--json"});
    EXPECT_EQ(ran.json()["residuals"].size(), 4U);
    const std::string job = scratch.write("job.toml", contentsOf(brick));
    EXPECT_EQ(
        runFacetcam({"calibrate", "ac-table", "--axis", "c", "--points", points, "-o", job}).status,
        2);
    EXPECT_EQ(contentsOf(job), contentsOf(brick));
    EXPECT_LT((example("rtp-brick", {"setup.machine=" + scratch.path("m.toml")})
                   .machine.vec3(keys::rotary[1].point) -
               Vec3(1, 2, 0))
                  .norm(),
              1e-9);
}

TEST(CommandLine, AReadOnlyFolderOrFileStaysAsItWas) {
    const Scratch scratch;
    const std::string path = scratch.write("a.nc", "old");
    for (const std::string& locked : {scratch.path(""), path}) {
        const QString name = QString::fromStdString(locked);
        const QFile::Permissions before = QFile::permissions(name);
        QFile::setPermissions(name, before & ~(QFile::WriteOwner | QFile::WriteUser));
        // Root writes anywhere unless it gives up the right to.
        const std::string facetcam = BINARY_FOLDER "/facetcam";
        const Ran ran = ::geteuid() == 0
                            ? runProgram("setpriv", {"--bounding-set=-dac_override", facetcam,
                                                     "post", brick, "-o", path})
                            : runFacetcam({"post", brick, "-o", path});
        QFile::setPermissions(name, before);
        EXPECT_EQ(ran.status, 2);
        EXPECT_THAT(ran.errors, HasSubstr("cannot be written"));
        EXPECT_EQ(contentsOf(path), "old");
        EXPECT_EQ(scratch.files().size(), 1U);
    }
}

TEST(CommandLine, NoOutputReplacesAnInput) {
    const Scratch scratch;
    const std::string text = "0,21,2,5\n90,1,22,5\n180,-19,2,5\n";
    const std::string table = scratch.write("a.csv", text);
    const std::string base = scratch.write("a.step", text);
    const std::string link = scratch.path("link.csv");
    QFile::link(QString::fromStdString(table), QString::fromStdString(link));
    for (const std::vector<std::string>& arguments : std::vector<std::vector<std::string>>{
             {"solid", brick, "--set", "base.kind=file", "--set", "base.file=" + base, "-o", base},
             {"optics", brick, "--set", "optics.limits=" + table, "--plot", "curves=" + link},
             {"verify", brick, "--nc", table, "--stl", table},
             {"calibrate", "ac-table", "--axis", "C", "--points", table, "-o", table}}) {
        EXPECT_THAT(runFacetcam(arguments).errors, HasSubstr("one of the inputs")) << arguments[0];
    }
    EXPECT_EQ(contentsOf(table) + contentsOf(base), text + text);
}

TEST(CommandLine, ASlipIsAnsweredWithTheWayOut) {
    const Scratch scratch;
    const std::string program = scratch.write("a.PMC", "OPEN PROG 1\n");
    const std::string plot = "curves=" + scratch.path("a.csv");
    for (const auto& [arguments, answer] :
         std::vector<std::pair<std::vector<std::string>, std::string>>{
             {{"verify", program}, "not an NC program"},
             {{"verify", brick, program}, "name a program with --nc"},
             {{"plan", SOURCE_FOLDER "/resources/machines/xyz.toml"}, "a machine file, not a job"},
             {{"plan", brick, "--set", "setup.machine=" + brick}, "a job, not a machine file"},
             {{"verify", brick, "--nc", brick}, "not an NC program"},
             {{"post", brick, "-o", scratch.path("b.toml")}, "not an NC program"},
             {{"simulate", brick}, "\"simulate\" is no command"},
             {{"plan", brick, "--set", "structure.base=450"}, "a bare number is in mm"},
             {{"optics", brick, "--plot", plot, "--plot", "curve=b.png"},
              "the kinds are curves, polar"},
             {{"optics", brick, "--plot", plot, "--plot", "polar=b.jpg"}, ".csv or .png"},
             {{"optics", brick, "--set", "optics.rays=64", "--plot", plot, "--plot", "sweep=b.png"},
              "no plot sweep"}}) {
        const Ran ran = runFacetcam(arguments);
        EXPECT_EQ(ran.status, 2) << answer;
        EXPECT_THAT(ran.errors, HasSubstr(answer));
    }
    EXPECT_EQ(scratch.files().size(), 1U);
}

} // namespace
} // namespace facetcam
