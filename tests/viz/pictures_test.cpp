#include "cam/job/post/cell_lines.h"
#include "cam/job/processes.h"
#include "tests/support/edited.h"
#include "viz/job/process_views.h"
#include "viz/meshes/mesh_cut.h"
#include "viz/process/operations.h"
#include "viz/process/trail.h"

namespace facetcam {
namespace {

double volumeOf(const Mesh& mesh) {
    double volume = 0;
    for (const Mesh::Face& face : mesh.faces) {
        volume += areaVector(mesh.polygon(face)).dot(mesh.points[face.first]) / 3;
    }
    return volume;
}

/// 0 for a closed surface.
double gapIn(const Mesh& mesh) {
    Vec3 sum = Vec3::Zero();
    for (const Mesh::Face& face : mesh.faces) {
        sum += areaVector(mesh.polygon(face));
    }
    return sum.norm();
}

RC_GTEST_PROP(Clipping, CapsSolidsAsClippingThemDoes, ()) {
    const Plane plane = Plane::through(drawnPoint(2), drawnPoint(1) + Vec3(0, 0, 1e-3));
    Mesh mesh;
    double volume = 0;
    // Side by side, so that walls meet as those of tiles do.
    for (const double x : {-3.0, -1.0, 1.0}) {
        Polyhedron block(Box(Vec3(x, -2, -2), Vec3(x + 2, drawn(0, 2), drawn(0, 2))));
        mesh.addSolid(block, colours::stock);
        block.clip(plane);
        volume += block.volume();
    }
    const Mesh opened = cutOpen(mesh, plane);
    RC_ASSERT(std::abs(volumeOf(opened) - volume) < 1e-3);
    RC_ASSERT(gapIn(opened) < 1e-5);
}

struct Played {
    explicit Played(const Job& job, const PostOptions& options = {})
        : Played(job, verifyPosted(job, options, true)) {}

    Played(const Job& job, Verification result)
        : verification(std::move(result)), timeline(*verification.timeline),
          playback(viewOf(job.values).playback(verification)) {}

    Verification verification;
    const Timeline& timeline;
    std::unique_ptr<Playback> playback;
};

TEST(Clipping, CapsTheStockOfEveryProcessInMidCut) {
    for (const Job& job : {small("rtp-brick"), small("hex-dsc"),
                           example("one-pass/toric-slow-slide", {"process.feed_per_rev=0.015"})}) {
        const Played played(job);
        const Timeline::Moment moment = tellingMoment(played.timeline, *played.playback);
        const Mesh whole =
            played.playback
                ->frame({.moment = moment, .detail = Vec3::Zero(), .section = Vec3::Zero()})
                .stock;
        for (int axis = 0; axis < 3; ++axis) {
            const Plane plane = Plane::through(Vec3(0.1, 0.05, -0.1), Vec3::Unit(axis));
            const Mesh half = cutOpen(whole, plane);
            EXPECT_LT(gapIn(half), 1e-3) << axis;
            EXPECT_NEAR(volumeOf(half) + volumeOf(cutOpen(whole, plane.flipped())), volumeOf(whole),
                        1e-2);
        }
    }
}

TEST(Operations, ShareOutTheProgramsTimeAndLeadToTheCellsThatThePlanCuts) {
    const Job job = small("rtp-brick");
    const Plan plan = makePlan(job);
    const Played played(job, {"iso"});
    const Operations operations(played.timeline, *played.playback, {});
    ASSERT_EQ(operations.list().size(), 2U);
    EXPECT_EQ(operations.list()[1].name, "Finishing");
    EXPECT_EQ(operations.at(played.timeline.size() - 1), &operations.list()[1]);

    double total = 0;
    for (const Stint& operation : operations.list()) {
        std::size_t cells = 0;
        for (const Stint& row : operation.parts) {
            for (const Stint& cell : row.parts) {
                const long line = played.timeline[cell.firstCut].line;
                const auto stretches = linesOfCell(plan, "iso", std::stoi(cell.name.substr(5)) - 1);
                EXPECT_TRUE(std::ranges::any_of(stretches, [&](const auto& lines) {
                    return lines.first <= line && line <= lines.second;
                })) << cell.name;
                total += cell.seconds;
                ++cells;
            }
        }
        EXPECT_EQ(cells, plan.workpiece->cellCount());
    }
    EXPECT_NEAR(total, statisticsUnder(plan, dialectNamed("iso")).seconds(), 1e-3 * total);
}

TEST(Operations, OfACompactProgramAreNotGuessedAndATurningJobHasItsPasses) {
    const Played compact(small("rtp-brick"), {.dialect = "turbo-pmac", .compact = true});
    const Operations unnamed(compact.timeline, *compact.playback, {});
    ASSERT_EQ(unnamed.list().size(), 1U);
    EXPECT_EQ(unnamed.list()[0].name, "Cutting with tool 1");
    EXPECT_NEAR(unnamed.list()[0].seconds, compact.timeline.duration(), 1e-6);

    // 420 µm of sag, less the finishing depth, in layers of 100 µm.
    const Played turned(
        example("toric-slow-slide", {"process.rough_depth=0.1", "process.rough_feed_per_rev=0.1",
                                     "process.feed_per_rev=0.015"}));
    const Operations passes(turned.timeline, *turned.playback, {});
    EXPECT_EQ(passes.list().at(0).parts.size(), 5U);
    EXPECT_EQ(passes.list().at(1).parts.size(), 1U);
}

TEST(Section, PassesThroughThePlaceAndFollowsAGougeDown) {
    const Job job = fewPrisms();
    const Edited deep =
        Edited(job, {"linuxcnc"})
            .before("(FacetCAM finishing)", "G91 G1 Y0.7 Z-0.7 F10\nY-0.7 Z0.7\nG90");
    const Played played(job, verifyText(job, deep.text(), true));
    const Finding gouge = findingOf(played.verification, Fault::Gouge);
    const Chart chart = played.playback
                            ->frame({.moment = {gouge.move, 1},
                                     .detail = gouge.point,
                                     .section = played.playback->machine()
                                                    .toolToWork(played.timeline[gouge.move].to, 0)
                                                    .shift})
                            .section;

    // 0.7 √2 mm down the work's normal, from the clearance plane at 50 µm.
    for (const int series : {0, 2}) {
        double lowest = 0;
        for (const Vec2& point : chart.series[series].points) {
            lowest = std::min(lowest, point.y());
        }
        EXPECT_NEAR(lowest, 50 - 700 * std::sqrt(2), 0.1) << chart.series[series].name;
    }
}

TEST(Section, OfALatheShowsAPlungeWithTheSpindleAtRest) {
    const Job job = example("one-pass/toric-slow-slide", {"process.feed_per_rev=0.015"});
    const Edited deep =
        Edited(job, {"linuxcnc"})
            .before("(FacetCAM finishing)", "G0 X2 C0.7\nG1 Z-0.5 F10\nG0 Z6\nG0 X5.015 C0");
    const Played played(job, verifyText(job, deep.text(), true));
    const Finding gouge = findingOf(played.verification, Fault::Gouge);
    const Chart chart =
        played.playback
            ->frame({.moment = {gouge.move, 1}, .detail = gouge.point, .section = gouge.point})
            .section;

    // The blank's face lies 420 µm above the work origin.
    EXPECT_NEAR(
        std::ranges::min(chart.series[0].points, {}, [](const Vec2& point) { return point.y(); })
            .y(),
        -920, 2);
}

TEST(Section, OfACleanRollerNeverHasTheToolInTheDesign) {
    const Played played(example("roller-lenses", {"surface.rings=1", "process.feed_per_rev=0.04",
                                                  "process.tolerance=0.01"}));
    const std::int64_t first = tellingMoment(played.timeline, *played.playback).move;
    for (std::int64_t move = first; move < first + 60; move += 3) {
        const Vec3 tip = played.playback->machine().toolToWork(played.timeline[move].to, 0).shift;
        const Chart chart =
            played.playback->frame({.moment = {move, 1}, .detail = tip, .pixel = 1, .section = tip})
                .section;
        const auto lowestOf = [&](int series) {
            return std::ranges::min(chart.series[series].points, {},
                                    [](const Vec2& point) { return point.y(); })
                .y();
        };
        // In µm. The design is drawn at the map's columns, which may miss its lowest point.
        EXPECT_GT(lowestOf(2), lowestOf(1) - 2) << move;
    }
}

TEST(MachinePicture, HasAPartAndAnArrowForEveryAxisThatMoves) {
    for (const Job& job :
         {fewPrisms(), fewPrisms({"setup.machine=bc-head-table"}), small("hex-dsc"),
          fewPrisms({"machine.slide_order=ZXY", "machine.linear.Y.carries=work"}),
          fewPrisms({"machine.linear.Z.carries=work"}), example("roller-lenses")}) {
        const MachineModel model(machineOf(job.machine), processOf(job.values).rig(job));
        const Notes arrows = model.axisArrows(Axes::Zero());
        auto arrow = arrows.begin();
        for (int axis = 0; axis < std::ssize(model.machine().axes); ++axis) {
            const Axis& own = model.machine().axes[axis];
            if (!own.moves()) {
                continue;
            }

            // A point of the arrow, carried by the link, sets off along the arrow.
            ASSERT_NE(arrow, arrows.end());
            const Vec3& start = arrow->points[0];
            const Vec3 moved = model.chain().placement(axis, 0.1 * Axes::Unit(axis))(start) - start;
            EXPECT_GT(moved.normalized().dot((arrow->points[1] - start).normalized()), 0.99)
                << own.letter;
            EXPECT_THAT(arrow->text, testing::StartsWith(std::string("+") + own.letter));
            EXPECT_EQ(std::ranges::count(model.parts(), std::string(1, own.letter),
                                         &MachineModel::Part::id),
                      1);
            ++arrow;
        }
    }
}

} // namespace
} // namespace facetcam
