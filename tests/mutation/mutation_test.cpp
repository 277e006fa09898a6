#include "cam/cutting/job_keys.h"
#include "cam/job/planning.h"
#include "cam/job/verify/verify.h"
#include "core/surfaces/surface.h"
#include "tests/mutation/judge.h"
#include "tests/mutation/mutator.h"
#include "tests/support/rs274.h"

#include <fmt/format.h>
#include <gtest/gtest.h>

namespace facetcam {
namespace {

struct Subject {
    const char* name;
    const char* example;
    Overrides overrides;

    friend std::ostream& operator<<(std::ostream& out, const Subject& subject) {
        return out << subject.name;
    }
};

/// A few cells in a few thick layers, for each tool and each way of using it. rs274 gives a timed
/// move's length over its time, so the lathe's program holds no digit that rs274 does not print.
const Subject subjects[] = {
    {"Chisel",
     "rtp-brick",
     {"stock.size=[3,3,2]", "layout.size=[0.5,1]", "process.rough_depth=0.07",
      "process.chipbreaker=0.03"}},
    {"Corner",
     "hex-dsc",
     {"stock.size=[3,3,2]", "layout.size=[0.3,0.55]", "process.rough_depth=0.04",
      "process.finish_depth=0.012"}},
    {"VeeChiselling",
     "hex-dmc",
     {"stock.size=[3,3,2]", "layout.size=[0.3,0.3]", "process.rough_depth=0.025",
      "process.finish_depth=0.008"}},
    {"VeeGrooving",
     "triangular-grooves",
     {"stock.size=[0.7,0.7,2]", "layout.size=[0.7,0.7]", "structure.side=0.5",
      "process.rough_depth=0.1", "process.finish_depth=0.012", "process.finish_cuts=1"}},
    {"RoundNose",
     "one-pass/toric-slow-slide",
     {"stock.diameter=3", "stock.face=0.06", "surface.aperture=1.6", "surface.radius=[7,9]",
      "tool.radius=1", "process.feed_per_rev=0.03", "process.points_per_rev=24",
      "machine.decimals=4"}},
};

int settingOr(const char* variable, int otherwise) {
    return qEnvironmentVariableIsSet(variable) ? qEnvironmentVariableIntValue(variable) : otherwise;
}

struct Outcome {
    bool clean;
    std::string text;
};

Outcome outcomeOf(const Job& job, const std::string& text) {
    try {
        const Verification result =
            verify(job, {TextFile::fromText(text)}, {.dialect = "linuxcnc"});
        return {result.ok(), describe(result)};
    } catch (const InputError& error) {
        return {false, error.what()};
    }
}

/// Whether our reader ends each move where rs274 does, from the first that starts at a known place.
bool readsAsRs274(const Job& job, const std::string& text, const std::vector<JudgedMove>& theirs) {
    std::vector<Axes> ours;
    for (const NcMove& move : movesOf(text, job.machine, "linuxcnc")) {
        ours.push_back(move.move.to);
    }
    // Either side may hold moves that are too short for the other to show.
    auto next = ours.begin();
    return std::ranges::all_of(theirs, [&](const JudgedMove& move) {
        next = std::find_if(next, ours.end(), [&](const Axes& to) {
            return (to - move.to).cwiseAbs().maxCoeff() < 2e-4;
        });
        return next != ours.end();
    });
}

class Mutation : public testing::TestWithParam<Subject> {};

TEST_P(Mutation, NoHarmfulMutantIsCleanAndNineInTenHarmlessOnesAre) {
    Overrides overrides = GetParam().overrides;
    overrides.push_back(fmt::format("process.tolerance={}", judgedTolerance));
    const Job job = example(GetParam().example, overrides);
    const Machine machine = machineOf(job.machine);
    const std::string program = postText(makePlan(job), {"linuxcnc"});
    const double safeHeight = movesOf(program, job.machine).front().move.to.z();
    Harm own;
    const std::vector<JudgedMove> planned = meaningOf(program, machine, safeHeight, own);
    const auto cut = job.values.text(keys::kind) == "turning" ? sampledTurningCut(job, planned)
                                                              : sampledArrayCut(job, planned);
    cut->simulate(planned, own);
    ASSERT_TRUE(own.isNone()) << own.what << " " << own.share;
    ASSERT_TRUE(outcomeOf(job, program).clean) << outcomeOf(job, program).text;

    const int count = settingOr("FACETCAM_MUTANTS", 600) / static_cast<int>(std::size(subjects));
    std::mt19937 random(settingOr("FACETCAM_SEED", 1));
    int harmful = 0;
    int harmless = 0;
    std::vector<std::string> falseAlarms;
    for (int made = 0; made < count;) {
        const Mutant mutant = mutated(linesOf(program), random);
        if (mutant.text == program) {
            continue;
        }
        ++made;
        Harm harm;
        const std::vector<JudgedMove> moves = meaningOf(mutant.text, machine, safeHeight, harm);
        if (!harm.isSure() && moves != planned) {
            cut->simulate(moves, harm);
        }
        const Outcome outcome = outcomeOf(job, mutant.text);

        EXPECT_FALSE(harm.isSure() && outcome.clean)
            << mutant.change << ": " << harm.what << " " << harm.share;
        EXPECT_TRUE(!outcome.clean || readsAsRs274(job, mutant.text, moves)) << mutant.change;
        harmful += harm.isSure() ? 1 : 0;
        harmless += harm.isNone() ? 1 : 0;
        if (harm.isNone() && !outcome.clean) {
            falseAlarms.push_back(mutant.change + "\n" + outcome.text);
        }
    }

    fmt::print(
        "{}: {} mutants, {} harmful, {} too close to call, {} harmless, of which {} are clean\n",
        GetParam().name, count, harmful, count - harmful - harmless, harmless,
        harmless - std::ssize(falseAlarms));
    EXPECT_GT(harmful, count / 5);
    EXPECT_GT(harmless, count / 5);
    EXPECT_LE(std::ssize(falseAlarms), harmless / 10) << joinedLines(falseAlarms);
}

INSTANTIATE_TEST_SUITE_P(Tools, Mutation, testing::ValuesIn(subjects),
                         [](const auto& subject) { return subject.param.name; });

} // namespace
} // namespace facetcam
