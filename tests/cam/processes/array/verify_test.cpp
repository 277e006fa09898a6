#include "cam/job/job_reader.h"
#include "cam/job/post/control_limits.h"
#include "cam/job/verify/verify.h"
#include "cam/processes/array/plan/setup.h"
#include "core/structures/structure_keys.h"
#include "tests/support/checks.h"
#include "tests/support/programs.h"

#include <fmt/format.h>
#include <tbb/global_control.h>

namespace facetcam {
namespace {

/// The brick array's LinuxCNC program, to be tampered with.
struct Tampered {
    explicit Tampered(const Job& source)
        : job(source), setup(makeSetup(job)), lines(linesOf(postText(makePlan(job), {"linuxcnc"}))),
          moves(movesOf(joinedLines(lines), job.machine)) {}

    /// The lines of the plunges that end at a cell's apex.
    std::vector<long> lastPlunges(int cell) const {
        std::vector<long> found;
        for (const NcMove& move : moves) {
            if ((setup->toolToWork(move.move.to, 0).shift - setup->design.cells[cell].anchor +
                 Vec3(0, 0, 0.225))
                    .norm() < 1e-5) {
                found.push_back(move.line);
            }
        }
        return found;
    }

    void moveZ(long line, double by) {
        std::string& text = lines[line - 1];
        const auto first = text.find('Z') + 1;
        const auto length = text.find(' ', first) - first;
        text.replace(first, length, fmt::format("{:.6f}", std::stod(text.substr(first)) + by));
    }

    Verification verified() const { return verifyText(job, joinedLines(lines)); }

    Job job;
    std::shared_ptr<const Setup> setup;
    std::vector<std::string> lines;
    std::vector<NcMove> moves;
};

TEST(Verify, EveryArrayExampleIsCleanToThreeNanometresInEveryDialect) {
    for (const std::string& path : examplePaths()) {
        const Job job = loadJob(path);
        if (job.values.find(keys::structure::kind) == nullptr) {
            continue;
        }
        EXPECT_THAT(warningsOf(makePlan(job)), IsEmpty()) << path;
        for (const Dialect& dialect : dialects()) {
            EXPECT_TRUE(isExact(verifyPosted(job, {dialect.name}))) << path << " " << dialect.name;
        }
        EXPECT_TRUE(isExact(verifyPosted(job, {"", 1, true}))) << path;
    }
    EXPECT_TRUE(isExact(verifyPosted(example("hex-dmc", {"setup.machine=bc-head-table"}))));
}

RC_GTEST_PROP(PlantedFault, OneMoveFiftyNanometresTooDeepIsPlaced, ()) {
    static const Tampered original(example("rtp-brick", {"process.tolerance=\"20 nm\""}));
    Tampered program = original;
    const int cell = *rc::gen::resize(100, rc::gen::inRange(0, 663));
    const long line = program.lastPlunges(cell).at(*rc::gen::inRange(0, 2));
    program.moveZ(line, -50 * nanometre);
    const Verification result = program.verified();
    const Finding gouge = findingOf(result, Fault::Gouge);
    RC_ASSERT(gouge.line == line);
    RC_ASSERT(gouge.cell == cell);
    RC_ASSERT(std::abs(gouge.size - 50 * nanometre) < 1.5 * nanometre);
}

TEST(PlantedFault, AMissingOrShortFinishingStrokeLeavesMaterialInItsCell) {
    Tampered program(example("rtp-brick", {"process.tolerance=\"20 nm\""}));
    Tampered shallow = program;
    program.moveZ(program.lastPlunges(400)[1], 0.36);
    const Finding missing = findingOf(program.verified(), Fault::Leftover);
    EXPECT_EQ(missing.cell, 400);
    EXPECT_EQ(missing.count, 1);
    EXPECT_NEAR(missing.size, 10 * micrometre, 5 * nanometre);
    // Sharing work between like cells must not hide a difference far below any sampling grid.
    std::string& plunge = shallow.lines[shallow.lastPlunges(123)[0] - 1];
    const auto y = plunge.find('Y') + 1;
    plunge.replace(y, plunge.find(' ', y) - y,
                   fmt::format("{:.6f}", std::stod(plunge.substr(y)) - 40 * nanometre));
    const Finding thin = findingOf(shallow.verified(), Fault::Leftover);
    EXPECT_EQ(thin.cell, 123);
    EXPECT_NEAR(thin.size, 40 * nanometre, 3 * nanometre);
}

TEST(PlantedFault, AProgramCutShort) {
    Tampered program(example("rtp-brick"));
    program.lines.resize(program.lastPlunges(637).back() + 1);
    const Verification result = program.verified();
    // The last row is untouched: its deepest point is half a facet's length in.
    const Finding leftover = findingOf(result, Fault::Leftover);
    EXPECT_EQ(leftover.count, 25);
    EXPECT_EQ(leftover.cell, 638);
    EXPECT_NEAR(leftover.size, 0.225 / std::numbers::sqrt2, 1e-6);
    EXPECT_THAT(describe(result), HasSubstr("cut short"));
}

TEST(PlantedFault, ARapidThroughStock) {
    for (const char* motion : {"G0", "G1 F1000"}) {
        Tampered program(small("rtp-brick"));
        const long line = program.lastPlunges(9)[0];
        std::string& text = program.lines[line - 1];
        text = motion + text.substr(2, text.find('F') - 2);
        program.lines[line] += " F10";
        const Verification result = program.verified();
        ASSERT_EQ(result.findings.size(), 1U) << describe(result);
        EXPECT_EQ(result.findings[0].kind, Fault::RapidCut);
        EXPECT_EQ(result.findings[0].line, line);
        EXPECT_EQ(result.findings[0].cell, 9);
        EXPECT_NEAR(result.findings[0].size, 10 * micrometre, 5 * nanometre);
    }
}

TEST(PlantedFault, ARapidThatIsClearOnlyIfStraight) {
    // The work lies at 45°, and this line runs parallel to it. Z, being faster here, arrives first.
    const Job job = small("rtp-brick", {"setup.origin=[0,0,0]", "machine.linear.Z.speed=3000"});
    EXPECT_THAT(findingOf(verifyText(job, "G0 Z50\nA45 C0\nX0 Y0.8\nZ0.9\nY-0.8 Z-0.7\nZ50\nM2"),
                          Fault::RapidCut)
                    .message(),
                HasSubstr("independently"));
}

TEST(PlantedFault, AWrongWedgeOrNoClearance) {
    const std::string text = postText(makePlan(small("rtp-brick")), {});
    // The rake face then leans 3° past the far facet, which is 318 µm long.
    EXPECT_NEAR(verifyText(small("rtp-brick", {"tool.wedge=88"}), text).gouge,
                0.45 / std::numbers::sqrt2 * degrees(3).sin() /
                    (degrees(3).sin() + degrees(3).cos()),
                1.2 * micrometre);
    Tampered backward(small("rtp-brick"));
    backward.lines.insert(backward.lines.begin() + backward.moves[8].line,
                          "G91 G1 Y0.01\nY-0.01\nG90");
    const Finding rub = findingOf(backward.verified(), Fault::Rubbing);
    EXPECT_EQ(rub.line, backward.moves[8].line + 1);
    EXPECT_EQ(rub.cell, 0);
}

TEST(PlantedFault, ASkippedLayerOverloads) {
    const Verification result =
        verifyText(small("rtp-brick"),
                   postText(makePlan(small("rtp-brick", {"process.rough_depth=0.04"})), {}));
    ASSERT_EQ(result.findings.size(), 1U) << describe(result);
    EXPECT_EQ(result.findings[0].kind, Fault::Overload);
    // Seven layers over the 278 µm that roughing takes.
    EXPECT_NEAR(result.findings[0].size, (0.45 / std::numbers::sqrt2 - 0.04) / 7, 1e-5);
}

TEST(PlantedFault, AHolderOrShankThatHits) {
    const auto collision = [](const Overrides& change) {
        return findingOf(verifyPosted(example("rtp-brick", change)), Fault::Collision);
    };
    EXPECT_EQ(collision({"tool.shank=[0.8,0.8,0.3]", "tool.holder=[10,10,20]"}).subject,
              "the holder hits the stock");
    EXPECT_GT(collision({"tool.shank=[0.8,0.8,0.3]", "tool.holder=[10,10,20]"}).line, 0);
    EXPECT_EQ(collision({"setup.fixture_size=[30,30,5]", "setup.jaw_height=14"}).subject,
              "the holder hits the fixture");
    EXPECT_THAT(describe(verifyText(small("rtp-brick"), "G0 Z50\nA0 C0\nX15 Y0\nG1 Z3 F10\nM2")),
                HasSubstr("the diamond hits the table"));
}

TEST(PlantedFault, ATiltThatSwingsTheStockIntoTheTool) {
    // Both ends are clear; the stock's corner passes through the tool between them.
    const std::string start = "G0 Z60\nA0 C0\nX0 Y0\nZ12\n";
    const Job job = example("rtp-brick", {"setup.origin=[0,0,11]"});
    EXPECT_EQ(findingOf(verifyText(job, start + "G0 C180\nZ60\nM2"), Fault::Gouge).size, 0);
    EXPECT_EQ(findingOf(verifyText(job, start + "G0 A80\nZ60\nM2"), Fault::Gouge).line, 5);
}

TEST(PlantedFault, TravelAndSpeed) {
    const Verification result =
        verifyText(small("rtp-brick"), "G0 Z100\nA0 C0\nX0 Y0\nX151\nG1 X0 F1500\nG93 C90 F60\nM2");
    EXPECT_EQ(findingOf(result, Fault::Travel).line, 4);
    EXPECT_DOUBLE_EQ(findingOf(result, Fault::Travel).size, 1);
    EXPECT_THAT(describe(result),
                testing::AllOf(HasSubstr("line 5: the speed of axis X is asked for 150 %"),
                               HasSubstr("axis C is asked for 150 %")));
}

TEST(PlantedFault, AnIdealProgramOnTheCalibratedMachine) {
    const Job calibrated = example("rtp-brick", {calibratedMachine});
    EXPECT_GT(verifyText(calibrated, postText(makePlan(example("rtp-brick")), {})).gouge,
              10 * micrometre);
    // With its own program, the 0.55 mrad that remain lean the tool's side into the end wall, and
    // its edge off the facet.
    const Verification own = verifyPosted(calibrated);
    EXPECT_NEAR(own.gouge, 0.55e-3 * 0.225, 3 * nanometre);
    EXPECT_NEAR(own.leftover, 0.09 * micrometre, 3 * nanometre);
}

TEST(Verify, TheResultDoesNotDependOnTheThreadCount) {
    const auto run = [](std::size_t threads) {
        const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, threads);
        return describe(
            verifyText(small("hex-dsc", {"process.rough_depth=0.002", "setup.origin=[1,2,3.001]"}),
                       postText(makePlan(small("hex-dsc")), {})));
    };
    EXPECT_EQ(run(1), run(4));
}

TEST(Export, AFailingProgramIsWrittenOnlyOnOverride) {
    const Scratch scratch;
    const Plan plan = makePlan(small("rtp-brick", {"process.max_depth=0.005"}));
    ExportRequest request{.path = scratch.write("a.nc", "old"), .verify = true};
    EXPECT_THAT(exportProgram(plan, request).files, IsEmpty());
    request.force = true;
    EXPECT_THROW(exportProgram(plan, request, Progress([](double share) { return share < 0.5; })),
                 Cancelled);
    EXPECT_EQ(contentsOf(request.path), "old");
    EXPECT_EQ(scratch.files().size(), 1U);
    EXPECT_EQ(exportProgram(plan, request).files.size(), 1U);
    EXPECT_EQ(contentsOf(request.path), postText(plan, {}));
}

TEST(Verify, RefusesWhatWouldFillTheMemory) {
    const Job job = small("rtp-brick");
    // Each turn is far from the work, and each move after it needs the tool at a new angle.
    EXPECT_THAT(refusalOf([&] {
                    verifyText(job, "G0 Z90\nA0 C0\nX0 Y0\n#1=0\no1 repeat "
                                    "[999999]\n#1=[#1+0.0001]\nC#1\nX#1\no1 endrepeat\nM2");
                }),
                HasSubstr("the rotaries take more than"));
    const TextFile program = TextFile::fromText("G0 Z90\nX0\nX1\nM2");
    EXPECT_THAT(
        refusalOf([&] { verify(job, {program}, {.record = true, .mostRecordedMoves = 2}); }),
        HasSubstr("line 3: more than 2 moves"));
    EXPECT_EQ(verify(job, {program}, {.mostRecordedMoves = 2}).moves, 3);
}

} // namespace
} // namespace facetcam
