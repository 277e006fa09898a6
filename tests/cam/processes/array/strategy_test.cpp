#include "cam/processes/array/plan/array_program.h"
#include "cam/processes/array/playback/cut_stock.h"
#include "tests/support/checks.h"
#include "tests/support/programs.h"

#include <fmt/format.h>

namespace facetcam {
namespace {

TEST(Uspic, LayersAreEqualAndNoThickerThanAsked) {
    for (const auto& [beta, layers] : {std::pair{35, 37}, {45, 32}, {55, 26}}) {
        const Plan plan =
            makePlan(small("rtp-brick", {"process.finish_cuts=0", "process.rough_depth=0.01",
                                         fmt::format("structure.beta={}", beta)}));
        EXPECT_EQ(figureIn(plan.figures, "rough_layers"), layers);
        EXPECT_EQ(plan.statistics.moves,
                  4 * layers * static_cast<int>(plan.workpiece->cellCount()) + 4);
    }
}

TEST(Uspic, EveryVariantVerifies) {
    for (const char* strategy : {"unidirectional", "bidirectional"}) {
        for (const int beta : {35, 45, 55}) {
            for (const char* order : {"cell", "row", "array"}) {
                for (const char* links : {"feed", "fast"}) {
                    const Overrides variant{fmt::format("process.strategy={}", strategy),
                                            fmt::format("structure.beta={}", beta),
                                            fmt::format("process.order={}", order),
                                            fmt::format("process.links={}", links)};
                    EXPECT_TRUE(isExact(verifyPosted(small("rtp-brick", variant))))
                        << joinedLines(variant);
                }
            }
        }
    }
}

RC_GTEST_PROP(Uspic, RandomToolsAndPrismsVerify, ()) {
    const double clearance = drawn(1, 15);
    const Overrides variant{fmt::format("structure.beta={}", drawn(25, 65)),
                            fmt::format("structure.apex_error={}", drawn(-0.2, 0.2)),
                            fmt::format("structure.width={}", drawn(0.45, 1.1)),
                            fmt::format("tool.clearance={}", clearance),
                            fmt::format("tool.wedge={}", drawn(22, 85 - clearance)),
                            fmt::format("layout.overlap={}", drawn(0, 100)),
                            fmt::format("process.finish_cuts={}", *rc::gen::inRange(0, 4)),
                            fmt::format("process.rough_depth={}", drawn(0.015, 0.06)),
                            fmt::format("layout.rotation={}", drawn(-10, 10)),
                            std::string("process.strategy=") +
                                *rc::gen::element<const char*>("unidirectional", "bidirectional"),
                            std::string("process.links=") +
                                *rc::gen::element<const char*>("feed", "fast")};
    const auto result = isExact(verifyPosted(small("rtp-brick", variant)));
    RC_LOG() << joinedLines(variant) << result.message();
    RC_ASSERT(static_cast<bool>(result));
}

TEST(Uspic, OrdersShareIndexesAndFastLinksSaveFivefold) {
    const auto counts = [](const char* order, const char* links) {
        return makePlan(example("rtp-brick", {"process.strategy=bidirectional",
                                              std::string("process.order=") + order,
                                              std::string("process.links=") + links}))
            .statistics;
    };
    // Nine V shapes of two sides each.
    EXPECT_EQ(counts("cell", "feed").rotations, 18 * 663 - 1);
    EXPECT_EQ(counts("row", "feed").rotations, 18 * 26 - 1);
    EXPECT_EQ(counts("array", "feed").rotations, 17);
    EXPECT_GE(counts("cell", "feed").seconds() / counts("array", "fast").seconds(), 5);
}

TEST(Plan, TimeAndLengthsAreThoseOfThePostedMoves) {
    for (const char* name : {"rtp-brick", "rtp-fast", "hex-dsc", "triangular-grooves"}) {
        const Plan plan = makePlan(small(name));
        const auto moves = movesOf(postText(plan, {}), plan.job.machine);
        double seconds = 0;
        double length = 0;
        for (const NcMove& move : moves) {
            seconds += move.seconds;
            length += move.fromUnknown() ? 0 : (move.move.to - move.from).head<3>().norm();
        }
        EXPECT_EQ(plan.statistics.moves, std::ssize(moves));
        EXPECT_NEAR(plan.statistics.seconds(), seconds, 1e-4 * seconds);
        EXPECT_NEAR(plan.statistics.cutLength[0] + plan.statistics.linkLength, length,
                    1e-4 * length);
    }
}

TEST(Plan, RefusesWithTheReasonAndTheWayOut) {
    EXPECT_THAT(refusalOfPlan("rtp-brick", {"tool.width=0.5"}), HasSubstr("too wide"));
    EXPECT_THAT(refusalOfPlan("rtp-brick", {"tool.length=0.25"}), HasSubstr("too short"));
    EXPECT_THAT(refusalOfPlan("rtp-brick", {"tool.wedge=85"}), HasSubstr("too blunt"));
    EXPECT_THAT(refusalOfPlan("rtp-brick", {"finish_tool.wedge=85"}),
                HasSubstr("finish_tool.wedge: the tool is too blunt"));
    EXPECT_THAT(refusalOfPlan("rtp-brick", {"stock.size=[14,14,0.2]"}), HasSubstr("break through"));
    EXPECT_THAT(refusalOfPlan("rtp-brick", {"setup.origin=[148,0,0]"}),
                HasSubstr("axis X runs out of travel"));
    EXPECT_THAT(refusalOfPlan("rtp-brick", {"machine.rotary.1.travel=[0,30]"}),
                HasSubstr("axis A runs out of travel"));
    EXPECT_THAT(refusalOfPlan("rtp-brick", {"setup.machine=xyz"}),
                HasSubstr("set the finishing cuts to 0"));
    EXPECT_THAT(refusalOfPlan("hex-dmc", {"setup.machine=xyz"}), HasSubstr("needs a rotary"));
    EXPECT_THAT(refusalOfPlan("rtp-brick", {"layout.center=[3,0]"}), HasSubstr("beyond the edge"));
    EXPECT_THAT(refusalOfPlan("rtp-brick", {"process.strategy=dsc"}),
                HasSubstr("use one of unidirectional, bidirectional"));
    EXPECT_THAT(refusalOfPlan("hex-dsc", {"tool.length=0.36"}), HasSubstr("need 367.4 µm"));
    EXPECT_THAT(refusalOfPlan("hex-dsc", {"tool.clearance=0"}), HasSubstr("no clearance"));
    EXPECT_THAT(refusalOfPlan("hex-dsc", {"tool.sub_clearance=0"}), HasSubstr("no clearance"));
}

TEST(Plan, RefusesAbsurdSizesAtOnce) {
    EXPECT_THAT(refusalOfPlan("hex-dsc", {"structure.diameter=0.001"}),
                HasSubstr("cells; the limit"));
    EXPECT_THAT(refusalOfPlan("rtp-brick", {"process.rough_depth=1e-5"}),
                HasSubstr("layers; the limit"));
    EXPECT_THAT(refusalOfPlan("hex-dsc", {"stock.size=[200,200,3]", "layout.size=[200,200]",
                                          "process.rough_depth=2e-5", "process.finish_depth=2e-5"}),
                HasSubstr("moves; the limit"));
}

TEST(Shifting, MeetsXiasFigures) {
    const Plan plan = makePlan(example("hex-dsc"));
    EXPECT_EQ(figureIn(plan.figures, "zigzag_layers"), 48);
    EXPECT_NEAR(figureIn(plan.figures, "fixture_angle_deg"), 54.7356, 1e-4);
    EXPECT_NEAR(plan.statistics.seconds() / 3600, 19, 0.15 * 19);
    EXPECT_THAT(plan.warnings, IsEmpty());
    EXPECT_THAT(makePlan(small("hex-dsc", {"process.finish_feed=11"})).warnings.at(0).message,
                HasSubstr("10 mm/min"));
}

TEST(CubeCorners, EveryVariantVerifies) {
    const std::vector<std::pair<const char*, Overrides>> variants{
        {"hex-dsc", {"process.order=cell"}},
        {"hex-dsc", {"process.order=cell", "process.common_last_pass=true"}},
        {"hex-dsc", {"process.order=array"}},
        {"hex-dsc", {"layout.off=[[1,1],[2,2],[2,3]]"}},
        {"hex-dsc", {"layout.gap=[0.03,0.02]"}},
        {"hex-dsc", {"structure.diameter=0.17", "layout.rotation=25"}},
        {"hex-dsc", {"base.kind=plane", "base.tilt=[8,0]"}},
        {"hex-dsc", {"base.kind=sphere", "base.radius=-15", "process.rough_depth=0.03"}},
        {"hex-dmc", {"setup.machine=bc-head-table"}},
        {"hex-dmc", {"process.order=cell", "process.rough_depth=0.02"}},
        {"hex-dmc", {"process.order=array", "structure.dihedral_error=[0.05,-0.07,0.1]"}},
        {"hex-dmc", {"base.kind=cylinder", "base.radius=12", "process.rough_depth=0.03"}},
        {"hex-dmc", {calibratedMachine}},
        {"triangular-grooves", {"setup.machine=bc-head-table"}},
        {"triangular-grooves", {"layout.rotation=10"}},
        {"rtp-brick", {"layout.row_turn=90"}},
        {"rtp-fast", {"layout.turns=[[0,0,2,2,180]]"}},
        {"rtp-brick", {"base.kind=sphere", "base.radius=-8"}},
        {"rtp-three-axis", {"base.kind=plane", "base.tilt=[5,-10]"}}};
    for (auto [name, variant] : variants) {
        variant.emplace_back();
        for (const char* links : {"process.links=feed", "process.links=fast"}) {
            variant.back() = links;
            EXPECT_TRUE(isExact(verifyPosted(small(name, variant)))) << name << "\n"
                                                                     << joinedLines(variant);
        }
    }
}

TEST(CubeCorners, TheToolThatARefusalNamesCutsTheDihedralErrors) {
    for (const auto& [name, key] :
         {std::pair{"hex-dsc", "tool.edge_angle="}, {"triangular-grooves", "tool.nose_angle="}}) {
        const std::string errors =
            "structure.dihedral_error=[\"3 arcmin\", \"-4 arcmin\", \"6 arcmin\"]";
        const std::string refusal =
            refusalOf([&, name = name] { makePlan(small(name, {errors})); });
        ASSERT_THAT(refusal, HasSubstr("needs a tool of "));
        EXPECT_TRUE(isExact(verifyPosted(
            small(name, {errors, key + refusal.substr(refusal.find("tool of ") + 8, 9)}))))
            << name;
    }
}

TEST(CubeCorners, ShiftingAndChisellingLeaveTheSolidsSurface) {
    const Design design = designOf(small("hex-dsc"));
    const std::vector<Patch> solid = designSurface(TileGrid(design));
    const auto areaFacing = [](const std::vector<Patch>& patches, const Vec3& normal) {
        double area = 0;
        for (const Patch& patch : patches) {
            area +=
                patch.plane.normal.dot(normal) > 1 - 1e-9 ? areaVector(patch.polygon).norm() : 0;
        }
        return area;
    };
    for (const char* name : {"hex-dsc", "hex-dmc"}) {
        CutStock stock(verifyPosted(small(name), {}, true));
        stock.seekEnd();
        const std::vector<Patch> cut = stock.surface();
        EXPECT_NEAR(enclosedVolume(cut), enclosedVolume(solid), 2e-5) << name;
        for (const Plane& facet : design.shapes[0].region) {
            EXPECT_NEAR(areaFacing(cut, -facet.normal), areaFacing(solid, -facet.normal), 2e-4)
                << name;
        }
    }
}

TEST(Shifting, PositionsFollowAMeasuredFixtureAndTheFacetErrorIsReported) {
    const Job measured =
        example("hex-dsc", {"setup.fixture_angle=54.745610", "process.tolerance=0.001"});
    const Plan plan = makePlan(measured);
    EXPECT_NEAR(arrayPlanOf(plan).misalignment().degrees(), 0.01, 1e-6);
    // What remains is the tilt over one edge's length; ignoring it, the tilt over half the array.
    EXPECT_LT(verifyPosted(measured).gouge, degrees(0.01).radians() * 0.37);
    EXPECT_GT(verifyText(measured, postText(makePlan(example("hex-dsc")), {})).gouge,
              degrees(0.01).radians() * 2);
}

TEST(Grooving, ARunOffCentreLeavesExtraPyramids) {
    // The true centre is 20 µm off along X. The sets at 60° and 120° then miss the first set's
    // crossings.
    const Job job = small("triangular-grooves", {"machine.rotary.2.point=[0.02,0,0]"});
    const Verification result =
        verifyText(job, postText(makePlan(small("triangular-grooves")), {}), true);
    EXPECT_GT(findingOf(result, Fault::Leftover).size, 5 * micrometre);
    CutStock stock(result);
    stock.seekEnd();
    // A small pyramid's facets are triangles that stand on the roots and end far below the top.
    const double depth = 0.3 / std::sqrt(6);
    std::set<std::array<long, 2>> apexes;
    for (const Patch& patch : stock.surface(Box(Vec3(-0.3, -0.3, -1), Vec3(0.3, 0.3, 0)))) {
        const Vec3 top =
            *std::max_element(patch.polygon.begin(), patch.polygon.end(),
                              [](const Vec3& a, const Vec3& b) { return a.z() < b.z(); });
        // The three roots enclose a triangle 20 µm high, whose pyramid is √2 / 3 of that.
        if (std::abs(top.z() + depth - 0.02 * std::numbers::sqrt2 / 3) < 1e-5) {
            apexes.insert({std::lround(top.x() * 100), std::lround(top.y() * 100)});
        }
    }
    EXPECT_GE(apexes.size(), 4U);
}

TEST(Plan, WarnsOfADepthWhoseUnitWasLeftOut) {
    for (const Job& job : {small("rtp-brick", {"process.finish_depth=10"}),
                           small("hex-dmc", {"process.rough_depth=4"}),
                           example("one-pass/toric-slow-slide",
                                   {"process.feed_per_rev=0.05", "process.rough_depth=5"})}) {
        EXPECT_THAT(makePlan(job).warnings,
                    testing::Contains(testing::Field(&Problem::message, HasSubstr("cut at once"))));
    }
}

} // namespace
} // namespace facetcam
