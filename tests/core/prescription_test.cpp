#include "core/surfaces/prescription.h"
#include "core/surfaces/sag.h"
#include "tests/support/checks.h"
#include "tests/support/programs.h"

#include <fmt/format.h>

#include <set>

namespace facetcam {
namespace {

/// Each of `keys` is one of the table `surface`.
Surface prescribed(const std::vector<std::string>& keys) {
    Overrides overrides{"stock.diameter=10"};
    for (const std::string& key : keys) {
        overrides.push_back("surface." + key);
    }
    return buildSurface(example("files/sphere", overrides).values);
}

/// Surface 1 of a file in which it is the back of a lens, so that Z is Zemax's own sag.
Surface zemaxBack(const std::string& lines, const std::string& unit = "MM",
                  std::vector<std::string> keys = {}) {
    const Scratch scratch;
    const std::string text =
        "MODE SEQ\nUNIT " + unit + "\nSURF 0\nGLAS PMMA\nDISZ 1\nSURF 1\n" + lines + "\nSURF 2\n";
    keys.insert(keys.end(), {"kind=zmx", "number=1", "file=" + scratch.write("a.zmx", text)});
    return prescribed(keys);
}

std::string shapeOf(const std::vector<std::string>& keys) {
    std::string words;
    for (const Figure& figure : shapeFigures(prescribed(keys))) {
        words += (words.empty() ? "" : ", ") + figure.word;
    }
    return words;
}

// The values are those of the public programs optiland and prysm.
TEST(Prescription, KindsMeetOtherProgramsSags) {
    const std::string q = "terms=[[0,0.01],[1,-0.002],[2,5e-4],[3,1e-4]]";
    const std::string z = "terms=[[5,1e-3],[8,-5e-4],[11,2e-4]]";
    for (auto [sag, keys] : std::vector<std::pair<double, std::vector<std::string>>>{
             {0.320562268, {"kind=asphere", "terms=[[1,1e-3],[3,-2e-4]]"}},
             {0.230910623, {"kind=toroid", "radius=[35,20]", "terms=[[4,1e-4]]"}},
             {-0.026708477, {"kind=toroid", "radius=[-35,20]", "terms=[[4,1e-4]]"}},
             {0.329099150,
              {"kind=xy-polynomial", "norm_radius=5",
               "terms=[[2,0,0.01],[1,1,-0.004],[0,3,0.002]]"}},
             {0.330180244, {"kind=qcon", q}},
             {0.328275294, {"kind=qbfs", q, "norm_radius=5", "aperture=8"}},
             {0.329629093, {"kind=qbfs", q, "conic=0"}},
             {0.326915108, {"kind=zernike", "ordering=ansi", z}},
             {0.327657724, {"kind=zernike", "ordering=noll", z, "norm_radius=5", "aperture=8"}},
             {0.326692750, {"kind=zernike", "ordering=fringe", z}}}) {
        keys.insert(keys.begin(), {"radius=20", "conic=-0.5"});
        EXPECT_NEAR(prescribed(keys).height(3, 2), sag, 6e-10) << keys[2];
    }
}

TEST(Prescription, EachNumberingNamesEachTermOnce) {
    for (const ZernikeNumbering& numbering : zernikeNumberings()) {
        std::set<std::pair<int, int>> seen;
        for (int number = numbering.first; number <= numbering.last; ++number) {
            const ZernikeTerm term = numbering.term(number, 1);
            EXPECT_TRUE(std::abs(term.m) <= term.n && (term.n - term.m) % 2 == 0 && term.n <= 60);
            EXPECT_TRUE(seen.emplace(term.n, term.m).second) << numbering.name << number;
        }
    }

    // Noll's order of sines and cosines, and the ends of the Fringe set.
    for (const auto& [name, number, n, m] :
         std::vector<std::tuple<std::string, int, int, int>>{{"noll", 2, 1, 1},
                                                             {"noll", 7, 3, -1},
                                                             {"noll", 15, 4, -4},
                                                             {"noll", 22, 6, 0},
                                                             {"fringe", 10, 3, 3},
                                                             {"fringe", 36, 10, 0},
                                                             {"fringe", 37, 12, 0}}) {
        const ZernikeTerm term = findNamed(zernikeNumberings(), name)->term(number, 1);
        EXPECT_EQ(std::pair(term.n, term.m), std::pair(n, m)) << name << number;
    }
}

// Forbes chose the terms so that their slopes are orthonormal, with the weight 2 / π √(1 − u²).
RC_GTEST_PROP(Prescription, QbfsSlopesAreOrthonormal, ()) {
    const std::array indices{*rc::gen::inRange(0, 12), *rc::gen::inRange(0, 12)};
    const auto slope = [](int index, double u) {
        Prescription term{.qbfs = Numbers(index + 1)};
        term.qbfs.back() = 1;
        return (term.sag(u + 1e-6, 0) - term.sag(u - 1e-6, 0)) / 2e-6;
    };
    double mean = 0;
    for (int i = 0; i < 64; ++i) {
        const double u = degrees(90 * (i + 0.5) / 64).cos();
        mean += slope(indices[0], u) * slope(indices[1], u) / 64;
    }
    RC_ASSERT(std::abs(mean - (indices[0] == indices[1] ? 1 : 0)) < 1e-5);
}

TEST(Prescription, TheSagIsLimitedAndNotTheCoefficient) {
    const Surface small = buildSurface(example("files/micro-asphere").values);
    EXPECT_NEAR(small.height(0.1, 0), -0.012410909, 1e-9);
    EXPECT_NEAR(small.height(0, 0.15), -0.027588706, 1e-9);
    EXPECT_THAT(refusalOf([] { prescribed({"kind=asphere", "terms=[[12,2.4e6]]"}); }),
                HasSubstr("has no height"));
    EXPECT_THAT(refusalOf([] { prescribed({"kind=asphere", "terms=[[1e-4,4]]"}); }),
                HasSubstr("coefficient comes last"));
}

TEST(Prescription, AFormulaMayCompareButNotAssign) {
    for (const char* formula : {"(x = 0) ? 0 : x^2", "z = x", "x += 1"}) {
        EXPECT_THAT(
            refusalOf([&] { prescribed({"kind=formula", fmt::format("formula={}", formula)}); }),
            HasSubstr("=="));
    }
    EXPECT_EQ(prescribed({"kind=formula", "formula=(x==1)+(x<=1)+(x>=1)+(x!=2)"}).height(1, 0), 4);
}

TEST(Prescription, ItsShapeIsPutInWords) {
    EXPECT_EQ(shapeOf({"radius=-20"}), "convex");
    EXPECT_EQ(shapeOf({"radius=-20", "part=mould"}), "concave");
    EXPECT_EQ(shapeOf({"radius=0"}), "flat");
    EXPECT_EQ(shapeOf({"kind=toroid", "radius=[0,20]"}), "concave");
    EXPECT_EQ(shapeOf({"kind=toroid", "radius=[-30,20]"}), "saddle");
    EXPECT_EQ(shapeOf({"kind=asphere", "radius=-100", "terms=[[4,1e-3]]"}), "concave, convex");
}

TEST(Prescription, TheTablesLieOnTheSurface) {
    const Scratch scratch;
    const Ran ran = runFacetcam({"surface", examplePath("files/sphere"), "--json", "--sag-step",
                                 "700 um", "--plot", "height=" + scratch.path("h.csv")});
    const nlohmann::json report = ran.json();
    EXPECT_EQ(report["shape"], "convex");
    ASSERT_EQ(report["sag"].size(), 6U);
    EXPECT_NEAR(report["sag"][2]["minus_y_mm"], std::sqrt(100 - 1.4 * 1.4) - 10, 1e-12);
    EXPECT_EQ(report["sag"][5]["r_mm"], 3);

    const std::vector<std::string> lines = linesOf(contentsOf(scratch.path("h.csv")));
    ASSERT_GT(lines.size(), 1000U);
    for (std::size_t i = 1; i < lines.size(); i += 7) {
        const QStringList row = QString::fromStdString(lines[i]).split(',');
        const double r = std::hypot(row[0].toDouble(), row[1].toDouble());
        ASSERT_NEAR(row[2].toDouble() * micrometre, std::sqrt(100 - r * r) - 10, 0.01 * nanometre);
    }
}

TEST(Prescription, TheCuspIsThatOfTheSteepestSlope) {
    const Plan plan = makePlan(example(
        "files/truth", {"surface.formula=-tan(40*pi/180)*r", "process.feed_per_rev=0.018"}));
    EXPECT_NEAR(figureIn(plan.figures, "cusp_nm"), 81 / std::pow(degrees(40).cos(), 2), 0.01);
    EXPECT_THAT(textOf(plan.warnings), HasSubstr("138 nm high"));
}

TEST(Zemax, BothFacesOfASingletAreConvex) {
    const auto face = [](int number) {
        return prescribed({"kind=zmx", "file=singlet.zmx", fmt::format("number={}", number)});
    };
    EXPECT_NEAR(face(1).height(2, 0), -0.256921232, 1e-9);
    EXPECT_NEAR(face(1).height(0, 3), -0.585356599, 1e-9);
    EXPECT_NEAR(face(2).height(3, 0), -0.164452708, 1e-9);
    EXPECT_EQ(face(2).radius, 3);
    EXPECT_THAT(refusalOf([&] { face(3); }), HasSubstr("for these surfaces: 1, 2"));
    EXPECT_THAT(refusalOf([&] { face(4); }), HasSubstr("no surface 4"));
}

TEST(Zemax, EachTypeMeetsThoseSagsInAnyUnit) {
    const std::string q =
        "XDAT 2 4\nXDAT 3 0.5\nXDAT 4 1e-3\nXDAT 5 -2e-4\nXDAT 6 5e-5\nXDAT 7 1e-5";
    const std::string z = "XDAT 1 11\nXDAT 2 0.5\nXDAT 7 1e-4\nXDAT 10 -5e-5\nXDAT 13 2e-5";
    const double base = 0.326331150;
    for (const auto& [sag, lines] : std::vector<std::pair<double, std::string>>{
             {base, ""},
             {base + 1e-5 * 169, "TYPE EVENASPH\nPARM 2 0,01"},
             {0.320562268, "TYPE ODDASPHE\nPARM 1 1e-3\nPARM 3 -2e-2"},
             {0.230910623, "TYPE TOROIDAL\nPARM 1 3.5\nPARM 3 0.1\nXDAT 1 0\nXDAT 2 100"},
             {base + 0.01 * 0.52 * 0.52, "TYPE XASPHERE\nXDAT 1 2\nXDAT 2 0.5\nXDAT 4 1e-3"},
             {base + 0.01 * 0.52, "TYPE XOSPHERE\nXDAT 1 2\nXDAT 2 0.5\nXDAT 4 1e-3"},
             {0.329099150,
              "TYPE XPOLYNOM\nXDAT 1 9\nXDAT 2 0.5\nXDAT 5 1e-3\nXDAT 6 -4e-4\nXDAT 11 2e-4"},
             {0.327657724, "TYPE SZERNSAG\n" + z},
             {0.326692750, "TYPE FZERNSAG\n" + z},
             {base + 0.01 * 2 / 5, "TYPE FZERNSAG\nPARM 9 0.1\nXDAT 1 2\nXDAT 2 0.5\nXDAT 4 1e-3"},
             {0.328275294, "TYPE QED_TYPE\nXDAT 1 0\n" + q},
             {0.330180244, "TYPE QED_TYPE\nXDAT 1 1\n" + q}}) {
        EXPECT_NEAR(zemaxBack("CURV 0.5\nCONI -0.5\n" + lines, "CM").height(3, 2), sag, 1e-9)
            << lines;
    }
}

TEST(Zemax, AFrontOrAMouldIsTurnedOverAboutY) {
    const auto heightWith = [](const std::vector<std::string>& keys) {
        return zemaxBack("TYPE XPOLYNOM\nXDAT 1 2\nXDAT 2 1\nXDAT 3 0.01\nXDAT 4 0.001", "MM", keys)
            .height(1, 1);
    };
    EXPECT_NEAR(heightWith({}), 0.011, 1e-15);
    EXPECT_NEAR(heightWith({"side=front"}), 0.009, 1e-15);
    EXPECT_NEAR(heightWith({"part=mould"}), 0.009, 1e-15);
    EXPECT_NEAR(heightWith({"side=front", "part=mould"}), 0.011, 1e-15);
}

TEST(Zemax, MirrorsTurnTheLightRound) {
    // A Cassegrain, whose two radii are both negative, and a lens between its mirrors.
    const Scratch scratch;
    const std::string file = scratch.write(
        "a.zmx",
        "SURF 0\nSURF 1\nCURV -0.01\nGLAS MIRROR\nDISZ -9\nSURF 2\nCURV -0.01\nGLAS BK7\nDISZ -2\n"
        "SURF 3\nTYPE COORDBRK\nSURF 4\nCURV -0.01\nDISZ -9\nSURF 5\nCURV -0.02\nGLAS MIRROR\nSURF "
        "6\n");
    for (const auto& [number, shape] :
         {std::pair{1, "concave"}, {2, "convex"}, {4, "concave"}, {5, "convex"}}) {
        EXPECT_EQ(shapeOf({"kind=zmx", "file=" + file, fmt::format("number={}", number)}), shape)
            << number;
    }
}

TEST(Zemax, WhatWouldBeLeftOutIsRefusedByName) {
    for (const auto& [lines, reason] :
         {std::pair{"TYPE BINARY_2", "TYPE BINARY_2 cannot be read"},
          {"TYPE EVENASPH\nPARM 9 1e-9", "PARM 9 is 1e-09"},
          {"TYPE TOROIDAL\nXDAT 1 4\nXDAT 2 5\nXDAT 6 0.1", "XDAT 6"},
          {"TYPE XPOLYNOM\nXDAT 1 1e9", "at most 1890"},
          {"TYPE XASPHERE\nXDAT 1 1\nXDAT 3 1", "normalisation radius"},
          {"CURV 1/8", "a.zmx:7: CURV needs a number"},
          {"SURF 10000", "at most 10000"},
          {"GLAS SF6", "choose front or back"}}) {
        EXPECT_THAT(refusalOf([text = lines] { zemaxBack(text); }), HasSubstr(reason));
    }
}

} // namespace
} // namespace facetcam
