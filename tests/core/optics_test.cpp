#include "cam/job/analysis/optical_studies.h"
#include "core/optics/photometry.h"
#include "tests/support/checks.h"
#include "tests/support/programs.h"

#include <fmt/format.h>
#include <tbb/global_control.h>

namespace facetcam {
namespace {

constexpr double twoTenthsOfAPoint = 0.002;

OpticalPart finite(const Job& job) {
    return OpticalPart::of(job.values, false);
}

OpticalPart endless(const std::string& name, const Overrides& overrides = {}) {
    return OpticalPart::of(example(name, overrides).values, true);
}

double efficiency(const OpticalPart& part, double incidence = 0, double azimuth = 0) {
    return trace(part, {degrees(incidence), degrees(azimuth), {}, 400000}).shares.returned;
}

TEST(Optics, MeetsHamiltonsTable) {
    for (const auto& [base, expected] :
         {std::pair{10.0, 0.9999}, {5, 0.7688}, {2, 0.8890}, {1, 0.9537}, {0.5, 0.9768}}) {
        const Job job = example("rtp-brick",
                                {"stock.size=[10,10,6]", "layout.size=[10,10]",
                                 fmt::format("structure.base={}", base),
                                 fmt::format("structure.width={}", base),
                                 base == 2 ? "layout.first_row=shifted" : "layout.first_row=full"});
        EXPECT_NEAR(efficiency(finite(job)), expected, twoTenthsOfAPoint) << base;
    }
}

TEST(Optics, EndlessMirrorArrays) {
    EXPECT_NEAR(efficiency(endless("hex-dsc", {"optics.mode=mirror"})), 1, twoTenthsOfAPoint);
    EXPECT_NEAR(efficiency(endless("triangular-grooves", {"optics.mode=mirror"})), 2.0 / 3,
                twoTenthsOfAPoint);
    EXPECT_NEAR(efficiency(endless("rtp-incline", {"optics.mode=mirror"})), 0.8237,
                twoTenthsOfAPoint);
    EXPECT_NEAR(efficiency(endless("hex-dsc", {"optics.mode=mirror", "layout.rotation=20",
                                               "layout.size=[5,5]"}),
                           15, 70 - 20),
                efficiency(endless("hex-dsc", {"optics.mode=mirror"}), 15, 70),
                2 * twoTenthsOfAPoint);
}

TEST(Optics, APrismDoesNotReverseLightAlongItsRidge) {
    const OpticalPart part = endless("rtp-brick", {"layout.overlap=0"});
    EXPECT_GT(efficiency(part, 3, 0), 0.8);
    EXPECT_LT(efficiency(part, 3, 90), 0.001);
}

TEST(Optics, TheStockItselfWorksFromItsBack) {
    // Ridges between touching prisms are prisms too, and a grooved master is its own replica.
    EXPECT_NEAR(efficiency(endless("rtp-brick", {"optics.mode=direct"})), 1, twoTenthsOfAPoint);
    EXPECT_EQ(efficiency(endless("triangular-grooves", {"optics.mode=direct"})),
              efficiency(endless("triangular-grooves")));
}

/// The least incidence at which light gets through the first facet that it meets.
double firstLeak(const OpticalPart& part, double azimuth) {
    double low = 0;
    double high = 40;
    while (high - low > 0.005) {
        bool leaks = false;
        const RayListener watch{.travels = [&](const RaySegment& segment) {
            leaks = leaks || (!segment.above && segment.bounces == 2);
        }};
        for (int i = 0; i < 60; ++i) {
            traceRay(part, pointIn(part.lit, std::fmod(0.7549 * i, 1), std::fmod(0.5698 * i, 1)),
                     -Illumination{degrees((low + high) / 2), degrees(azimuth)}.toSource(), watch);
        }
        (leaks ? high : low) = (low + high) / 2;
    }
    return low;
}

TEST(Optics, TotalReflectionFirstFailsWhereItShould) {
    EXPECT_NEAR(firstLeak(endless("rtp-brick"), 0), 4.35, 0.0435);
    const OpticalPart cubes = endless("hex-dsc");
    double worst = 90;
    for (int azimuth = 0; azimuth < 360; azimuth += 10) {
        worst = std::min(worst, firstLeak(cubes, azimuth));
    }
    EXPECT_NEAR(worst, 19.07, 0.19);
}

/// The offsets from the way back of the beams that one cube returns, in arcminutes.
std::vector<Vec2> beamsOf(const OpticalPart& part) {
    std::vector<Vec2> beams;
    int bounces = 0;
    const RayListener watch{
        .leaves =
            [&](const Vec3& way, double power) {
                const Vec2 offset = way.head<2>() * 60 * Angle::fromRadians(1).degrees();
                if (power > 0.5 && bounces == 4 && offset.norm() < 100 &&
                    std::none_of(beams.begin(), beams.end(), [&](const Vec2& known) {
                        return (known - offset).norm() < 0.5;
                    })) {
                    beams.push_back(offset);
                }
            },
        .travels = [&](const RaySegment& segment) { bounces = segment.bounces; }};
    for (int i = 0; i < 300; ++i) {
        traceRay(part, pointIn(part.lit, std::fmod(0.7549 * i, 1), std::fmod(0.5698 * i, 1)),
                 -Vec3::UnitZ(), watch);
    }
    return beams;
}

TEST(Optics, DihedralErrorsSplitTheBeam) {
    const double six = 4.0 / 3 * std::sqrt(6) * 1.492 * 3;
    for (const char* name : {"hex-dsc", "triangular-grooves"}) {
        for (const auto& [errors, count, offset] :
             {std::tuple{"[0.05,0.05,0.05]", 6U, six}, {"[0,0.05,0]", 2U, six / 2}}) {
            const auto beams =
                beamsOf(endless(name, {std::string("structure.dihedral_error=") + errors}));
            EXPECT_EQ(beams.size(), count) << name;
            for (const Vec2& beam : beams) {
                EXPECT_NEAR(beam.norm(), offset, 0.01 * offset);
            }
        }
    }
}

TEST(Optics, OneHollowCubeHasTheKnownActiveArea) {
    // A lone octant is a triangular cube corner. The light is narrowed to just round it.
    OpticalPart part = finite(example("hex-dsc", {"optics.mode=mirror", "layout.size=[0.31,0.3]"}));
    part.lit = {{-0.35, -0.35, 0}, {0.25, -0.35, 0}, {0.25, 0.35, 0}, {-0.35, 0.35, 0}};
    const double edge = 0.3 / std::numbers::sqrt2 * std::sqrt(3);
    const Region facets = designOf(example("hex-dsc")).shapes[0].region;
    for (const auto& [incidence, azimuth] :
         {std::pair{5, 10}, {15, 200}, {28, 90}, {30, 270}, {25, 0}}) {
        const Vec3 source = Illumination{degrees(incidence), degrees(azimuth)}.toSource();
        std::array cosines{-facets[0].normal.dot(source), -facets[1].normal.dot(source),
                           -facets[2].normal.dot(source)};
        std::sort(cosines.begin(), cosines.end());
        const auto [p, q, r] = cosines;
        const double sum = p + q + r;
        const double active = edge * edge * (p + q >= r ? sum - 2 / sum : 4 * p * q / sum);
        EXPECT_NEAR(efficiency(part, incidence, azimuth), active / (0.6 * 0.7 * source.z()),
                    twoTenthsOfAPoint)
            << incidence;
    }
}

RC_GTEST_PROP(Optics, PowerIsConservedOnRandomDesigns, ()) {
    const std::string name =
        *rc::gen::element<const char*>("rtp-brick", "hex-dsc", "triangular-grooves");
    Overrides design{std::string("optics.mode=") +
                         *rc::gen::element<const char*>("replica", "direct", "mirror"),
                     fmt::format("layout.rotation={}", drawn(0, 10)), "optics.rays=500",
                     fmt::format("optics.index={}", drawn(1.3, 1.9))};
    const bool curved = name != "triangular-grooves" && *rc::gen::arbitrary<bool>();
    if (curved) {
        design.insert(design.end(),
                      {"base.kind=sphere", fmt::format("base.radius={}", drawn(-40, -10)),
                       "layout.outline=circle"});
    }
    const OpticalPart part =
        OpticalPart::of(small(name, design).values, !curved && *rc::gen::arbitrary<bool>());
    const PowerShares shares = trace(part, {degrees(drawn(0, 70)), degrees(drawn(0, 360))}).shares;
    RC_ASSERT(std::abs(shares.returned + shares.transmitted + shares.scattered + shares.cutOff -
                       1) < 1e-12);
    RC_ASSERT(shares.cutOff < 0.02);
    RC_ASSERT(part.index != 0 || shares.transmitted < 0.1);
}

TEST(Optics, ResultsFollowTheSeedNotTheThreadsAndKnowTheirError) {
    const auto traced = [](int seed, std::size_t threads) {
        const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, threads);
        return trace(
            finite(small("hex-dsc", {fmt::format("optics.seed={}", seed), "optics.rays=5000"})),
            {degrees(10)});
    };
    EXPECT_EQ(traced(1, 1).shares.returned, traced(1, 4).shares.returned);
    double squares = 0;
    for (int seed = 0; seed < 20; seed += 2) {
        squares +=
            std::pow(traced(seed, 2).shares.returned - traced(seed + 1, 2).shares.returned, 2) / 20;
    }
    EXPECT_NEAR(std::sqrt(squares) / traced(1, 2).efficiencyError, 1.1, 0.6);
}

TEST(Photometry, APerfectCubeMissesTheDetectorAndOpenedAnglesReachIt) {
    const auto first = [](const Overrides& overrides) {
        const Job job = example("hex-dsc", overrides);
        const auto points = measureIntensity(job.values, OpticalPart::of(job.values, true));
        EXPECT_EQ(points.size(), 14U);
        EXPECT_EQ(points[0].least, 300);
        return points[0].traced.value;
    };
    EXPECT_EQ(first({"optics.rays=3000"}), 0);
    // One of six beams, from 120 mm², fills a cone of 10′.
    const double beam =
        1000 * 120e-6 / 6 / (std::numbers::pi * std::pow(degrees(5.0 / 60).radians(), 2));
    const std::string opened =
        fmt::format("structure.dihedral_error=[{0},{0},{0}]", 20 / (4.0 / 3 * std::sqrt(6)) / 60);
    EXPECT_NEAR(first({"optics.mode=mirror", opened}), beam, 0.03 * beam);
}

TEST(Optics, AMisalignedFixtureLosesLightAsCut) {
    const auto asCut = [](const Overrides& overrides) {
        Overrides all{"optics.mode=mirror", "optics.acceptance=0.1"};
        all.insert(all.end(), overrides.begin(), overrides.end());
        return efficiency(opticalPartOf(small("hex-dsc", all), Traced::AsCut, {}), 5);
    };
    EXPECT_NEAR(
        asCut({}),
        efficiency(finite(small("hex-dsc", {"optics.mode=mirror", "optics.acceptance=0.1"})), 5),
        twoTenthsOfAPoint);
    EXPECT_LT(asCut({"setup.fixture_angle=55"}), 0.6 * asCut({}));
}

TEST(Optics, TheCommandSweepsAndWritesEveryPlot) {
    const Scratch scratch;
    std::vector<std::string> arguments{"optics",
                                       examplePath("hex-dsc"),
                                       "--json",
                                       "--periodic",
                                       "--incidence",
                                       "0:10:5",
                                       "--azimuth",
                                       "0,90",
                                       "--photometry",
                                       "--set",
                                       "optics.rays=2000",
                                       "--sweep",
                                       "structure.dihedral_error=0:8arcmin:4arcmin"};
    for (const char* kind : {"curves", "polar", "aperture", "far-field", "photometry", "sweep"}) {
        for (const char* suffix : {".png", ".csv"}) {
            arguments.insert(
                arguments.end(),
                {"--plot", fmt::format("{}={}", kind, scratch.path(kind + std::string(suffix)))});
        }
    }
    const Ran ran = runFacetcam(arguments);
    ASSERT_EQ(ran.status, 0) << ran.errors;
    const auto json = ran.json();
    EXPECT_EQ(json["results"].size(), 6U);
    EXPECT_EQ(json["results"][4]["incidence_deg"], 5);
    EXPECT_EQ(json["results"][4]["azimuth_deg"], 90);
    // At 8′ the beams lie 39′ out, past the acceptance, and the cut needs another tool.
    EXPECT_LT(json["sweep"][2]["efficiency"], 0.1);
    EXPECT_GT(json["sweep"][1]["efficiency"], 0.9);
    EXPECT_NEAR(json["sweep"][2]["time_s"], json["sweep"][0]["time_s"], 600);
    EXPECT_EQ(scratch.files().size(), 12U);
    EXPECT_EQ(linesOf(contentsOf(scratch.path("curves.csv"))).size(), 7U);
    EXPECT_EQ(runFacetcam({"optics", examplePath("hex-dsc"), "--incidence", "95"}).status, 2);
}

} // namespace
} // namespace facetcam
