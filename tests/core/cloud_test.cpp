#include "core/surfaces/cloud_file.h"
#include "core/surfaces/cloud_holes.h"
#include "core/surfaces/surface.h"
#include "tests/support/checks.h"

#include <fmt/format.h>

#include <random>

namespace facetcam {
namespace {

double plainCloudAt(double x, double y) {
    return x * x / 40 + y * y / 60 + 0.001 * x * y + 0.002 * y;
}

Surface cloudSurfaceOf(const std::string& file, Overrides overrides = {}) {
    overrides.push_back("surface.file=" + file);
    return buildSurface(example("files/cloud", overrides).values);
}

double farthestOff(const Surface& surface, const HeightField& truth) {
    double most = 0;
    for (const Vec3& point : samplesOf(surface, 53)) {
        most = std::max(most, std::abs(point.z() - truth(point.x(), point.y())));
    }
    return most;
}

/// Over a square of 6.4 mm.
std::vector<Vec3> gridOf(int columns, int rows, const HeightField& height = plainCloudAt) {
    std::vector<Vec3> points;
    for (int j = 0; j < rows; ++j) {
        for (int i = 0; i < columns; ++i) {
            const Vec2 at(6.4 * i / (columns - 1) - 3.2, 6.4 * j / (rows - 1) - 3.2);
            points.emplace_back(at.x(), at.y(), height(at.x(), at.y()));
        }
    }
    return points;
}

std::string tableOfPoints(const std::vector<Vec3>& points, const char* row = "{} {} {}\n") {
    std::string text;
    for (const Vec3& point : points) {
        text += fmt::format(fmt::runtime(row), point.x(), point.y(), point.z());
    }
    return text;
}

std::vector<Vec3> pointsIn(const std::string& text, const CloudOptions& options = {}) {
    return readCloud(TextFile::fromText(text, "a.dat"), options).points;
}

TEST(Cloud, EachLayoutGivesTheSameSurface) {
    for (const auto& [file, overrides] :
         std::vector<std::pair<std::string, Overrides>>{{"plain.xyz", {}},
                                                        {"heading.xyz", {}},
                                                        {"nan.xyz", {}},
                                                        {"grid-sag.dat", {}},
                                                        {"matrix.txt", {"surface.spacing=0.25"}},
                                                        {"micrometres.xyz", {"surface.unit=um"}}}) {
        EXPECT_LT(farthestOff(cloudSurfaceOf(file, overrides), plainCloudAt), nanometre) << file;
    }
    EXPECT_NEAR(
        cloudSurfaceOf("grid-sag.dat", {"surface.radius=20", "surface.conic=-1"}).height(2, 1),
        plainCloudAt(2, 1) + 5.0 / 40, nanometre);
    EXPECT_NEAR(
        cloudSurfaceOf("plain.xyz", {"surface.center=[1,0]", "stock.diameter=4"}).height(1, 1),
        plainCloudAt(2, 1), nanometre);
}

TEST(Cloud, AGridsBaseMovesWithItsCentre) {
    const Surface surface =
        cloudSurfaceOf("grid-sag.dat", {"surface.radius=20", "surface.conic=-1",
                                        "surface.center=[1,0]", "stock.diameter=4"});
    EXPECT_NEAR(surface.height(1, 1), plainCloudAt(2, 1) + 5.0 / 40, nanometre);
}

TEST(Cloud, TheErrorBetweenScanLinesIsOwnedTo) {
    const auto sphere = [](double x, double y) { return 6 - std::sqrt(36 - x * x - y * y); };
    const Scratch scratch;
    for (const int lines : {7, 13, 27}) {
        const Surface fitted =
            cloudSurfaceOf(scratch.write("a.xyz", tableOfPoints(gridOf(200, lines, sphere))));
        // The misfit is an estimate, and no bound.
        EXPECT_GT(fitted.misfit.minCoeff(), 0.6 * farthestOff(fitted, sphere)) << lines;
        EXPECT_EQ(fitted.warnings.empty(), farthestOff(fitted, sphere) < 100 * nanometre) << lines;
    }
}

TEST(Cloud, HeadingsAndGapsAreReadInEverySpelling) {
    const std::vector<Vec3> one{{1, 2, 0.003}};
    for (const char* text :
         {"# x [mm]  y [mm]  z [um]\n1 2 3\n", "% Y (mm) X (mm) Height (µm)\n2,1,3\n",
          "x / mm  y / mm  z / um\n1 2 3\n5 5 nan\n",
          "x;y;z\n[mm];[mm];[um]\n0;0;\n1;2;3\n4;4;#N/A\n", "NaN NaN NaN\n1 2 0.003\n",
          "Ymm,Xmm,Zum\n2,1,3\n", "PosY,PosX,HeightUm\n2,1,3\n", "Y1 X1 Z1 (microns)\n2 1 3\n"}) {
        EXPECT_EQ(pointsIn(text), one) << text;
    }
    EXPECT_EQ(pointsIn("1 2 3\n", {.heightUnit = micrometre}), one);
    EXPECT_THAT(refusalOf([] { pointsIn("x (mm),y (mm),z (mm)\n1,2,3\n", {.unit = micrometre}); }),
                HasSubstr("another unit"));
    for (const char* text :
         {"r,theta,z\n1,2,3\n", "x,y,depth\n1,2,3\n", "1 2 3\n# heights in um\n"}) {
        EXPECT_THAT(refusalOf([&] { pointsIn(text); }), HasSubstr("name the columns")) << text;
    }
    EXPECT_THAT(refusalOf([] { pointsIn("1 2 3\n4 5\n"); }), HasSubstr("a.dat:2"));
}

TEST(Cloud, AMatrixKeepsItsMiddle) {
    const CloudOptions matrix{.spacing = Vec2(1, 2)};
    const std::string rows = "5,1,2,7{0}\n3,8,1,2{0}\n4,1,9,2{0}\n6,1,3,2{0}\n";
    for (const std::string& text : {fmt::format(fmt::runtime(rows), ""),
                                    "A title,,,,\n,,,,\n" + fmt::format(fmt::runtime(rows), ",")}) {
        EXPECT_EQ(pointsIn(text, matrix).front(), Vec3(-1.5, 3, 5)) << text;
    }
    EXPECT_EQ(pointsIn(",,,\n,1,2,\n3,8,1,2\n4,1,9,2\n,1,3,\n", matrix).front(), Vec3(-0.5, 2, 1));

    EXPECT_THAT(refusalOf([&] {
                    pointsIn("0 1 2 3 4\n1 .1 .2 .1 0\n2 .1 .3 .2 0\n3 0 .1 .1 0\n", matrix);
                }),
                HasSubstr("holds coordinates"));
    EXPECT_THAT(refusalOf([&] { pointsIn("1 2 3 4\n1 2 3\n", matrix); }), HasSubstr("a.dat:2"));
    EXPECT_THAT(refusalOf([] { cloudSurfaceOf("matrix.txt"); }), HasSubstr("give the spacing"));
    EXPECT_THAT(refusalOf([] { cloudSurfaceOf("plain.xyz", {"surface.spacing=1"}); }),
                HasSubstr("no matrix"));
}

TEST(Cloud, AGridSagHasItsUnitCentreAndGaps) {
    EXPECT_EQ(pointsIn("! a\n2 2 1 2 1 3 4\n0.5 0 0 0\n9 0 0 0 1\n9 0 0 0 1\n0.25 0 0 0 0\n"),
              (std::vector<Vec3>{{25, 50, 5}, {35, 30, 2.5}}));
    EXPECT_THAT(refusalOf([] { pointsIn("2 2 1 1 0 0 0\n1 0 0 0\n"); }), HasSubstr("but 1 follow"));
    EXPECT_THAT(refusalOf([] { pointsIn("9000 9000 1 1 0 0 0\n"); }), HasSubstr("limit"));
}

TEST(Cloud, AUnitIsNeverGuessed) {
    EXPECT_THAT(refusalOf([] { cloudSurfaceOf("micrometres.xyz"); }),
                HasSubstr("1 of them lie in the aperture"));
}

TEST(Cloud, AHoleIsFilledOnlyOnRequest) {
    EXPECT_THAT(refusalOf([] { cloudSurfaceOf("hole.xyz"); }),
                HasSubstr("no point lies within 1.3"));
    EXPECT_THAT(textOf(cloudSurfaceOf("hole.xyz", {"surface.fill_holes=true"}).warnings),
                HasSubstr("invented"));
}

TEST(Cloud, APlantedHoleIsFoundInEveryPatternThatHasNoneWithoutIt) {
    std::mt19937 random(2);
    std::uniform_real_distribution<double> across(-3.2, 3.2);
    std::vector<Vec3> scattered;
    std::vector<Vec3> rays;
    for (int i = 0; i < 7200; ++i) {
        scattered.push_back({across(random), across(random), 0});
        const int ring = i / 72;
        rays.emplace_back(rotation(Vec3::UnitZ(), degrees(5 * i)) * Vec3(0.031 * ring, 0, 0));
    }
    std::vector<Vec3> uneven = gridOf(33, 33);
    for (const Vec3& point : gridOf(150, 150)) {
        uneven.emplace_back(0.4 * point);
    }

    for (std::vector<Vec3> points : {gridOf(41, 41), gridOf(400, 33), scattered, rays, uneven}) {
        EXPECT_FALSE(gapsAmong(points, 3).hole) << points.size();
        const Vec2 centre =
            rotation(Vec3::UnitZ(), degrees(60 * across(random))).topLeftCorner<2, 2>() *
            Vec2(2, 0);
        std::erase_if(points,
                      [&](const Vec3& point) { return (point.head<2>() - centre).norm() < 0.5; });
        const auto hole = gapsAmong(points, 3).hole;
        ASSERT_TRUE(hole) << points.size();
        EXPECT_LT((hole->centre - centre).norm(), 0.2);
    }
}

TEST(Cloud, AFitIsRefinedOrOwnsToItsTrueError) {
    const auto ripple = [](double x, double y) {
        return (x * x + y * y) / 40 + 0.002 * std::cos(2 * std::numbers::pi * x / 0.6);
    };
    const Surface coarse = cloudSurfaceOf("ripple.xyz");
    EXPECT_GE(coarse.misfit.minCoeff(), farthestOff(coarse, ripple));
    EXPECT_THAT(textOf(coarse.warnings), HasSubstr("no program can be proved"));

    const Surface accepted = cloudSurfaceOf("ripple.xyz", {"surface.accept_residual=1 um"});
    EXPECT_EQ(accepted.misfit, Vec2::Zero());
    EXPECT_THAT(accepted.assumptions[0], HasSubstr("fitted surface is the design"));
    EXPECT_GT(cloudSurfaceOf("ripple.xyz", {"surface.accept_residual=50 nm"}).misfit.maxCoeff(),
              100 * nanometre);

    const Scratch scratch;
    const Surface fine =
        cloudSurfaceOf(scratch.write("a.xyz", tableOfPoints(gridOf(71, 71, ripple))));
    EXPECT_LT(farthestOff(fine, ripple), 50 * nanometre);
    EXPECT_THAT(textOf(fine.warnings), IsEmpty());
}

} // namespace
} // namespace facetcam
