// An array's cut by points alone: a point is gone once a straight line from it, against a stroke,
// meets the diamond. It takes the job's planes and kinematics from the product, and none of its
// sweeps, clipping or tiles.
#include "cam/process/plan.h"
#include "cam/processes/array/plan/setup.h"
#include "cam/processes/array/strategies/strategy.h"
#include "tests/mutation/judge.h"

#include <random>

namespace facetcam {
namespace {

/// The diamond's faces in the work frame about its tip, moving from one point by a step.
struct Sweep {
    Region faces;
    Mat3 turn;
    Vec3 from;
    Vec3 way;
    double feed;

    /// The shares of the step between which the diamond, grown by `growth`, holds the point.
    Vec2 holds(const Vec3& point, double growth) const {
        Vec2 range(-infinity, infinity);
        for (const Plane& face : faces) {
            const double outside = face.distance(point - from) - growth;
            const double closing = face.normal.dot(way);
            if (std::abs(closing) > 1e-14) {
                range = closing > 0 ? Vec2(std::max(range[0], outside / closing), range[1])
                                    : Vec2(range[0], std::min(range[1], outside / closing));
            } else if (outside > 0) {
                return {infinity, -infinity};
            }
        }
        return range;
    }

    bool takes(const Vec3& point, double growth) const {
        const Vec2 range = holds(point, growth);
        return std::max(range[0], 0.0) <= std::min(range[1], 1.0);
    }

    /// Whether the face with that normal is the one through which the point comes into the diamond.
    bool admits(const Vec3& point, const Vec3& normal) const {
        return std::ranges::any_of(faces, [&](const Plane& face) {
            const double crossing = face.distance(point - from) / face.normal.dot(way);
            return face.normal.dot(normal) > 1 - 1e-9 && crossing >= holds(point, 0)[0] - 1e-9;
        });
    }
};

class SampledArrayCut : public SampledCut {
public:
    SampledArrayCut(const Job& job, const std::vector<JudgedMove>& planned)
        : setup_(makeSetup(job)), diamond_(setup_->cutters[0].diamond),
          stock_(setup_->design.stock.bounds()),
          thickestChip_(1.5 * setup_->strategy->thickestChip(job.values)) {
        for (const Cavity& cavity : setup_->design.cavities) {
            cavities_.push_back(setup_->design.regionOf(cavity));
        }
        for (const auto& face : diamond_.faces()) {
            for (const Vec3& point : pointsOn(diamond_.polygon(face))) {
                toolPoints_.push_back({point, face.plane.normal, face.tag == RakeFace});
            }
        }
        scatterProbes(sweepsOf(planned));
    }

    void simulate(const std::vector<JudgedMove>& moves, Harm& harm) const override {
        std::vector<Sweep> done;
        for (const JudgedMove& move : moves) {
            for (const Sweep& sweep : move.feed == infinity
                                          ? sweepsOf(independentPath(move, setup_->machine))
                                          : std::vector<Sweep>()) {
                touch(sweep, done, harm);
            }
            for (const Sweep& sweep : sweepsOf({move})) {
                touch(sweep, done, harm);
                done.push_back(sweep);
            }
            const Vec3 tip = setup_->toolToWork(move.to, 0).shift;
            if (tip.z() < 0 && stock_.contains(tip)) {
                harm.note(&move == &moves.back() ? -tip.z() / judgedTolerance : 0,
                          "it ends in the stock");
                harm.note(move.blend / judgedTolerance, "a rounded corner");
            }
            if (harm.isSure()) {
                return;
            }
        }
        for (const Probe& probe : probes_) {
            judgeProbe(probe, done, harm);
        }
    }

private:
    struct ToolPoint {
        Vec3 point;
        Vec3 normal;
        bool onRake;
    };

    struct Probe {
        Vec3 point;
        /// The fastest that the job's own program takes it, or anything within the tolerance of it.
        double feed;
    };

    /// On a face's edges and just inside them, crowded toward its corners.
    static std::vector<Vec3> pointsOn(const Polygon& face) {
        std::vector<Vec3> points;
        for (std::size_t i = 0; i < face.size(); ++i) {
            for (const double along :
                 {0.0, 0.004, 0.015, 0.04, 0.1, 0.2, 0.5, 0.8, 0.9, 0.96, 0.985, 0.996}) {
                const Vec3 onEdge = face[i] + along * (face[(i + 1) % face.size()] - face[i]);
                for (const double inward : {0.0, 0.005, 0.02}) {
                    points.emplace_back(onEdge + inward * (meanOf(face) - onEdge).normalized());
                }
            }
        }
        return points;
    }

    /// Positive inside a cavity.
    double depthInCavity(const Vec3& point) const {
        double depth = -infinity;
        for (const Region& cavity : cavities_) {
            depth = std::max(depth, -distanceOutside(cavity, point));
        }
        return depth;
    }

    double depthInStock(const Vec3& point) const {
        return std::min((point - stock_.min()).minCoeff(), (stock_.max() - point).minCoeff());
    }

    std::vector<Sweep> sweepsOf(const std::vector<JudgedMove>& moves) const {
        std::vector<Sweep> sweeps;
        for (const JudgedMove& move : moves) {
            const int steps = move.from.tail<2>() == move.to.tail<2>() ? 1 : 60;
            for (int i = 0; i < steps; ++i) {
                const auto at = [&](double k) {
                    return setup_->toolToWork(move.from + (move.to - move.from) * k / steps, 0);
                };
                // A turning tool is taken as it stands at each step, so that no error of the chord
                // counts as a cut. Under a hundredth of a degree that error is lost in the
                // tolerance, and the gaps would not be.
                const bool slides = (move.to - move.from).tail<2>().norm() < 0.01 * steps;
                const Vec3 way = slides ? Vec3(at(i + 1).shift - at(i).shift) : Vec3::Zero();
                const Placement tool = at(slides ? i : i + 1);
                sweeps.push_back(
                    {diamond_.placed({tool.turn}).region(), tool.turn, tool.shift, way, move.feed});
            }
        }
        return sweeps;
    }

    /// Points just off each facet, and all through the cavities.
    void scatterProbes(const std::vector<Sweep>& planned) {
        std::mt19937 random(1);
        std::vector<Vec3> points;
        for (const Region& cavity : cavities_) {
            for (const double off :
                 {0.8 * judgedTolerance, 1.6 * judgedTolerance, 4 * judgedTolerance}) {
                Polyhedron inner(grownBox(stock_, -off));
                inner.clip(cavity, -off);
                for (const auto& face : inner.faces()) {
                    std::ranges::copy(pointsOn(inner.polygon(face)), std::back_inserter(points));
                }
                for (int i = 0; i < 1500 / std::ssize(cavities_) && !inner.empty(); ++i) {
                    const Vec3 shares(random() % 1000 / 999.0, random() % 1000 / 999.0,
                                      random() % 1000 / 999.0);
                    points.emplace_back(inner.bounds().min() +
                                        inner.bounds().sizes().cwiseProduct(shares));
                }
            }
        }
        for (const Vec3& point : points) {
            Probe probe{point, 0};
            for (const Sweep& sweep : planned) {
                probe.feed = std::max(probe.feed,
                                      sweep.takes(point, 0.2 * judgedTolerance) ? sweep.feed : 0);
                if (sweep.takes(point, -0.2 * judgedTolerance)) {
                    break;
                }
            }
            if (depthInCavity(point) > 0.75 * judgedTolerance) {
                probes_.push_back(probe);
            }
        }
    }

    /// What the diamond's surface meets along one sweep.
    void touch(const Sweep& sweep, const std::vector<Sweep>& done, Harm& harm) const {
        const bool isLow =
            std::min(sweep.from.z(), (sweep.from + sweep.way).z()) < stock_.min().z();
        harm.note(isLow ? 1 : 0, "near the fixture");
        if (std::min(sweep.from.z(), (sweep.from + sweep.way).z()) > 2) {
            return;
        }
        const int steps = std::clamp(static_cast<int>(sweep.way.norm() / 0.04), 3, 60);
        for (const ToolPoint& own : toolPoints_) {
            const Vec3 normal = sweep.turn * own.normal;
            const double pushes = normal.dot(sweep.way);
            const bool mayNotCut = pushes > 0 && (!own.onRake || sweep.feed == infinity);
            for (int i = 1; i <= steps; ++i) {
                const Vec3 point = sweep.from + sweep.way * i / steps + sweep.turn * own.point;
                const double inStock = depthInStock(point);
                if (inStock <= 0) {
                    continue;
                }
                harm.note(std::min(inStock, -depthInCavity(point)) / judgedTolerance, "a gouge");
                for (const double share : {0.75, 2.0}) {
                    const double depth = share * judgedTolerance;
                    const Vec3 behind = point - depth * normal;
                    const auto wasTaken = [&](const Sweep& earlier) {
                        return earlier.takes(behind, share > 1 ? depth : 0.2 * depth);
                    };
                    // A sure rub lies well inside both the face and the material.
                    const bool counts =
                        mayNotCut && share > harm.share && pushes * i / steps > depth &&
                        inStock > 2 * depth &&
                        sweep.takes(behind, share > 1 ? -0.9 * depth : -0.3 * depth);
                    // Just behind a flank that grazes, the rake face has cut first.
                    const bool wasCutFirst = counts && share > 1 && sweep.feed < infinity &&
                                             !sweep.admits(behind, normal);
                    if (counts && !wasCutFirst &&
                        std::none_of(done.rbegin(), done.rend(), wasTaken)) {
                        harm.note(share, "a flank or a rapid meets material");
                    }
                }
            }
        }
    }

    /// Whether the sweep, however far it went on, would hold all round the point to that distance.
    static bool surrounds(const Sweep& sweep, const Vec3& point, double distance) {
        const Vec3 way = sweep.way.normalized();
        for (int turn = 0; turn < 360; turn += 30) {
            const Vec2 range = sweep.holds(
                point + rotation(way, degrees(turn)) * way.unitOrthogonal() * distance, 0);
            if (range[0] > range[1]) {
                return false;
            }
        }
        return true;
    }

    void judgeProbe(const Probe& probe, const std::vector<Sweep>& done, Harm& harm) const {
        const auto taker = std::ranges::find_if(
            done, [&](const Sweep& sweep) { return sweep.takes(probe.point, 0); });
        if (taker == done.end()) {
            harm.note(std::min(depthInCavity(probe.point), depthInStock(probe.point)) /
                          judgedTolerance,
                      "a leftover");
            return;
        }
        if (taker->feed > 1.02 * probe.feed) {
            // Only a chip thicker than the tolerance is sure, and the point must lie well inside
            // it.
            const auto grazes = [&](const Sweep& earlier) {
                return earlier.takes(probe.point, 1.5 * judgedTolerance);
            };
            const bool sure = taker->feed > 1.05 * probe.feed &&
                              taker->takes(probe.point, -1.5 * judgedTolerance) &&
                              std::none_of(done.begin(), taker, grazes);
            harm.note(sure ? 2 : 1, "too fast a feed");
        }
        for (const double share : {0.85, 1.6}) {
            if (share > harm.share && !taker->way.isZero(0) &&
                surrounds(*taker, probe.point, share * thickestChip_)) {
                harm.note(taker->takes(probe.point, -share * thickestChip_) ? share : 1,
                          "too thick a chip");
            }
        }
    }

    std::shared_ptr<const Setup> setup_;
    const Polyhedron& diamond_;
    Box stock_;
    double thickestChip_;
    std::vector<Region> cavities_;
    std::vector<ToolPoint> toolPoints_;
    std::vector<Probe> probes_;
};

} // namespace

std::unique_ptr<SampledCut> sampledArrayCut(const Job& job,
                                            const std::vector<JudgedMove>& planned) {
    return std::make_unique<SampledArrayCut>(job, planned);
}

} // namespace facetcam
