#include "drawing/part_picture.h"
#include "job/edits.h"
#include "job/job_files.h"
#include "library/materials.h"
#include "library/user_library.h"
#include "machine/machine_file.h"
#include "strategies/strategy.h"
#include "support/checks.h"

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
    EXPECT_THAT(errors, HasSubstr("job.toml:12: structure.beta: found 95; allowed: from 5 to 85 °"));
    EXPECT_THAT(errors,
                HasSubstr("job.toml:18: layout.overlapp: unknown key, set to 50; did you mean layout.overlap?"));
    EXPECT_THAT(errors, HasSubstr("tool.wedge: found \"50 mm\""));
    EXPECT_THAT(errors, HasSubstr("process.rough_feed: found nan"));
}

TEST(JobFile, RefusesWhatItCannotKnow) {
    EXPECT_THAT(refusalOfEdit({{"format = 1", "format = 2"}}), HasSubstr("found 2; this FacetCAM reads format 1"));
    EXPECT_THAT(refusalOfEdit({{"format = 1", ""}}), HasSubstr("format: missing"));
    EXPECT_THAT(refusalOfEdit({{"base = \"450 um\"", ""}}), HasSubstr("structure.base: missing"));
    EXPECT_THAT(refusalOfEdit({{"[14, 14, 4]", "[14, 14]"}}), HasSubstr("a list of 3"));
    EXPECT_THAT(refusalOfEdit({{"ac-table", "mine.toml"}}), HasSubstr("neither a preset"));
    EXPECT_THAT(refusalOfEdit({{"beta = 45", "beta = "}}), HasSubstr("job.toml:12: this is not valid TOML"));
    EXPECT_THAT(refusalOfEdit({{"beta = 45", "beta = 45\nBeta = 50"}}), HasSubstr("twice"));
    EXPECT_THAT(refusalOfEdit({{"[layout]", "[Layout]"}, {"\"rtp\"", "\"RTP\""}, {"450 um", "0,45 MM"}}), IsEmpty());
}

TEST(JobFile, EveryExampleSavesAndOpensWhole) {
    const Scratch scratch;
    for (const std::string& path : examplePaths()) {
        const Job job = loadJob(path, {"name=\"a \\\"b\\\"\\n\\u0001 ü\""});
        const Job saved = saveJob(job, scratch.path("copy.toml"));
        EXPECT_EQ(loadJob(scratch.path("copy.toml")), saved) << path;
        EXPECT_THAT(refusalOf([&] { partPicture(loadJob(scratch.path("copy.toml"))); }), IsEmpty());
    }
}

TEST(JobFile, StaysWholeWithoutItsMachineFile) {
    const Scratch here;
    const Scratch there;
    const std::string machine = here.write("m.toml", contentsOf(SOURCE_FOLDER "/tests/data/calibrated-machine.toml"));
    const Job job = small("rtp-brick", {"setup.machine=" + machine});
    saveJob(job, there.path("job.toml"));
    here.write("m.toml", "format = 1\n");
    EXPECT_EQ(postText(makePlan(loadJob(there.path("job.toml"))), {}), postText(makePlan(job), {}));
    const QString named = QString::fromStdString(contentsOf(there.path("job.toml"))).replace("\"embedded\"", "\"xyz\"");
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
            job = withValue(withValue(job, "structure.kind", strategy.structure), "process.strategy", strategy.name);
            EXPECT_THAT(makePlan(job).warnings, IsEmpty()) << strategy.name;
            for (const std::string& preset : machinePresets()) {
                EXPECT_EQ(machineFits(job.values, loadMachine(preset)),
                          std::count(strategy.machines.begin(), strategy.machines.end(), preset) > 0)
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
    library.storeTool("narrow", example("rtp-brick", {"tool.width=0.2", "tool.offset=[1,2,3]"}).values, "tool");
    EXPECT_THAT(library.names(UserLibrary::Shelf::Tools), testing::ElementsAre("narrow"));
    const Settings job =
        library.withTool(example("rtp-brick", {"finish_tool.enabled=true"}).values, "narrow", "finish_tool");
    EXPECT_EQ(job.number("finish_tool.width"), 0.2);
    EXPECT_EQ(job.vec3("finish_tool.offset"), Vec3(1, 2, 3));
    EXPECT_EQ(job.number("tool.width"), 0.45);
    EXPECT_THAT(refusalOf([&] { library.withTool(example("hex-dsc").values, "narrow", "tool"); }),
                HasSubstr("needs a corner tool"));
    EXPECT_THAT(refusalOf([&] { library.storeMachine("../x", loadMachine("xyz")); }), HasSubstr("no slash"));
}

TEST(Library, StartingValuesAreThoseOfThePapersJobs) {
    for (const auto& [name, material] :
         {std::pair{"rtp-brick", "pmma"}, {"hex-dsc", "al6061"}, {"hex-dmc", "nickel-silver"}}) {
        EXPECT_EQ(withStartingValues(example(name, {"process.rough_feed=1", "process.finish_depth=1"}).values,
                                     *findNamed(materials(), material)),
                  example(name).values);
    }
}

} // namespace
} // namespace facetcam
