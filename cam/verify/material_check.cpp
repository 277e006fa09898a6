#include "verify/material_check.h"

#include "base/parallel.h"

#include <atomic>
#include <mutex>

namespace facetcam {
namespace {

struct Branch {
    int node;
    std::shared_ptr<const TileDesign> design;
    std::optional<Material> material;
};

class MaterialCheck {
public:
    MaterialCheck(const CutHistory& history, const MaterialLimits& limits, Checkpoints* checkpoints,
                  const Progress& progress)
        : history_(history), limits_(limits), contact_(std::max(limits.tolerance, 4 * roundingSkin)),
          checkpoints_(checkpoints), progress_(progress) {
        for (const int node : history.now()) {
            leftovers_[node];
        }
    }

    MaterialReport run() {

        for (int root = 0; root < history_.rootCount(); ++root) {
            waiting_.push_back({root});
        }
        while (!waiting_.empty()) {
            std::vector<Branch> wave = std::exchange(waiting_, {});
            forEachInParallel(wave.size(), [&](std::size_t i) { follow(std::move(wave[i])); });
        }
        // Threads finish in any order, and the result must not.
        std::sort(hits_.begin(), hits_.end(), [](const auto& a, const auto& b) {
            return std::tie(a.first, a.second.kind) < std::tie(b.first, b.second.kind);
        });
        MaterialReport report;
        for (const auto& hit : hits_) {
            report.findings.push_back(hit.second);
        }
        for (int tile = 0; tile < history_.grid().count(); ++tile) {
            const DeepestPoint& left = leftovers_[history_.now()[tile]];
            const double size = left.depth + history_.slack(tile);
            report.leftover = std::max(report.leftover, size);
            if (size > limits_.tolerance) {
                report.findings.push_back(
                    {.kind = Fault::Leftover, .size = size, .point = left.point + history_.grid().origin(tile)});
            }
        }
        return report;
    }

private:
    void follow(Branch branch) {
        constexpr int checkpointEvery = 12;
        int cutsSinceCheckpoint = 0;
        for (int number = branch.node; number >= 0;) {
            const CutHistory::Node& node = history_.node(number);
            if (++done_ % 64 == 0) {
                progress_.report(static_cast<double>(done_) / history_.nodeCount());
            }
            if (node.parent < 0) {
                branch.design = std::make_shared<const TileDesign>(history_.grid(), node.tile);
                branch.material.emplace(*branch.design);
            } else if (cut(number, *branch.material, *branch.design)) {
                ++cutsSinceCheckpoint;
            }
            const auto last = leftovers_.find(number);
            if (last != leftovers_.end()) {
                last->second = branch.material->leftover(*branch.design);
            }
            if (checkpoints_ != nullptr &&
                (number == branch.node || last != leftovers_.end() || cutsSinceCheckpoint >= checkpointEvery)) {
                const std::scoped_lock lock(mutex_);
                checkpoints_->emplace(number, *branch.material);
                cutsSinceCheckpoint = 0;
            }
            number = node.firstChild;
            for (int other = number < 0 ? -1 : history_.node(number).nextSibling; other >= 0;
                 other = history_.node(other).nextSibling) {
                const std::scoped_lock lock(mutex_);
                waiting_.push_back({other, branch.design, branch.material});
            }
        }
    }

    /// Returns whether the stroke met material.
    bool cut(int number, Material& material, const TileDesign& design) {
        const CutHistory::Node& node = history_.node(number);
        const Stroke& stroke = node.stroke;
        const SweptBody& diamond = stroke.tool->diamond;
        const Region swept = diamond.swept(stroke.from, stroke.to);
        std::vector<Region> flanks;
        DeepestPoint chip;
        DeepestPoint rub;
        const auto raise = [](DeepestPoint& worst, const Polyhedron& solid, const Region& region, double atLeast) {
            if (const DeepestPoint found = intrusion(solid, region, std::max(atLeast, worst.depth));
                found.depth > worst.depth) {
                worst = found;
            }
        };
        bool met = false;
        material.cut(swept, design, [&](const Polyhedron& removed) {
            if (!std::exchange(met, true)) {
                for (const auto& face : diamond.solid().faces()) {
                    if (face.tag != RakeFace && SweptBody::leads(face, stroke.to - stroke.from)) {
                        flanks.push_back(diamond.sweptByFace(face, stroke.from, stroke.to));
                    }
                }
            }
            raise(chip, removed, swept, stroke.rapid ? contact_ : limits_.thickestChip);
            for (const Region& flank : flanks) {
                raise(rub, removed, flank, contact_);
            }
        });
        const auto report = [&](Fault kind, const DeepestPoint& found) {
            const std::scoped_lock lock(mutex_);
            hits_.emplace_back(number, Finding{.kind = kind,
                                               .size = found.depth,
                                               .move = node.move,
                                               .line = node.line,
                                               .point = found.point + history_.grid().origin(node.tile),
                                               .count = node.visits});
        };
        if (stroke.rapid && chip.depth > 0) {
            report(Fault::RapidCut, chip);
        }
        if (chip.depth > limits_.thickestChip) {
            report(Fault::Overload, chip);
        }
        if (rub.depth > 0) {
            report(Fault::Rubbing, rub);
        }
        return met;
    }

    const CutHistory& history_;
    MaterialLimits limits_;
    /// Less than this counts as sliding along a surface.
    double contact_;
    Checkpoints* checkpoints_;
    const Progress& progress_;
    std::unordered_map<int, DeepestPoint> leftovers_;
    std::mutex mutex_;
    std::vector<Branch> waiting_;
    std::vector<std::pair<int, Finding>> hits_;
    std::atomic<int> done_ = 0;
};

} // namespace

MaterialReport checkMaterial(const CutHistory& history, const MaterialLimits& limits, Checkpoints* checkpoints,
                             const Progress& progress) {
    return MaterialCheck(history, limits, checkpoints, progress).run();
}

} // namespace facetcam
