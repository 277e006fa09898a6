#include "core/structures/cube_corner.h"
#include "core/structures/prism.h"
#include "core/structures/pyramid.h"
#include "tests/support/checks.h"

#include <fmt/format.h>

#include <QFile>
#include <QImage>

namespace facetcam {
namespace {

std::size_t cellsOf(const std::string& name, const Overrides& overrides = {}) {
    return designOf(example(name, overrides)).cells.size();
}

TEST(Layout, MeetsHamiltonsTable) {
    for (const int beta : {35, 45, 55}) {
        const auto count = [&](double base, const char* first) {
            return cellsOf("rtp-brick", {"stock.size=[10,10,6]", "layout.size=[10,10]",
                                         fmt::format("structure.base={}", base),
                                         fmt::format("structure.width={}", base),
                                         fmt::format("structure.beta={}", beta),
                                         std::string("layout.first_row=") + first});
        };
        EXPECT_EQ((std::vector{count(10, "full"), count(5, "full"), count(2, "shifted"),
                               count(2, "full"), count(1, "full"), count(0.5, "full")}),
                  (std::vector<std::size_t>{1, 3, 22, 23, 95, 390}));
        EXPECT_EQ(cellsOf("rtp-brick", {fmt::format("structure.beta={}", beta)}), 663U);
    }
    EXPECT_EQ(cellsOf("hex-dsc"), 2002U);
    EXPECT_EQ(cellsOf("hex-dsc", {"stock.size=[102,102,3]", "layout.size=[100,100]"}), 170274U);
}

TEST(Layout, CentreOffsetGapAndOverlapPlaceTheCells) {
    const Design design = designOf(example(
        "rtp-brick", {"layout.size=[2, 2.2]", "layout.center=[1, -2]", "layout.offset=[0.4, 0.2]",
                      "layout.gap=[0.2, 0.15]", "layout.overlap=25"}));
    const std::vector<Vec2> expected{
        {0.675, -2.6}, {0.675, -2}, {0.675, -1.4}, {1.325, -2.45}, {1.325, -1.85}};
    ASSERT_EQ(design.cells.size(), expected.size());
    for (std::size_t i = 0; i < expected.size(); ++i) {
        EXPECT_LT((design.cells[i].anchor.head<2>() - expected[i]).norm(), 1e-12);
    }
}

TEST(Prism, RoughApexLeavesTheAllowanceOnBothFacets) {
    for (const double beta : {35, 45, 55}) {
        const Prism prism(example("rtp-brick", {fmt::format("structure.beta={}", beta)}).values);
        const Angle b = degrees(beta);
        EXPECT_LT(
            (prism.apex - Vec3(0, 0.45 * b.cos() * b.cos() - 0.225, -0.45 * b.cos() * b.sin()))
                .norm(),
            1e-15);
        EXPECT_NEAR((prism.root(0.02) - prism.apex).dot(Vec3(0, b.sin(), b.cos())), 0.02, 1e-15);
        EXPECT_NEAR((prism.root(0.02) - prism.apex).dot(Vec3(0, -b.cos(), b.sin())), 0.02, 1e-15);
    }
}

double dihedral(const Vec3& a, const Vec3& b) {
    return 180 - angleBetween(a, b).degrees();
}

TEST(CubeCorner, FacetsArePerpendicular) {
    for (const char* name : {"hex-dsc", "triangular-grooves"}) {
        const Design design = designOf(example(name));
        const auto normal = [&](int i) {
            return design.cellsStand ? design.shapes[i].region[i == 1 ? 1 : 0].normal
                                     : design.shapes[0].region[i].normal;
        };
        for (int i = 0; i < 3; ++i) {
            EXPECT_LT(std::abs(normal(i).dot(normal((i + 1) % 3))), 1e-9) << name;
        }
    }
    EXPECT_NEAR(Pyramid(example("triangular-grooves").values).height, 0.3 / std::sqrt(6), 1e-12);
    EXPECT_NEAR(Pyramid(example("triangular-grooves").values).grooveAngle.degrees(), 70.5288, 1e-4);
}

RC_GTEST_PROP(CubeCorner, DihedralErrorsAreThoseAskedFor, ()) {
    const Vec3 errors = drawnPoint(0.2);
    const std::string asked = fmt::format("structure.dihedral_error=[{}]", fmt::join(errors, ","));
    const CubeCorner cube(example("hex-dsc", {asked}).values);
    const Design pyramids = designOf(small("triangular-grooves", {asked}));
    const std::array faces{pyramids.shapes[0].region[0].normal, pyramids.shapes[1].region[1].normal,
                           pyramids.shapes[2].region[0].normal};
    for (int i = 0; i < 3; ++i) {
        RC_ASSERT(std::abs(dihedral(cube.normals[i], cube.normals[(i + 1) % 3]) - 90 - errors[i]) <
                  1e-9);
        RC_ASSERT(std::abs(dihedral(faces[i], faces[(i + 1) % 3]) - 90 - errors[i]) < 1e-9);
    }
    const Region prism =
        designOf(small("rtp-brick", {fmt::format("structure.apex_error={}", errors[0])}))
            .shapes[0]
            .region;
    RC_ASSERT(std::abs(dihedral(prism[0].normal, prism[1].normal) - 90 - errors[0]) < 1e-9);
}

/// Square cells of 1 mm on a plain grid, so that counts can be worked out by hand.
std::size_t squaresIn(Overrides outline) {
    outline.insert(outline.begin(), {"structure.base=1", "structure.width=1", "layout.overlap=0",
                                     "layout.size=[6,6]"});
    return cellsOf("rtp-brick", outline);
}

TEST(Outline, KeepsWholeCellsOnly) {
    EXPECT_EQ(squaresIn({"layout.outline=circle"}), 16U);
    EXPECT_EQ(squaresIn({"layout.outline=ring", "layout.inner_diameter=2"}), 12U);
    EXPECT_EQ(squaresIn({"layout.outline=polygon", "layout.points=[[-3,-3],[3,-3],[-3,3]]"}), 15U);
    // A notch that ends inside a cell, between its corners.
    EXPECT_EQ(squaresIn({"layout.outline=polygon",
                         "layout.points=[[-3,-3],[3,-3],[3,3],[0.6,3],[0.5,1.9],[0.4,3],[-3,3]]"}),
              34U);
    EXPECT_EQ(squaresIn({"layout.off=[[0,0],[5,2]]"}), 34U);
    EXPECT_EQ(squaresIn({"layout.rotation=30"}), 36U);
}

TEST(Outline, PicturesAreScaledAndTheRightWayUp) {
    const Scratch scratch;
    QImage bitmap(30, 30, QImage::Format_RGB32);
    bitmap.fill(Qt::white);
    for (int x = 0; x < 10; ++x) {
        for (int y = 0; y < 15; ++y) {
            bitmap.setPixel(x, y, 0);
        }
    }
    bitmap.save(QString::fromStdString(scratch.path("a.png")));
    scratch.write(
        "a.svg",
        R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 30 30"><rect width="10" height="15" fill="red"/></svg>)");
    for (const char* name : {"a.png", "a.svg"}) {
        const Overrides picture{"layout.outline=picture", "layout.file=" + scratch.path(name)};
        EXPECT_EQ(squaresIn(picture), 6U);
        EXPECT_EQ(squaresIn({picture[0], picture[1], "layout.invert=true"}), 30U);
        for (const Cell& cell : designOf(example("rtp-brick", picture)).cells) {
            EXPECT_TRUE(cell.anchor.x() < -2 && cell.anchor.y() > 0);
        }
    }
    EXPECT_THAT(
        refusalOf([&] {
            squaresIn({"layout.outline=picture", "layout.file=" + scratch.write("b.png", "text")});
        }),
        HasSubstr("cannot be read"));
}

TEST(Outline, ListedCellsStandWhereTheyAreListed) {
    const Scratch scratch;
    const auto listed = [&](const char* text) {
        return example("rtp-brick",
                       {"layout.outline=list", "layout.file=" + scratch.write("cells.csv", text)});
    };
    const Job job = listed("x,y\n1,2\n-3,0.5\n1,-1\n1,3.1\n");
    const Design design = designOf(job);
    ASSERT_EQ(design.cells.size(), 4U);
    EXPECT_EQ(design.cells[0].anchor, Vec3(-3, 0.5, 0));
    EXPECT_TRUE(isExact(verifyPosted(job)));
    EXPECT_THAT(refusalOf([&] { designOf(listed("1,2\n1,2\n")); }), HasSubstr("twice"));
    EXPECT_THAT(refusalOf([&] { designOf(listed("9,2\n")); }), HasSubstr("does not fit"));
}

TEST(Outline, AbsurdlyLargeInputsAreRefused) {
    const Scratch scratch;
    for (const char* name : {"a.svg", "a.step"}) {
        QFile::resize(QString::fromStdString(scratch.write(name, "")), qint64{2} << 30);
    }
    EXPECT_THAT(refusalOfPlan("rtp-brick",
                              {"layout.outline=picture", "layout.file=" + scratch.path("a.svg")}),
                HasSubstr("at most 268435456"));
    EXPECT_THAT(
        refusalOfPlan("rtp-brick", {"base.kind=file", "base.file=" + scratch.path("a.step")}),
        HasSubstr("at most 1073741824"));
    EXPECT_THAT(
        refusalOfPlan("rtp-brick",
                      {"layout.outline=polygon",
                       "layout.points=[" + QString("[1,2],").repeated(10001).toStdString() + "]"}),
        HasSubstr("10000 corners"));
}

TEST(Base, CellsFollowItsHeight) {
    const auto follows = [](const Job& job, const std::function<double(double, double)>& height) {
        for (const Cell& cell : designOf(job).cells) {
            EXPECT_NEAR(cell.anchor.z(), height(cell.anchor.x(), cell.anchor.y()),
                        1.5 * micrometre);
        }
    };
    follows(example("rtp-incline"), [](double, double y) { return y * degrees(10).tan(); });
    follows(example("rtp-fast", {"base.kind=sphere", "base.radius=20"}),
            [](double x, double y) { return 20 - std::sqrt(400 - x * x - y * y); });
    follows(example("rtp-fast", {"base.kind=cylinder", "base.radius=-20"}),
            [](double x, double) { return std::sqrt(400 - x * x) - 20; });
    follows(example("rtp-curved"), [](double x, double y) { return -x * x / 50 - y * y / 80; });
}

TEST(Base, SaysWhichCellsCannotBeCut) {
    EXPECT_THAT(refusalOfPlan("rtp-fast", {"base.kind=cylinder", "base.radius=4.5", "base.axis=x",
                                           "base.chord=0.01"}),
                testing::ContainsRegex("steeper than 30.0° under [0-9]+ cells \\(1, "));
    EXPECT_THAT(refusalOfPlan("triangular-grooves", {"layout.outline=circle"}),
                HasSubstr("cells that this layout leaves out"));
    EXPECT_THAT(refusalOfPlan("triangular-grooves", {"base.kind=plane", "base.tilt=[0,3]"}),
                HasSubstr("cannot follow a base"));
    EXPECT_THAT(refusalOfPlan("rtp-three-axis", {"layout.row_turn=180"}), HasSubstr("are turned"));
    EXPECT_THAT(refusalOfPlan("rtp-curved", {"stock.size=[12,12,5]"}), HasSubstr("does not reach"));
}

} // namespace
} // namespace facetcam
