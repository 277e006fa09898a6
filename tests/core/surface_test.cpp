#include "cam/job/job_reader.h"
#include "core/solid/surface_stl.h"
#include "core/solid/turned_solid.h"
#include "core/surfaces/tilt.h"
#include "core/surfaces/zernike.h"
#include "tests/support/checks.h"

#include <fmt/format.h>

#include <cstring>
#include <random>

namespace facetcam {
namespace {

Settings turnedJob(const std::string& surface, double diameter = 10) {
    return readJob(TextFile::fromText(fmt::format("format = 1\n[stock]\ndiameter = {}\nthickness = "
                                                  "50\n[surface]\n{}\n[tool]\nkind = "
                                                  "'round'\nradius = 0.5\n[process]\nstrategy = "
                                                  "'slow-slide'\n[setup]\nmachine = 'lathe-xzc'\n",
                                                  diameter, surface)))
        .values;
}

Surface surfaceFrom(const std::string& surface, double diameter = 10) {
    return buildSurface(turnedJob(surface, diameter));
}

TEST(Surface, KindsMeetTheirClosedForms) {
    const double sphere = 30 - std::sqrt(900 - 25);
    for (const char* text : {"kind='conic'\nradius=30", "kind='biconic'\nradius=[30,30]",
                             "kind='formula'\nformula='30 - sqrt(900 - r^2)'",
                             "kind='zernike'\nradius=30\nterms=[]"}) {
        EXPECT_NEAR(surfaceFrom(text).height(3, 4), sphere, 1e-13) << text;
    }
    EXPECT_NEAR(surfaceFrom("kind='asphere'\nradius=-20\nconic=-1\nterms=[[4, 1e-4]]").height(3, 4),
                -25.0 / 40 + 0.0625, 1e-14);
    EXPECT_NEAR(surfaceFrom("kind='conic'\nradius=20\nconic=-1\noff_axis=10").height(3, 4),
                (185.0 - 100) / 40, 1e-13);
    // Spherical aberration and coma at ρ = 0.5, θ = 90°.
    EXPECT_NEAR(surfaceFrom("kind='zernike'\nterms=[[4,0,1],[3,-1,1]]").height(0, 2.5),
                std::sqrt(5) * (6.0 / 16 - 1.5 + 1) + std::sqrt(8) * (3.0 / 8 - 1), 1e-13);
    const Surface lenses = surfaceFrom(
        "kind='lens-array'\nlens_radius=5\npitch=2\nlens_aperture=1.8\npattern='hexagonal'");
    EXPECT_NEAR(lenses.height(1, std::sqrt(3)), std::sqrt(25 - 0.81) - 5, 1e-13);
    EXPECT_EQ(lenses.height(1, 0), 0);
}

TEST(Surface, RefusesWhatIsNoSurface) {
    const auto refusal = [](const char* text) { return refusalOf([&] { surfaceFrom(text); }); };
    EXPECT_THAT(refusal("kind='conic'\nradius=4"), HasSubstr("has no height"));
    EXPECT_THAT(refusal("kind='formula'\nformula='x + q'"), HasSubstr("cannot be read"));
    EXPECT_THAT(refusal("kind='formula'\nformula='0,1*x'"), HasSubstr("comma"));
    EXPECT_THAT(refusal("kind='zernike'\nterms=[[2,1,1]]"), HasSubstr("no Zernike term"));
}

RC_GTEST_PROP(Zernike, AFitRecoversTheTerms, ()) {
    const int n = *rc::gen::inRange(0, 7);
    const int m = 2 * *rc::gen::inRange(0, n + 1) - n;
    const double size = drawn(-0.01, 0.01);
    const auto [terms, residual] =
        fitZernike(surfaceFrom(fmt::format("kind='zernike'\nterms=[[{},{},{}]]", n, m, size)), 6);
    for (const ZernikeTerm& term : terms) {
        RC_ASSERT(std::abs(term.coefficient - (term.n == n && term.m == m ? size : 0)) < 1e-12);
    }
    RC_ASSERT(residual < 1e-12);
}

TEST(Zernike, WhatAFitLeavesIsTheMissingTermsRms) {
    EXPECT_NEAR(fitZernike(surfaceFrom("kind='zernike'\nterms=[[5,3,0.002]]"), 4).second, 0.002,
                2e-5);
}

TEST(PointCloud, AFitReportsItsResidual) {
    const Scratch scratch;
    const auto truth = [](double x, double y) { return 0.01 * x * x + 0.02 * std::sin(y); };
    for (const double noise : {0.0, 50 * nanometre}) {
        std::mt19937 random(3);
        std::uniform_real_distribution<double> across(-5.2, 5.2);
        std::normal_distribution<double> error;
        std::string text;
        for (int i = 0; i < 6000; ++i) {
            const Vec2 at{across(random), across(random)};
            text += fmt::format("{} {} {}\n", at.x(), at.y(),
                                truth(at.x(), at.y()) + noise * error(random));
        }
        const Surface fitted =
            surfaceFrom("kind='points'\nspans=30\nfile='" + scratch.write("cloud.xyz", text) + "'");
        EXPECT_NEAR((*fitted.residual)[0], noise * std::sqrt(1 - 33.0 * 33 / 6000),
                    0.1 * noise + nanometre);
        EXPECT_NEAR(fitted.height(1.234, -3.21), truth(1.234, -3.21), 2 * noise + nanometre);
    }
    EXPECT_THAT(refusalOf([&] {
                    surfaceFrom("kind='points'\nfile='" + scratch.path("cloud.xyz") + "'", 14);
                }),
                HasSubstr("short of the aperture"));
    std::string line;
    for (int i = 0; i < 40; ++i) {
        line += fmt::format("{0},{0},0\n", i - 20);
    }
    EXPECT_THAT(refusalOf([&] {
                    surfaceFrom("kind='points'\nfile='" + scratch.write("line.csv", line) + "'");
                }),
                HasSubstr("one line"));
}

TEST(Surface, SurvivesAStepAndAnIgesRoundTrip) {
    const Scratch scratch;
    const Surface toric = surfaceFrom("kind='biconic'\nradius=[30,40]");
    const auto [face, error] = faceOf(toric);
    EXPECT_LT(error, nanometre);
    for (const char* name : {"a.step", "a.iges"}) {
        face.write(scratch.path(name));
        EXPECT_NEAR(
            surfaceFrom("kind='file'\nspans=20\naperture=9\nfile='" + scratch.path(name) + "'")
                .height(3, -2),
            toric.height(3, -2), 2 * nanometre)
            << name;
    }
}

struct StlMeasures {
    double triangles, areaFromAbove, farthest;
};

/// Reads the file back, and tries each triangle at a random place against a closed form.
StlMeasures measureStl(const std::string& path, const HeightField& height) {
    const std::string bytes = contentsOf(path);
    std::uint32_t count = 0;
    std::memcpy(&count, bytes.data() + 80, sizeof count);
    EXPECT_EQ(bytes.size(), 84 + 50 * count);

    std::mt19937 random(3);
    std::exponential_distribution<double> weight;
    StlMeasures measures{.triangles = static_cast<double>(count)};
    for (std::size_t at = 84; at + 50 <= bytes.size(); at += 50) {
        std::array<float, 9> numbers{};
        std::memcpy(numbers.data(), bytes.data() + at + 12, sizeof numbers);
        const Mat3 corners = Eigen::Map<Eigen::Matrix3f>(numbers.data()).cast<double>();
        const Vec3 side = corners.col(1) - corners.col(0);
        measures.areaFromAbove += side.cross(corners.col(2) - corners.col(0)).z() / 2;

        const Vec3 weights{weight(random), weight(random), weight(random)};
        const Vec3 point = corners * weights / weights.sum();
        const double gap = std::abs(point.z() - height(point.x(), point.y()));
        measures.farthest = std::max(measures.farthest, gap);
    }
    return measures;
}

TEST(Surface, ItsTrianglesCoverTheApertureAsCloselyAsIsSaid) {
    const Scratch scratch;
    const auto sphere = [](double x, double y) { return 8 - std::sqrt(64 - x * x - y * y); };
    const SurfaceMesh mesh = writeStl(surfaceFrom("kind='conic'\nradius=8"), scratch.path("a.stl"));
    const StlMeasures read = measureStl(scratch.path("a.stl"), sphere);

    EXPECT_EQ(read.triangles, mesh.triangles);
    EXPECT_LE(mesh.error, 100 * nanometre);
    EXPECT_NEAR(read.farthest, mesh.error, 3 * nanometre);
    EXPECT_NEAR(read.areaFromAbove, 25 * std::numbers::pi, 10 * std::numbers::pi * mesh.error);
}

TEST(Surface, ACreaseStopsAtTheMostTrianglesAndItsErrorIsSaid) {
    const Scratch scratch;
    const auto roof = [](double x, double) { return std::abs(x - 1) / 4; };
    const Surface surface{.height = roof, .radius = 5, .detail = 1};
    const SurfaceMesh mesh = writeStl(surface, scratch.path("a.stl"));

    EXPECT_EQ(mesh.triangles, 2'160'000);
    EXPECT_GT(mesh.error, 500 * nanometre);
    EXPECT_NEAR(measureStl(scratch.path("a.stl"), roof).farthest, mesh.error, 0.1 * mesh.error);
}

TEST(Surface, TheThreeMirrorsTiltsAndStrokes) {
    for (const auto& [radius, conic, aperture, off, tilt, stroke] :
         {std::tuple{-1000.0, -1.754657, 70.0, 220.242790, 0.212285, 0.18296},
          {-587.151127, -5.801289, 38.5, 105.991898, 0.164886, 0.17968},
          {-939.432788, -5.197043, 35.0, 79.181555, 0.082592, 0.02259}}) {
        const Surface mirror = surfaceFrom(
            fmt::format("kind='conic'\nradius={}\nconic={}\noff_axis={}", radius, conic, off),
            2 * aperture);
        const auto [towardX, towardY] = bestTilt(mirror);
        EXPECT_NEAR(-towardX.radians(), tilt, 1e-5);
        EXPECT_NEAR(towardY.radians(), 0, 2e-6);
        EXPECT_NEAR(strokeOf(tilted(mirror, towardX, towardY)), stroke, 2e-5);
    }
}

TEST(Surface, ARollersSolidLosesItsLenslets) {
    // On so large a roller each lenslet is nearly a spherical cap.
    const RollerLenses roller(example("one-pass/roller-lenses",
                                      {"stock.diameter=100", "surface.rings=1", "surface.pitch=40"})
                                  .values);
    const double cap =
        std::numbers::pi * roller.depth * roller.depth * (roller.lensRadius - roller.depth / 3);
    EXPECT_NEAR((std::numbers::pi * 2500 * 2 - solidOf(roller, 2).volume()) / roller.perRing, cap,
                0.01 * cap);
}

} // namespace
} // namespace facetcam
