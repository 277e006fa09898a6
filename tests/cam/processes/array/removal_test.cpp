#include "cam/processes/array/playback/cut_stock.h"
#include "core/solid/stl.h"
#include "tests/support/checks.h"

#include <fmt/format.h>

#include <cstring>

namespace facetcam {
namespace {

/// A height map of a chisel held at A 45, written from the tool's definition and sharing no code
/// with the verifier.
class SampledChisel {
public:
    explicit SampledChisel(const std::vector<Vec3>& path) {
        constexpr int steps = 150;
        for (std::size_t i = 1; i < path.size(); ++i) {
            for (int k = 0; k <= steps; ++k) {
                stops_.emplace_back(path[i - 1] + (path[i] - path[i - 1]) * k / steps);
            }
        }
    }

    /// In the work frame the flank leans 40° toward +Y and the rake face 10° toward -Y.
    double lowest(double x, double y) const {
        double low = 0;
        for (const Vec3& tip : stops_) {
            const double across = y - tip.y();
            const double z = across > 0 ? across / flank_ : -across / rake_;
            // Rising at this y takes the point further behind the rake face, where the tool is
            // narrower.
            const double behindRake = across * degrees(10).cos() + z * degrees(10).sin();
            if (std::abs(x - tip.x()) <= 0.225 - behindRake * side_) {
                low = std::min(low, tip.z() + z);
            }
        }
        return low;
    }

private:
    std::vector<Vec3> stops_;
    double flank_ = degrees(40).tan();
    double rake_ = degrees(10).tan();
    double side_ = degrees(2).tan();
};

double depthInPart(const Vec3& p) {
    return std::min(-p.z(), std::max((std::abs(p.y()) - 0.225 - p.z()) / std::numbers::sqrt2,
                                     std::abs(p.x()) - 0.225));
}

double lowestFloor(const std::vector<Patch>& patches, double x, double y) {
    double low = infinity;
    for (const Patch& patch : patches) {
        const Polygon& p = patch.polygon;
        bool under = patch.plane.normal.z() > 1e-6;
        for (std::size_t i = 0; under && i < p.size(); ++i) {
            under = (p[(i + 1) % p.size()] - p[i]).cross(Vec3(x, y, 0) - p[i]).z() >= 0;
        }
        if (under) {
            low = std::min(low, -patch.plane.distance({x, y, 0}) / patch.plane.normal.z());
        }
    }
    return low;
}

RC_GTEST_PROP(Removal, AgreesWithASampledHeightMapOnRandomPrograms, ()) {
    const Job job = example("rtp-brick", {"layout.size=[0.45,0.45]", "setup.origin=[0,0,0]"});
    std::vector<Vec3> path{{0, 0, 0.05}};
    for (int i = 0; i < 3; ++i) {
        path.emplace_back(drawn(-0.03, 0.03), drawn(-0.15, 0.15), drawn(-0.26, -0.05));
    }
    std::string text = "G61.1 G0 Z9\nA45 C0\nG1 F10\n";
    for (const Vec3& point : path) {
        text += fmt::format("X{:.9f} Y{:.9f} Z{:.9f}\n", point.x(),
                            (point.y() - point.z()) / std::numbers::sqrt2,
                            (point.y() + point.z()) / std::numbers::sqrt2);
    }
    const Verification exact = verifyText(job, text + "M2", true);
    CutStock stock(exact);
    stock.seekEnd();
    const std::vector<Patch> surface = stock.surface();

    const SampledChisel chisel(path);
    constexpr double grid = 0.004;
    double gouge = 0;
    int differing = 0;
    for (int i = -65; i <= 65; ++i) {
        for (int j = -65; j <= 65; ++j) {
            const Vec3 point(i * grid + 1e-5, j * grid + 1e-5,
                             chisel.lowest(i * grid + 1e-5, j * grid + 1e-5));
            gouge = std::max(gouge, depthInPart(point));
            if (i % 10 != 0 || j % 10 != 0) {
                continue;
            }
            const double floor = lowestFloor(surface, point.x(), point.y());
            RC_ASSERT(floor <= point.z() + 3 * nanometre);
            differing += floor < point.z() - 0.008 ? 1 : 0;
        }
    }
    // Sampling can only miss depth, by about its step times the rake face's steepness.
    RC_ASSERT(exact.gouge >= gouge * 0.998 - nanometre);
    RC_ASSERT(exact.gouge <= gouge + 2.5 * grid);
    RC_ASSERT(differing <= 2);
}

TEST(Removal, MaterialGoesAsTheToolPassesAndScrubbingRestoresIt) {
    const Verification run = verifyPosted(
        example("rtp-brick", {"stock.size=[6,6,2]", "layout.size=[5,5]", "process.links=fast"}), {},
        true);
    const Timeline& timeline = *run.timeline;
    CutStock stock(run);
    const auto volumeAt = [&](const Timeline::Moment& moment) {
        stock.seek(moment);
        return enclosedVolume(stock.surface());
    };
    EXPECT_NEAR(volumeAt({}), 72, 1e-9);
    std::vector<double> volumes;
    for (int i = 1; i <= 8; ++i) {
        volumes.push_back(volumeAt(timeline.momentAt(timeline.duration() * i / 8)));
    }
    EXPECT_TRUE(std::is_sorted(volumes.rbegin(), volumes.rend()));
    EXPECT_NEAR(volumes.back(), 72 - 116 * 0.45 * 0.45 * 0.225 / 2, 1e-4);
    EXPECT_NEAR(volumeAt(timeline.momentAt(timeline.duration() * 3 / 8)), volumes[2], 1e-12);
    // The last stroke shaves 10 µm from a facet, so a third of the way more takes that much of its
    // length.
    const std::int64_t plunge = timeline.size() - 3;
    const double stroke = (timeline[plunge].to - timeline[plunge - 1].to).norm();
    EXPECT_NEAR(volumeAt({plunge, 0.3}) - volumeAt({plunge, 0.6}), 0.3 * stroke * 0.01 * 0.45,
                2e-6);
}

TEST(Removal, TheCutStocksStlIsClosed) {
    const Scratch scratch;
    CutStock stock(verifyPosted(small("rtp-brick"), {}, true));
    stock.seekEnd();
    writeStl(stock.surface(), scratch.path("a.stl"));
    const std::string bytes = contentsOf(scratch.path("a.stl"));
    double volume = 0;
    std::map<std::array<float, 6>, int> edges;
    for (std::size_t at = 84; at < bytes.size(); at += 50) {
        Eigen::Matrix3f corners;
        std::memcpy(corners.data(), &bytes[at + 12], 36);
        volume += corners.cast<double>().determinant() / 6;
        for (int i = 0; i < 3; ++i) {
            const Eigen::Vector3f a = corners.col(i);
            const Eigen::Vector3f b = corners.col((i + 1) % 3);
            ++edges[{a[0], a[1], a[2], b[0], b[1], b[2]}];
            --edges[{b[0], b[1], b[2], a[0], a[1], a[2]}];
        }
    }
    EXPECT_NEAR(volume, 18 - 18 * 0.45 * 0.45 * 0.225 / 2, 1e-4);
    EXPECT_EQ(std::count_if(edges.begin(), edges.end(),
                            [](const auto& edge) { return edge.second != 0; }),
              0);
}

} // namespace
} // namespace facetcam
