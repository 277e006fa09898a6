#include "cam/cutting/pair_clearance.h"
#include "cam/job/job_files.h"
#include "cam/job/job_reader.h"
#include "cam/job/processes.h"
#include "cam/machine/link_bodies.h"
#include "core/cad/solid.h"
#include "tests/support/edited.h"
#include "tests/support/stl_text.h"

#include <QFile>

namespace facetcam {
namespace {

Machine drawnMachine() {
    const auto side = [] { return *rc::gen::element<std::string>("work", "tool"); };
    Overrides keys{"slide_order=" + *rc::gen::element<std::string>("XYZ", "ZXY", "YZX")};
    for (const char* axis : {"linear.X", "linear.Y", "linear.Z", "rotary.1", "rotary.2"}) {
        keys.push_back(fmt::format("{}.carries={}", axis, side()));
    }
    for (const char* rotary : {"rotary.1", "rotary.2"}) {
        keys.push_back(fmt::format("{}.point=[{}]", rotary, fmt::join(drawnPoint(15), ",")));
    }
    return machineOf(loadMachine("ac-table", keys));
}

Axes drawnAxes() {
    return axesOf(drawnPoint(25), {drawn(-10, 110), drawn(-500, 500)});
}

RC_GTEST_PROP(Chain, PutsTheToolOnTheWorkAsTheMachineDoesWhateverCarriesWhat, ()) {
    const Machine machine = drawnMachine();
    const Chain chain(machine);
    const Axes axes = drawnAxes();
    const Placement byLinks =
        chain.placement(chain.end(true), axes).inverse() * chain.placement(chain.end(false), axes);
    const Placement direct =
        machine.table(axes.tail<2>()).inverse() * machine.tool(axes, Vec3::Zero());
    const Vec3 point = drawnPoint(50);
    RC_ASSERT((byLinks(point) - direct(point)).norm() < 1e-9);
}

RC_GTEST_PROP(Bodies, MeetWhereClippedBoxesDo, ()) {
    const Chain chain(drawnMachine());
    std::array<Box, 2> boxes;
    for (Box& box : boxes) {
        const Vec3 corner = drawnPoint(20);
        box = Box(corner, corner + Vec3(drawn(0.01, 25), drawn(0.01, 25), drawn(0.01, 25)));
    }
    const int first = *rc::gen::inRange(0, linkCount);
    const int second = (first + *rc::gen::inRange(1, linkCount)) % linkCount;
    const auto overlapAt = [&](const Axes& axes, double growth) {
        Polyhedron common = Polyhedron(boxes[0]).placed(chain.placement(first, axes));
        common.clip(Polyhedron(boxes[1]).placed(chain.placement(second, axes)).region(), growth);
        return !common.empty();
    };

    PairClearance pair(chain, {RigidBody(trianglesOf(Polyhedron(boxes[0]))), first},
                       {RigidBody(trianglesOf(Polyhedron(boxes[1]))), second});
    // Several moves, since the later ones rest on cells that the earlier ones have judged.
    for (int move = 0; move < 4; ++move) {
        const Sweep sweep{drawnAxes(), drawnAxes()};
        const auto at = [&](double share) {
            return Axes(sweep.from + share * (sweep.to - sweep.from));
        };
        if (overlapAt(sweep.from, 0)) {
            continue;
        }

        const auto contact = pair.firstContact(sweep, 1'000'000);
        RC_ASSERT(!contact || (contact->point && overlapAt(at(contact->share), bodyGap)));
        for (int step = 0; step < 400 * (contact ? contact->share : 1); ++step) {
            RC_ASSERT(!overlapAt(at(step / 400.0), 0));
        }
    }
}

RC_GTEST_PROP(Bodies, AnStlFileThatIsCutShortIsNeverReadAsFewerTriangles, ()) {
    const Scratch scratch;
    for (const std::string& whole : {stlOfBoxes({{Vec3::Zero(), Vec3(4, 5, 6)}}),
                                     contentsOf(SOURCE_FOLDER "/resources/examples/clamps.stl")}) {
        const std::size_t count = readTriangles(scratch.write("a.stl", whole), 1).size();
        const auto kept = static_cast<std::size_t>(drawn(0, 1) * static_cast<double>(whole.size()));
        std::size_t found = count;
        refusalOf([&] {
            found = readTriangles(scratch.write("b.stl", whole.substr(0, kept)), 1).size();
        });
        RC_ASSERT(found == count);
    }
}

/// A few prisms on the AC table, with boxes for the body of one link.
class MachineBodies : public testing::Test {
protected:
    Job jobWith(const std::string& key, const std::vector<Box>& boxes, Overrides more = {}) {
        const std::string name = fmt::format("body{}.stl", ++count);
        more.push_back("machine." + key + "=" + scratch.write(name, stlOfBoxes(boxes)));
        return fewPrisms(more);
    }

    /// The furthest that the holder reaches along X, and the X beyond which the program never goes.
    static double toolReach() {
        const Job job = fewPrisms();
        const Rig rig = processOf(job.values).rig(job);
        return makePlan(job).statistics.most.x() + rig.tools[0].holder.bounds().max().x();
    }

    Scratch scratch;
    int count = 0;
};

TEST_F(MachineBodies, AWallIsHitOrMissedAsItsPlaceSays) {
    const auto wallAt = [&](double x) {
        return Edited(jobWith("bed_body", {{Vec3(x, -90, 27), Vec3(x + 5, 90, 60)}}), {"linuxcnc"});
    };
    EXPECT_THAT(wallAt(toolReach() + 0.11).outcome(), is("clean"));
    EXPECT_THAT(wallAt(toolReach() - 0.001).outcome(), is("failed", "the holder hits the bed"));
    EXPECT_THAT(wallAt(100).verified().assumptions,
                testing::Contains(HasSubstr("5 × 180 × 33 mm")));
}

TEST_F(MachineBodies, AFoilIsFoundInTheMiddleOfARapidAndStandInsAreNot) {
    const Job job = jobWith("bed_body", {{Vec3(60, -90, 140), Vec3(60.01, 90, 200)}});
    const Edited detour = Edited(job, {"linuxcnc"}).before("M2", "G0 X120\nG0 X0");
    const Finding finding = detour.verified().findings.at(0);
    EXPECT_EQ(linesOf(detour.text())[finding.line - 1], "G0 X120");
    // The holder is 8 mm wide, so it arrives at X 56.
    const Verification played = verifyText(job, detour.text(), true);
    EXPECT_NEAR(played.timeline->axesAt({finding.move, finding.share}).x(), 56 - bodyGap / 2,
                bodyGap / 2);
    EXPECT_THAT(detour.on(fewPrisms()).outcome(), is("clean"));
}

TEST_F(MachineBodies, ARotaryAndASlideCarryTheirBodies) {
    // Posts on the table that clear the tool at C0 and at C180, but not on the way between.
    const Box post(Vec3(9, -2, 0), Vec3(12, 2, 40));
    const Edited between(jobWith("rotary.2.body", {post, post.translated(Vec3(-21, 0, 0))}), {});
    EXPECT_THAT(between.outcome(), is("failed", "hits the body of axis C"));
    EXPECT_THAT(linesOf(between.text())[between.verified().findings.at(0).line - 1],
                HasSubstr("C180"));
    EXPECT_THAT(
        Edited(jobWith("rotary.2.body", {{Vec3(-67, -3, 0), Vec3(-61, 3, 40)}}), {}).outcome(),
        is("clean"));

    // A probe that hangs beside the tool, lower than it.
    const Box probe(Vec3(8, -2, -12), Vec3(12, 2, 30));
    EXPECT_THAT(Edited(jobWith("linear.Z.body", {probe}), {}).outcome(),
                is("failed", "the body of axis Z hits the table"));
    EXPECT_THAT(Edited(jobWith("linear.Z.body", {probe.translated(Vec3(0, 0, 60))}), {}).outcome(),
                is("clean"));
}

TEST_F(MachineBodies, AToolThatNeverLeavesASolidBodyIsFound) {
    EXPECT_THAT(
        Edited(jobWith("bed_body", {{Vec3::Constant(-500), Vec3::Constant(500)}}), {}).outcome(),
        is("failed", "the diamond hits the bed"));
}

TEST_F(MachineBodies, ALowRetractIsProvedOnlyIfNoStartCanHitThem) {
    const Edited low(fewPrisms(), {"linuxcnc"});
    EXPECT_THAT(
        low.on(jobWith("bed_body", {{Vec3(-200, -200, -90), Vec3(200, 200, -60)}})).outcome(),
        is("clean"));
    EXPECT_THAT(low.on(jobWith("bed_body", {{Vec3(100, -9, 0), Vec3(110, 9, 90)}})).outcome(),
                is("unproved", "first retract Z alone to 150"));
}

TEST_F(MachineBodies, AKnownAxisIsFollowedAtTheTopWhileOthersAreUnknown) {
    const Edited beam(jobWith("bed_body", {{Vec3(45, -200, 140), Vec3(55, 200, 190)}}),
                      {"linuxcnc"});
    EXPECT_THAT(beam.before("G0 A", "G0 X100\nG0 X0").outcome(),
                is("unproved", "bodies may be hit"));

    // Wherever X and Y stand, the table swings through this block as A turns.
    const Edited block(jobWith("bed_body", {{Vec3(0, -4, -24), Vec3(6, 4, -20)}}), {"linuxcnc"});
    EXPECT_THAT(block.before("G0 A", "G0 A0 C0\nG0 A100\nG0 A0").outcome(),
                is("failed", "the bed hits the table"));
    EXPECT_THAT(block.outcome(), is("clean"));
}

TEST_F(MachineBodies, ARetractIsFreeOnlyFromWhereTheMachineWasLeft) {
    // Above the tool at Z60, and below it at Z150, wherever Y stands.
    const Edited shelf(jobWith("bed_body", {{Vec3(90, -200, 110), Vec3(110, 200, 115)}}),
                       {"linuxcnc"});
    EXPECT_THAT(shelf.before("G0 Z150", "G0 Z60").outcome(), is("clean"));
    EXPECT_THAT(shelf.before("G0 Z150", "G0 Z60\nG0 X100").outcome(),
                is("unproved", "bodies may be hit"));
}

TEST_F(MachineBodies, ALinkMeetsItsParentUnlessItRestsOnItThroughout) {
    const std::string cradle =
        "machine.rotary.1.body=" +
        scratch.write("cradle.stl", stlOfBoxes({{Vec3(60, -30, -10), Vec3(70, 30, 10)}}));
    // Its corner sinks to 28.3 mm below the axis at A45.
    const auto outcomeOver = [&](const Box& bed) {
        return Edited(jobWith("bed_body", {bed}, {cradle}), {});
    };
    EXPECT_THAT(outcomeOver({Vec3(50, -50, -60), Vec3(80, 50, -28.2)}).outcome(),
                is("failed", "the body of axis A hits the bed"));
    EXPECT_THAT(outcomeOver({Vec3(50, -50, -60), Vec3(80, 50, -28.4)}).outcome(), is("clean"));

    const Verification borne = outcomeOver({Vec3(70, -9, -60), Vec3(80, 9, 9)}).verified();
    EXPECT_TRUE(borne.ok());
    EXPECT_THAT(borne.assumptions, testing::Contains(HasSubstr("axis A touches the bed")));
}

TEST_F(MachineBodies, TheTableMeetsItsCradleAndATailstockMayHoldTheWork) {
    // The table's corner passes at more than 28 mm from C, and its side at about 23.
    EXPECT_THAT(Edited(jobWith("rotary.1.body", {{Vec3(26, -5, 0), Vec3(30, 5, 3)}}), {}).outcome(),
                is("failed", "hits the table"));

    const std::string steady =
        scratch.write("steady.stl", stlOfBoxes({{Vec3(-9, -2, -4), Vec3(-5, 2, -1)}}));
    const Job job = example("one-pass/toric-slow-slide",
                            {"process.feed_per_rev=0.015", "machine.linear.X.body=" + steady});
    const Verification held = Edited(job, {}).verified();
    EXPECT_TRUE(held.ok()) << describe(held);
    EXPECT_THAT(held.assumptions, testing::Contains(HasSubstr("the stock touches")));
}

TEST_F(MachineBodies, AStepFileThatWouldLoseAPartIsRefused) {
    const Job job = fewPrisms();
    processOf(job.values).model(job.values, {}).solid.write(scratch.path("a.step"));
    const std::string text = contentsOf(scratch.path("a.step"));
    const auto with = [&](const char* find, const char* more) {
        return std::string(text).insert(text.rfind(find), more);
    };

    for (const auto& [bytes, cause] :
         {std::pair{with("ENDSEC", "#99999 = DOCUMENT_FILE('b.step','',$,$,'',$);\n"),
                    "other files"},
          {with("ENDSEC", "#99999 = TESSELLATED_SOLID('',(),$);\n"), "tessellated"},
          {with("ADVANCED_FACE", "("), "damaged"}}) {
        const std::string path = scratch.write("b.step", bytes);
        EXPECT_THAT(refusalOf([&] { readTriangles(path, 1); }), HasSubstr(cause));
    }
}

TEST_F(MachineBodies, ALathesSpinningJawIsFoundAndItsSlideMayCarryTheWork) {
    const auto outcomeWith = [&](double radius) {
        const std::string jaw =
            scratch.write(fmt::format("jaw{}.stl", ++count),
                          stlOfBoxes({{Vec3(-2, radius, -9), Vec3(2, radius + 4, 14)}}));
        return Edited(example("one-pass/toric-slow-slide",
                              {"process.feed_per_rev=0.015", "machine.rotary.1.body=" + jaw}),
                      {})
            .outcome();
    };
    // The holder's outer corner starts at X 9.005 and Y 8, which is 12.05 from the axis.
    EXPECT_THAT(outcomeWith(11.9), is("failed", "the holder hits the body of axis C"));
    EXPECT_THAT(outcomeWith(12.3), is("clean"));
}

TEST_F(MachineBodies, GoWithAJobOrMachineThatIsSavedElsewhere) {
    const Job job = jobWith("bed_body", {{Vec3(100, 0, 0), Vec3(110, 20, 30)}});
    const Scratch elsewhere;
    saveJob(job, elsewhere.path("job.toml"));
    saveMachine(job.machine, elsewhere.path("machine.toml"), {});
    QFile::remove(QString::fromStdString(scratch.path("body1.stl")));

    EXPECT_THAT(contentsOf(elsewhere.path("job.toml")), HasSubstr("bed_body = \"body1.stl\""));
    for (const Settings& machine : {loadJob(elsewhere.path("job.toml")).machine,
                                    loadMachine(elsewhere.path("machine.toml"))}) {
        EXPECT_EQ(readLinkBodies(machineOf(machine)).at(0).body.bounds().sizes(), Vec3(10, 20, 30));
    }
    EXPECT_THAT(Edited(job, {}).outcome(), is("rejected", "bed_body"));
    EXPECT_THAT(refusalOf([&] {
                    checkNotAnInput(loadJob(elsewhere.path("job.toml")),
                                    elsewhere.path("body1.stl"));
                }),
                Not(IsEmpty()));
}

TEST_F(MachineBodies, AreReadAlikeFromEveryFormatAndUnit) {
    const Job job = fewPrisms();
    const Solid part = processOf(job.values).model(job.values, {}).solid;
    const auto sizeOf = [](const std::string& path, const std::string& unit) {
        const Machine machine =
            machineOf(loadMachine("xyz", {"bed_body=" + path, "stl_unit=" + unit}));
        return Vec3(readLinkBodies(machine).at(0).body.bounds().sizes());
    };

    for (const char* name : {"a.step", "a.stl"}) {
        part.write(scratch.path(name));
        EXPECT_TRUE(sizeOf(scratch.path(name), "mm").isApprox(Vec3(3, 3, 2), 1e-6)) << name;
    }
    EXPECT_TRUE(sizeOf(scratch.path("a.step"), "inch").isApprox(Vec3(3, 3, 2), 1e-6));
    EXPECT_TRUE(sizeOf(scratch.path("a.stl"), "inch").isApprox(25.4 * Vec3(3, 3, 2), 1e-6));

    // Many programs start a binary file with the word that starts a text one.
    const std::string binary = contentsOf(scratch.path("a.stl")).replace(0, 6, "solid ");
    EXPECT_TRUE(sizeOf(scratch.write("b.STL", binary), "mm").isApprox(Vec3(3, 3, 2), 1e-6));
    const std::string uncounted = std::string(binary).replace(80, 4, 4, '\0');
    EXPECT_EQ(readTriangles(scratch.write("d.stl", uncounted), 1),
              readTriangles(scratch.path("a.stl"), 1));

    const std::string text = stlOfBoxes({{Vec3::Zero(), Vec3(0.1, 0.2, 0.3)}});
    EXPECT_TRUE(sizeOf(scratch.write("c.stl", text), "m").isApprox(Vec3(100, 200, 300)));
    for (const auto& [bytes, cause] :
         {std::pair{text, "check its unit"},
          {binary.substr(0, binary.size() - 50), "but holds"},
          {text.substr(0, text.rfind("facet normal")), "ends before"},
          {std::string(text).replace(text.find("vertex "), 8, "vertex 0,5"), "not STL"},
          {"solid a\nendsolid a\n", "no faces"}}) {
        EXPECT_THAT(refusalOf([&, &contents = bytes] {
                        sizeOf(scratch.write(fmt::format("{}.stl", ++count), contents), "mm");
                    }),
                    HasSubstr(cause));
    }
}

TEST(Findings, AreSortedByDanger) {
    FindingList list([](const Vec3&) { return -1; });
    for (std::size_t kind = 0; kind < faultNames.size(); ++kind) {
        list.add({.kind = static_cast<Fault>(kind), .size = 1.0 / static_cast<double>(kind + 1)});
    }
    std::vector<std::string> names;
    for (const Finding& finding : list.grouped()) {
        names.emplace_back(faultNames[static_cast<int>(finding.kind)]);
    }
    EXPECT_THAT(names, testing::ElementsAre("collision", "travel", "rapid-cut", "overload",
                                            "rubbing", "gouge", "speed", "leftover", "unproved"));
}

} // namespace
} // namespace facetcam
