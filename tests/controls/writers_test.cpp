#include "cam/cutting/job_keys.h"
#include "tests/controls/control_model.h"
#include "tests/support/edited.h"

namespace facetcam {
namespace {

using testing::AllOf;

/// The moves that the plan means, before any dialect has a say.
class Meant : public ProgramSink {
public:
    void move(const MachineMove& move, unsigned, Purpose) override {
        if (move.motion != Motion::Dwell) {
            ends.push_back(move.to);
        }
    }

    void pass(const Pass& pass) override {
        pass.forEachMove(
            [&](const Vec3& to, const Step&, int) { ends.push_back(axesOf(to, pass.turns)); });
    }

    void selectTool(int) override {}

    void heading(const std::string&) override {}

    std::vector<Axes> ends;
};

/// `rollover` is what is set on the control for the axes that wrap, whatever rule we make of the
/// machine file.
model::Run runOnModel(const Machine& machine, const std::string& dialect, const std::string& text,
                      model::Rollover rollover = model::Rollover::None) {
    model::Drives drives;
    for (const Axis& axis : machine.axes) {
        if (axis.moves()) {
            drives[axis.letter] = {axis.speed / 60, axis.acceleration,
                                   axis.wrap == Wrap::None ? model::Rollover::None : rollover};
        }
    }
    if (dialect == "nanotech" && drives.contains('C') &&
        drives['C'].rollover == model::Rollover::None) {
        drives['C'].rollover = model::Rollover::Shortest;
    }
    if (dialect.ends_with("pmac")) {
        return model::runOnPmac(dialect == "power-pmac", drives, text);
    }
    return dialect == "aerotech" ? model::runOnAerotech(drives, text)
                                 : model::runOnGCode(dialect, drives, text);
}

/// In mm or degrees. A wrapped rotary may start whole turns from where it is meant to, but must
/// then turn as meant. Half a turn has no shortest way, and is made only at the safe height.
double largestMiss(const Plan& plan, const std::string& dialect, const model::Run& run) {
    Meant meant;
    const Machine machine = plan.machine.under(dialectNamed(dialect).rules.motion);
    plan.program->emit(meant, machine, {}, {});
    if (meant.ends.size() != run.ends.size()) {
        return infinity;
    }
    double miss = 0;
    for (int i = 0; i < std::ssize(plan.machine.axes); ++i) {
        const char letter = plan.machine.axes[i].letter;
        double turns = 0;
        for (std::size_t move = 0; move < run.ends.size(); ++move) {
            if (run.ends[move].contains(letter)) {
                const double off = run.ends[move].at(letter) - meant.ends[move][i];
                const bool isFirst = move == 0 || !run.ends[move - 1].contains(letter);
                const bool mayGoEitherWay =
                    !isFirst && machine.axes[i].wrap == Wrap::Shortest &&
                    std::abs(meant.ends[move][i] - meant.ends[move - 1][i]) == 180;
                turns =
                    (isFirst && letter == 'C') || mayGoEitherWay ? std::round(off / 360) : turns;
                miss = std::max(miss, std::abs(off - 360 * turns));
            }
        }
    }
    return miss;
}

double modelSeconds(const Plan& plan, const std::string& dialect) {
    return runOnModel(plan.machine, dialect, postText(plan, {dialect})).seconds;
}

std::string breachOf(const Job& job, const std::string& dialect, const std::string& text) {
    try {
        runOnModel(machineOf(job.machine), dialect, text);
    } catch (const model::Breach& breach) {
        return breach.what();
    }
    return {};
}

Job smallToric(Overrides overrides = {}) {
    overrides.emplace_back("process.feed_per_rev=0.2");
    return example("one-pass/toric-slow-slide", overrides);
}

Job twoTools(Overrides overrides = {}) {
    overrides.insert(overrides.end(), {"finish_tool.offset=[-20,0,0]", "machine.dwell=0.25"});
    return small("rtp-fast", overrides);
}

const char* const endlessTable = "setup.machine=" SOURCE_FOLDER "/tests/data/endless-table.toml";
const char* const backward = "machine.rotary.1.direction=[0,0,-1]";
constexpr double lastDecimal = 1.01e-6;

TEST(Writers, EveryControlMakesThePlansMovesInThePlansTime) {
    for (const Job& job :
         {small("rtp-brick"), twoTools(), small("hex-dmc", {"process.rough_depth=0.04"}),
          small("hex-dsc"), small("rtp-curved"), smallToric()}) {
        const Plan plan = makePlan(job);
        for (const Dialect& dialect : dialects()) {
            SCOPED_TRACE(dialect.name + " " + job.values.text(keys::name));
            const model::Run run =
                runOnModel(plan.machine, dialect.name, postText(plan, {dialect.name}));
            EXPECT_LT(largestMiss(plan, dialect.name, run), lastDecimal);
            EXPECT_NEAR(statisticsUnder(plan, dialect).seconds() / run.seconds, 1, 0.003);
        }
    }
}

TEST(Writers, EachWrapRuleTurnsTheWayThatIsMeant) {
    using enum model::Rollover;
    const std::map<std::string, model::Rollover> signRules{
        {"linuxcnc", Magnitude},  {"iso", Position},       {"turbo-pmac", Position},
        {"power-pmac", Position}, {"nanotech", Magnitude}, {"aerotech", Magnitude}};
    for (const auto& [dialect, signRule] : signRules) {
        const std::map<std::string, model::Rollover> rules{{"shortest", Shortest},
                                                           {"sign-magnitude", Magnitude},
                                                           {"sign-position", Position},
                                                           {"sign", signRule}};
        for (const auto& [wrap, rule] : rules) {
            const bool hasOneSignRule = dialect == "linuxcnc" || dialect.ends_with("pmac");
            if (hasOneSignRule && rule != Shortest && rule != signRule) {
                continue;
            }
            for (const Job& job :
                 {small("hex-dmc", {"machine.rotary.2.wrap=" + wrap, "process.rough_depth=0.04"}),
                  small("triangular-grooves",
                        {"finish_tool.enabled=true", "machine.rotary.2.wrap=" + wrap}),
                  small("rtp-fast", {endlessTable, "machine.rotary.1.wrap=" + wrap}),
                  smallToric({"machine.rotary.1.wrap=" + wrap}),
                  smallToric({"machine.rotary.1.wrap=" + wrap, backward})}) {
                const Plan plan = makePlan(job);
                const model::Run run =
                    runOnModel(plan.machine, dialect, postText(plan, {dialect}), rule);
                EXPECT_LT(largestMiss(plan, dialect, run), 2 * lastDecimal)
                    << dialect << " " << wrap;
                EXPECT_NEAR(statisticsUnder(plan, dialectNamed(dialect)).seconds() / run.seconds, 1,
                            0.003)
                    << dialect << " " << wrap;
            }
        }
    }
}

TEST(Writers, TheOtherSignRuleWouldBeSeen) {
    const Plan plan =
        makePlan(small("rtp-fast", {endlessTable, "machine.rotary.1.wrap=sign-magnitude"}));
    const model::Run run =
        runOnModel(plan.machine, "iso", postText(plan, {"iso"}), model::Rollover::Position);
    EXPECT_GT(largestMiss(plan, "iso", run), 10);
}

TEST(Writers, APmacTakesWithinOnePercentOfWhatItsAxesNeed) {
    for (const char* name : {"rtp-fast", "rtp-brick", "hex-dsc", "hex-dmc"}) {
        const Plan plan = makePlan(small(name));
        const double axesNeed = modelSeconds(plan, "iso");
        EXPECT_NEAR(modelSeconds(plan, "turbo-pmac") / axesNeed, 1, 0.01) << name;
        EXPECT_NEAR(modelSeconds(plan, "power-pmac") / axesNeed, 1, 0.01) << name;
    }
}

TEST(Writers, TheModelsCatchPlantedFaults) {
    struct Fault {
        const char* dialect;
        const char* find;
        const char* replacement;
        const char* rule;
    };

    const Job job = twoTools();
    for (const Fault& fault :
         std::vector<Fault>{{"linuxcnc", "G8 G92.1\n", "", "every mode is set"},
                            {"linuxcnc", " F1000.000000", "", "a feed is in force"},
                            {"linuxcnc", "M2", "T1 M6\nG0 Z9.0\nM2", "every mode is set"},
                            {"iso", "G21\n", "G21 ", "G21 stands alone"},
                            {"iso", "M30", "G0 Z9\nM30", "has a point"},
                            {"turbo-pmac", "PROG 1\n", "PROG 1052\n", "builder"},
                            {"turbo-pmac", "\nTA167\n", "\nTA100\n", "follow the ramp"},
                            {"turbo-pmac", "\nCLEAR\n", "\n", "cleared buffer"},
                            {"power-pmac", "\nTD", "\n// TD", "every ramp is set"},
                            {"nanotech", "M78\n", "", "C is an axis"},
                            {"nanotech", "G54\n", "G54 G61\n", "knows each code"},
                            {"aerotech", "G76\n", "", "every mode is set"},
                            {"aerotech", " E", " F", "a feed is in force"}}) {
        SCOPED_TRACE(fault.find);
        const Edited program(job, {fault.dialect});
        EXPECT_EQ(breachOf(job, fault.dialect, program.text()), "");
        EXPECT_THAT(
            breachOf(job, fault.dialect, program.withEvery(fault.find, fault.replacement).text()),
            HasSubstr(fault.rule));
    }
}

TEST(Writers, ATurningProgramTellsAPmacWhatItNeeds) {
    // Steps of 1° at 60 rpm last 2.778 ms. C stops from 12,000°/s in 3,333 ms, and 4/3 of half of
    // that is 2,223.
    const Plan plan = makePlan(example("one-pass/toric-slow-slide", {"process.feed_per_rev=0.05"}));
    EXPECT_THAT(postText(plan, {"turbo-pmac"}),
                AllOf(HasSubstr("\nTS0\n"), HasSubstr("\nTA2\nTM"), HasSubstr("\nTM2.777778\n"),
                      HasSubstr("shortest move: 2.778 ms"), HasSubstr("Isx13 above 0"),
                      HasSubstr("DEFINE LOOKAHEAD"), HasSubstr("at least 2223")));
    EXPECT_THAT(postText(plan, {"power-pmac"}),
                AllOf(HasSubstr("\nTA2\nTD2\n"), HasSubstr("SegMoveTime above 0"),
                      HasSubstr("LHDistance")));
}

TEST(Writers, ANanotechSpiralHasTheFormOfUsersPrograms) {
    const std::string text = postText(makePlan(smallToric()), {"nanotech"});
    EXPECT_THAT(text,
                AllOf(HasSubstr("\nG71 G90 G18 G40 G63 G103\nG52\nG54\nT0101\nM78\nG01 G94 Z"),
                      HasSubstr("\nG93 F0.002778\nC"), Not(HasSubstr("C-")),
                      testing::EndsWith("\nM30\n")));
}

} // namespace
} // namespace facetcam
