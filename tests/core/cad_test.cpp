#include "cam/job/export/solid_export.h"
#include "cam/job/source_files.h"
#include "core/solid/array_solid.h"
#include "core/surfaces/surface.h"
#include "core/surfaces/surface_keys.h"
#include "tests/support/cad_parts.h"
#include "tests/support/checks.h"

#include <random>

namespace facetcam {
namespace {

Job cadJob(const std::string& path, Overrides overrides = {}) {
    overrides.push_back("surface.file=" + path);
    return example("files/lens", overrides);
}

Surface cadSurfaceOf(const std::string& path, const Overrides& overrides = {}) {
    return buildSurface(cadJob(path, overrides).values);
}

/// Over the aperture, from a shape that depends only on the radius.
double farthestFrom(const Surface& surface, const std::function<double(double)>& truth) {
    double most = 0;
    for (const Vec3& point : samplesOf(surface, 37)) {
        most = std::max(most, std::abs(point.z() - truth(point.head<2>().norm())));
    }
    return most;
}

double convexOfTen(double r) {
    return std::sqrt(100 - r * r) - 10;
}

double dimpleAt(double r) {
    return -convexOfTen(std::min(r, 2.0));
}

Profile biconvexLens() {
    return {{{0, 0}},
            {{3.5, convexOfTen(3.5)}, Vec2(2, convexOfTen(2))},
            {{3.5, -2 - convexOfTen(3.5) / 2 - 1}},
            {{0, -3}, Vec2(2, -3 - convexOfTen(2) / 2)}};
}

/// A plate 8 wide with a rib on it, whose flanks run out over `draft`.
Profile ribbedPlate(double from, double width, double height, double draft) {
    return {{{-4, 0}},
            {{from - draft, 0}},
            {{from, height}},
            {{from + width, height}},
            {{from + width + draft, 0}},
            {{4, 0}},
            {{4, -3}},
            {{-4, -3}}};
}

TEST(CadLens, IsFoundHoweverItLies) {
    for (const auto& [file, overrides] : std::vector<std::pair<std::string, Overrides>>{
             {"lens.step", {}},
             {"lens-rim.step", {}},
             {"lens-along-x.step", {}},
             {"lens-along-x.step", {"surface.up=+x"}},
             {"lens-flange.step", {}},
             {"lens-flange.step", {"surface.face=1"}},
             {"lens-flange.step", {"surface.center=[0,0]", "surface.rotation=40"}}}) {
        EXPECT_LT(farthestFrom(cadSurfaceOf(file, overrides), convexOfTen), nanometre) << file;
    }
    EXPECT_THAT(textOf(cadSurfaceOf("lens-flange.step").warnings),
                HasSubstr("400 µm from the middle"));
    EXPECT_THAT(textOf(cadSurfaceOf("lens-rim.step").warnings), IsEmpty());
}

TEST(CadLens, ItsProgramCutsTheClosedForm) {
    const std::string program = postText(makePlan(cadJob("lens-along-x.step")), {});
    const Verification result = verifyText(example("files/sphere"), program);
    EXPECT_TRUE(result.ok()) << describe(result);
}

TEST(CadLens, ACreaseIsTakenFromTheFacesInAnyPlacement) {
    const Scratch scratch;
    std::mt19937 random(5);
    std::uniform_real_distribution<double> any(-1, 1);
    for (int trial = 0; trial < 6; ++trial) {
        const Vec3 axis = Vec3{any(random), any(random), any(random)}.normalized();
        const Placement placement{.turn = rotation(axis, degrees(120 + 50 * any(random))),
                                  .shift = 50 * Vec3{any(random), any(random), any(random)}};
        // NURBS name no rim to find the axis by, so those parts stay upright.
        const bool asNurbs = trial >= 4;
        const std::string path = scratch.path(trial % 2 == 0 ? "a.step" : "a.iges");
        writeTurnedPart(path, dimpledDisc(),
                        asNurbs ? Placement{.shift = placement.shift} : placement, asNurbs);

        const Surface surface = cadSurfaceOf(path);
        EXPECT_LT(farthestFrom(surface, dimpleAt), 5 * nanometre) << trial;
        EXPECT_LT(surface.misfit.maxCoeff(), 25 * nanometre) << trial;
        for (int i = -200; i <= 200; ++i) {
            const double r = 2 + i * std::abs(i) * 0.1 * nanometre;
            ASSERT_NEAR(surface.height(r * degrees(i).cos(), r * degrees(i).sin()), dimpleAt(r),
                        surface.misfit.minCoeff())
                << trial;
        }
    }
}

TEST(CadLens, AnAxiconKeepsToItsOwnHalfOfTheCone) {
    const Scratch scratch;
    writeTurnedPart(scratch.path("a.step"), {{{0, 0}}, {{4, -0.4}}, {{4, -2}}, {{0, -2}}});
    Surface surface = cadSurfaceOf(scratch.path("a.step"));
    for (const double radius : {3.0, 0.1, 0.001}) {
        surface.radius = radius;
        EXPECT_LT(farthestFrom(surface, [](double r) { return -r / 10; }), 0.1 * nanometre);
    }
}

TEST(CadLens, ALensThatLiesAskewIsQueried) {
    const Scratch scratch;
    writeTurnedPart(scratch.path("a.step"), biconvexLens(),
                    {.turn = rotation(Vec3::UnitX(), degrees(3))}, true);
    EXPECT_THAT(textOf(cadSurfaceOf(scratch.path("a.step")).warnings), HasSubstr("leans"));
}

TEST(CadLens, AForcedSplineOwnsToItsError) {
    const Scratch scratch;
    writeTurnedPart(scratch.path("a.step"), dimpledDisc());
    const Surface surface = cadSurfaceOf(scratch.path("a.step"), {"surface.spans=40"});
    EXPECT_GT(farthestFrom(surface, dimpleAt), micrometre);
    EXPECT_GT(surface.misfit.maxCoeff(), 0.9 * farthestFrom(surface, dimpleAt));
    EXPECT_THAT(textOf(surface.warnings), HasSubstr("no program can be proved"));
}

TEST(CadLens, ANarrowRibIsFollowedOrRefused) {
    const Scratch scratch;
    const std::string path = scratch.path("a.step");
    writeDrawnPart(path, ribbedPlate(1.3111, 0.004, 0.0005, 0), 4);
    EXPECT_THAT(refusalOf([&] { cadSurfaceOf(path); }), HasSubstr("a step of 500 nm at X 1.31"));

    writeDrawnPart(path, ribbedPlate(1.3, 0.2, 0.02, 0.2), 4);
    EXPECT_NEAR(cadSurfaceOf(path).height(1.2, 0.7), 0.01, nanometre);

    // Too narrow for the search along the tool's edge to be sure of.
    writeDrawnPart(path, ribbedPlate(1.3111, 0.002, 0.001, 0.002), 4);
    EXPECT_THAT(refusalOf([&] { cadSurfaceOf(path); }), HasSubstr("at X 1.31"));
}

TEST(CadLens, EitherSideOfALyingLensMustBeChosen) {
    const Scratch scratch;
    const std::string path = scratch.path("a.step");
    writeTurnedPart(path, biconvexLens(),
                    {.turn = rotation(Vec3::UnitX(), degrees(-90)), .shift = {7, 8, 9}});
    EXPECT_THAT(refusalOf([&] { cadSurfaceOf(path); }), HasSubstr("either side"));
    EXPECT_LT(
        farthestFrom(cadSurfaceOf(path, {"surface.up=+y", "surface.center=[7,9]"}), convexOfTen),
        nanometre);

    const Job picked = withPickedFace(cadJob(path), CadPart(path), 1);
    EXPECT_EQ(picked.values.text(keys::surface::up), "+y");
    EXPECT_EQ(picked.values.number(keys::stock::diameter), 7);
    EXPECT_LT(farthestFrom(buildSurface(picked.values), convexOfTen), 25 * nanometre);
}

TEST(CadLens, TheFlatBackOfALensIsQueried) {
    const Scratch scratch;
    writeTurnedPart(scratch.path("a.step"), dimpledDisc(),
                    {.turn = rotation(Vec3::UnitX(), degrees(180))});
    EXPECT_THAT(textOf(cadSurfaceOf(scratch.path("a.step")).warnings),
                HasSubstr("curved face toward -z"));
}

TEST(CadLens, CuttingIntoAFlangeBeyondTheApertureIsTold) {
    const Plan plan = makePlan(cadJob("lens-flange.step", {"stock.diameter=7"}));
    EXPECT_THAT(textOf(plan.warnings), HasSubstr("outside the aperture the tool cuts"));
}

TEST(CadBase, ARibIsModelledOrRefused) {
    // The plate, less 16 prisms, and with the rib's trapezium along 6 mm.
    EXPECT_NEAR(solidOf(designOf(example("files/rib", {"layout.size=[2,2]"}))).volume(),
                108 - 0.5 + 0.36, 1e-6);
    EXPECT_THAT(refusalOfPlan("files/rib", {"base.center=[0.0123,0]"}), HasSubstr("has a rib"));

    const Scratch scratch;
    const Overrides file{"base.file=" + scratch.path("a.step")};
    writeDrawnPart(scratch.path("a.step"), ribbedPlate(1.3111, 0.01, 0.2, 0), 400);
    EXPECT_THAT(refusalOfPlan("files/rib", file), HasSubstr("a step of 200 µm"));
}

TEST(CadBase, TheBlankIsTheWholeSolid) {
    const Scratch scratch;
    const Overrides file{"base.file=" + scratch.path("a.step")};
    writeDrawnPart(scratch.path("a.step"), ribbedPlate(3.2, 0.3, 1, 0), 4);
    EXPECT_THAT(refusalOfPlan("files/rib", file),
                HasSubstr("stands 1 mm above the modelled blank"));

    writeDrawnPart(scratch.path("a.step"), {{{-4, 0}}, {{4, 0}}, {{4, -0.2}}, {{-4, -0.2}}}, 4);
    EXPECT_THAT(textOf(designOf(example("files/rib", file)).warnings),
                HasSubstr("underside lies at Z -0.200"));
}

TEST(CadBase, CanBeTurnedUp) {
    const Design design =
        designOf(example("files/rib", {"base.file=lens-along-x.step", "base.up=+x",
                                       "stock.size=[4,4,1.2]", "layout.size=[2,2]"}));
    EXPECT_NEAR(design.stock.height(1.2, 0.9), convexOfTen(1.5), micrometre);
}

TEST(CadExport, ALensArraysFaceIsValidWhenItIsReadBack) {
    const Scratch scratch;
    EXPECT_TRUE(exportSolid(example("files/lens-array"), scratch.path("a.step"), {}).valid);
    EXPECT_TRUE(Solid::read(scratch.path("a.step")).valid());
}

} // namespace
} // namespace facetcam
