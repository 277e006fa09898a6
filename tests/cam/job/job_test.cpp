#include "cam/cutting/job_keys.h"
#include "cam/job/edits.h"
#include "cam/job/job_files.h"
#include "cam/job/job_reader.h"
#include "cam/job/user_library.h"
#include "cam/nc/machine_file.h"
#include "cam/processes/array/materials.h"
#include "cam/processes/array/strategies/strategy.h"
#include "cam/processes/array/tools/tool_keys.h"
#include "core/settings/toml_comments.h"
#include "tests/support/checks.h"
#include "viz/job/process_views.h"
#include "viz/processes/array/part_picture.h"

#include <QDir>

namespace facetcam {
namespace {

std::string refusalOfEdit(const std::vector<std::pair<const char*, const char*>>& edits) {
    QString text = QString::fromStdString(contentsOf(examplePath("rtp-brick")));
    for (const auto& [from, to] : edits) {
        text.replace(from, to);
    }
    return refusalOf([&] { readJob(TextFile::fromText(text.toStdString(), "job.toml")); });
}

TEST(JobFile, ReportsAllErrorsWithFileLineKeyValueAndRange) {
    const std::string errors = refusalOfEdit({{"beta = 45", "beta = 95"},
                                              {"overlap", "overlapp"},
                                              {"wedge = 50", "wedge = \"50 mm\""},
                                              {"rough_feed = 20", "rough_feed = nan"}});
    EXPECT_THAT(errors,
                HasSubstr("job.toml:12: structure.beta: found 95; allowed: from 5 to 85 °"));
    EXPECT_THAT(
        errors,
        HasSubstr(
            "job.toml:18: layout.overlapp: unknown key, set to 50; did you mean layout.overlap?"));
    EXPECT_THAT(errors, HasSubstr("tool.wedge: found \"50 mm\""));
    EXPECT_THAT(errors, HasSubstr("process.rough_feed: found nan"));
}

TEST(JobFile, RefusesWhatItCannotKnow) {
    EXPECT_THAT(refusalOfEdit({{"format = 1", "format = 2"}}),
                HasSubstr("found 2; this FacetCAM reads format 1"));
    EXPECT_THAT(refusalOfEdit({{"format = 1", ""}}), HasSubstr("format: missing"));
    EXPECT_THAT(refusalOfEdit({{"base = \"450 um\"", ""}}), HasSubstr("structure.base: missing"));
    EXPECT_THAT(refusalOfEdit({{"[14, 14, 4]", "[14, 14]"}}), HasSubstr("a list of 3"));
    EXPECT_THAT(refusalOfEdit({{"ac-table", "mine.toml"}}), HasSubstr("neither a preset"));
    EXPECT_THAT(refusalOfEdit({{"beta = 45", "beta = 45,5"}}),
                HasSubstr("job.toml:12: a number with a decimal comma"));
    EXPECT_THAT(refusalOfEdit({{"beta = 45", "beta = "}}),
                HasSubstr("job.toml:12: this is not valid TOML"));
    EXPECT_THAT(refusalOfEdit({{"beta = 45", "beta = 45\nBeta = 50"}}), HasSubstr("twice"));
    EXPECT_THAT(
        refusalOfEdit({{"[layout]", "[Layout]"}, {"\"rtp\"", "\"RTP\""}, {"450 um", "0,45 MM"}}),
        IsEmpty());
}

TEST(JobFile, EveryExampleSavesAndOpensWhole) {
    const Scratch scratch;
    for (const std::string& path : examplePaths()) {
        const Job job = loadJob(path, {"name=\"a \\\"b\\\"\\n\\u0001 ü\""});
        const Job saved = saveJob(job, scratch.path("copy.toml"));
        EXPECT_EQ(loadJob(scratch.path("copy.toml")), saved) << path;
        EXPECT_THAT(refusalOf([&] {
                        const Job copy = loadJob(scratch.path("copy.toml"));
                        viewOf(copy.values).picture(copy.values);
                    }),
                    IsEmpty());
    }
}

TEST(JobFile, StaysWholeWithoutItsMachineFile) {
    const Scratch here;
    const Scratch there;
    const std::string machine =
        here.write("m.toml", contentsOf(SOURCE_FOLDER "/tests/data/calibrated-machine.toml"));
    const Job job = small("rtp-brick", {"setup.machine=" + machine});
    saveJob(job, there.path("job.toml"));
    here.write("m.toml", "format = 1\n");
    EXPECT_EQ(postText(makePlan(loadJob(there.path("job.toml"))), {}), postText(makePlan(job), {}));
    const QString named = QString::fromStdString(contentsOf(there.path("job.toml")))
                              .replace("\"embedded\"", "\"xyz\"");
    EXPECT_THAT(refusalOf([&] { loadJob(there.write("job.toml", named.toStdString())); }),
                HasSubstr("names one machine"));
}

TEST(JobFile, FilesOfFormatOneStillOpen) {
    const auto files = QDir(SOURCE_FOLDER "/tests/data/format-1").entryInfoList({"*.toml"});
    ASSERT_FALSE(files.empty());
    for (const QFileInfo& file : files) {
        const Job job = loadJob(file.filePath().toStdString());
        EXPECT_THAT(job.values.unusedKeys(), IsEmpty());
        EXPECT_GT(makePlan(job).statistics.moves, 0);
    }
}

RC_GTEST_PROP(JobFile, NumbersSurviveSavingToTheLastBit, ()) {
    const Job job = withValue(example("rtp-brick"), "structure.base", drawn(0.01, 2) / 3);
    RC_ASSERT(readJob(TextFile::fromText(jobText(job))) == job);
}

TEST(Edits, EveryStrategyComesWithAToolAndMachineThatWork) {
    Job job = small("rtp-brick");
    for (int round = 0; round < 2; ++round) {
        for (const Strategy& strategy : strategies()) {
            job = withValue(withValue(job, "structure.kind", strategy.structure),
                            "process.strategy", strategy.name);
            EXPECT_THAT(makePlan(job).warnings, IsEmpty()) << strategy.name;
            for (const std::string& preset : machinePresets()) {
                EXPECT_EQ(machineFits(job.values, loadMachine(preset)),
                          std::count(strategy.machines.begin(), strategy.machines.end(), preset) >
                              0)
                    << strategy.name << " on " << preset;
            }
        }
    }
    EXPECT_FALSE(choiceFits(example("hex-dsc").values, "process.strategy", "bidirectional"));
    EXPECT_FALSE(choiceFits(example("hex-dsc").values, "tool.kind", "vee"));
}

TEST(Library, AJobGetsACopyOfATool) {
    const Scratch scratch;
    const UserLibrary library(scratch.path("library"));
    library.storeTool(
        "narrow", example("rtp-brick", {"tool.width=0.2", "tool.offset=[1,2,3]"}).values, "tool");
    EXPECT_THAT(library.names(UserLibrary::Shelf::Tools), testing::ElementsAre("narrow"));
    const Settings job = library.withTool(example("rtp-brick", {"finish_tool.enabled=true"}).values,
                                          "narrow", "finish_tool");
    EXPECT_EQ(job.number(keys::finishTool::width), 0.2);
    EXPECT_EQ(job.vec3(keys::finishTool::offset), Vec3(1, 2, 3));
    EXPECT_EQ(job.number(keys::tool::width), 0.45);
    EXPECT_THAT(refusalOf([&] { library.withTool(example("hex-dsc").values, "narrow", "tool"); }),
                HasSubstr("needs a corner tool"));
    EXPECT_THAT(refusalOf([&] { library.storeMachine("../x", loadMachine("xyz")); }),
                HasSubstr("no slash"));
}

TEST(Library, StartingValuesAreThoseOfThePapersJobs) {
    for (const auto& [name, material] :
         {std::pair{"rtp-brick", "pmma"}, {"hex-dsc", "al6061"}, {"hex-dmc", "nickel-silver"}}) {
        EXPECT_EQ(withStartingValues(
                      example(name, {"process.rough_feed=1", "process.finish_depth=1"}).values,
                      *findNamed(arrayMaterials(), material)),
                  example(name).values);
    }
}

TEST(JobFile, RefusesAbsurdNestingAndSizeBeforeParsing) {
    const auto refusal = [](const QString& text) {
        return refusalOf(
            [&] { readJob(TextFile::fromText("format = 1\n" + text.toStdString(), "job.toml")); });
    };
    for (const QString part : {"a.", "\"a,=\".", "'#' . "}) {
        EXPECT_THAT(refusal("[" + part.repeated(300000) + "a]"),
                    HasSubstr("job.toml:2: a key is nested"));
    }
    EXPECT_THAT(refusal("a = " + QString("[").repeated(300000)), HasSubstr("not valid TOML"));
    EXPECT_THAT(refusal(QString("a = 1\n").repeated(2000)), HasSubstr("more than 2000 keys"));
    EXPECT_THAT(refusal(QString(201, 'a') + " = 1"), HasSubstr("longer than 200"));
    EXPECT_THAT(refusalOf([] {
                    example("rtp-brick",
                            {"name={" + QString("a.").repeated(300000).toStdString() + "a=1}"});
                }),
                HasSubstr("nested"));
    const std::string dots(40, '.');
    EXPECT_EQ(example("rtp-brick", {"name='" + dots + "' # " + dots}).values.text(keys::name),
              dots);
}

TEST(JobFile, SavingKeepsCommentsAtTheirKeys) {
    const Scratch scratch;
    QString text = QString::fromStdString(jobText(example(
        "rtp-brick", {"name='No. #1'", "layout.off=[[1,2],[3,4]]", "process.chipbreaker=0.03"})));
    text.replace("[14, 14, 4]", "[14, 14, 4]\n# size = [9, 9, 4]\n");
    text.replace("[tool]", "# Serial 17\n[TOOL] # relapped")
        .replace("beta = 45", "# From the drawing\nBeta = 45 # µ, \"rev B")
        .replace("[[1, 2], [3, 4]]", "[\n[1, 2], # chipped\n[3, 4]]")
        .replace("\"30 um\"", "\"30 um\" # try 40");
    const std::string path =
        scratch.write("job.toml", "# Mould 7\r\n\r\n" + text.toStdString() + "\n# The end");
    const Job saved = saveJob(withValue(withValue(loadJob(path), "structure.beta", 40.0),
                                        "process.strategy", "bidirectional"),
                              path);
    const std::string first = contentsOf(path);
    EXPECT_THAT(first, testing::AllOf(
                           testing::StartsWith("# Mould 7\n\nformat = 1\nname = \"No. #1\"\n"),
                           HasSubstr("[14, 14, 4]\n# size = [9, 9, 4]\n\n"),
                           HasSubstr("\n# Serial 17\n[tool] # relapped\n"),
                           HasSubstr("\n# From the drawing\nbeta = 40 # µ, \"rev B\n"),
                           HasSubstr("off = [[1, 2], [3, 4]] # chipped\n"),
                           testing::EndsWith("\n\n# process.chipbreaker: # try 40\n# The end\n")));
    EXPECT_EQ(loadJob(path), saved);
    saveJob(saved, scratch.path("copy.toml"));
    EXPECT_EQ(contentsOf(scratch.path("copy.toml")), first);
}

RC_GTEST_PROP(JobFile, NoCommentIsLostOrMadeUpWhereverItStands, ()) {
    const Job job = example("hex-dmc");
    std::vector<std::string> lines = linesOf(jobText(job));
    const std::string name = *rc::gen::element<const char*>(
        "'#x'", R"("\"#x\\")", "\"\"\"\n#x\"\"\"\"", "'''#x\n[a]\n'''");
    int count = 0;
    for (std::string& line : lines) {
        if (line.starts_with("name")) {
            line = "name = " + name;
        }
        if (drawn(0, 1) < 0.3) {
            line += fmt::format(" # note {}' \"[", ++count);
        }
        if (drawn(0, 1) < 0.3) {
            line += fmt::format("\n# note {}\n", ++count);
        }
        if (drawn(0, 1) < 0.3) {
            line.insert(0, fmt::format("# note {}' \"[\n", ++count));
        }
    }
    const std::string kept = withCommentsOf(TextFile::fromText(joinedLines(lines)), jobText(job));
    RC_ASSERT(readJob(TextFile::fromText(kept)) == job);
    RC_ASSERT(std::count(kept.begin(), kept.end(), '#') == count);
}

} // namespace
} // namespace facetcam
