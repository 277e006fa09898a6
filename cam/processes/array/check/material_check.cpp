#include "cam/processes/array/check/material_check.h"

#include "core/base/parallel.h"

#include <atomic>
#include <mutex>

namespace facetcam {
namespace {

struct Branch {
    int node;
    std::shared_ptr<const TileDesign> design;
    std::optional<Material> material;
    std::shared_ptr<const CuttingStages::Zones> zones;
    /// How far the latest strokes have pushed on with too much material in front of the tool.
    double pushed = 0;
    Vec3 pushedTo = Vec3::Zero();
};

class MaterialCheck {
public:
    MaterialCheck(const CutHistory& history, const MaterialLimits& limits, Checkpoints* checkpoints,
                  const Progress& progress)
        : history_(history), limits_(limits),
          contact_(std::max(limits.tolerance, 4 * roundingSkin)), checkpoints_(checkpoints),
          progress_(progress) {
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
                report.findings.push_back({.kind = Fault::Leftover,
                                           .size = size,
                                           .point = left.point + history_.grid().origin(tile)});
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
                branch.zones = std::make_shared<const CuttingStages::Zones>(
                    limits_.stages.zonesOf(history_.grid(), node.tile));
            } else if (cut(number, branch)) {
                ++cutsSinceCheckpoint;
            }
            const auto last = leftovers_.find(number);
            if (last != leftovers_.end()) {
                last->second = branch.material->leftover(*branch.design);
            }
            if (checkpoints_ != nullptr && (number == branch.node || last != leftovers_.end() ||
                                            cutsSinceCheckpoint >= checkpointEvery)) {
                const std::scoped_lock lock(mutex_);
                checkpoints_->emplace(number, *branch.material);
                cutsSinceCheckpoint = 0;
            }
            number = node.firstChild;
            for (int other = number < 0 ? -1 : history_.node(number).nextSibling; other >= 0;
                 other = history_.node(other).nextSibling) {
                const std::scoped_lock lock(mutex_);
                waiting_.push_back({other, branch.design, branch.material, branch.zones,
                                    branch.pushed, branch.pushedTo});
            }
        }
    }

    /// What one stroke meets.
    struct Meeting {
        /// The regions that its flanks sweep, and its own with no ends.
        std::vector<Region> flanks;
        Region endless;
        DeepestPoint chip;
        DeepestPoint rub;
        /// The chip as it would be if the stroke went on, and how far the stroke has gone into that
        /// material.
        DeepestPoint ahead;
        double advance = 0;
        const StageZone* exceeded = nullptr;
        Vec3 exceededAt = Vec3::Zero();
    };

    static void raise(DeepestPoint& worst, const DeepestPoint& found) {
        worst = found.depth > worst.depth ? found : worst;
    }

    void meet(const Polyhedron& removed, const Stroke& stroke, const Region& swept,
              const Branch& branch, Meeting& meeting) const {
        const bool rapid = stroke.pace == Stroke::rapidPace;
        const DeepestPoint ahead = deepestPoint(removed, meeting.endless, limits_.thickestChip);
        if (ahead.depth > 0) {
            raise(meeting.ahead, ahead);
            meeting.advance = std::max(meeting.advance, removed.thickness());
        }
        if (rapid || ahead.depth > 0) {
            raise(meeting.chip,
                  intrusion(removed, swept,
                            std::max(rapid ? contact_ : limits_.thickestChip, meeting.chip.depth)));
        }
        for (const Region& flank : meeting.flanks) {
            raise(meeting.rub, intrusion(removed, flank, std::max(contact_, meeting.rub.depth)));
        }
        if (!rapid && stroke.pace > 0) {
            const StageZone* stage =
                limits_.stages.exceeded(removed, stroke.feed, *branch.zones, contact_);
            if (stage != nullptr &&
                (meeting.exceeded == nullptr || stage->feed < meeting.exceeded->feed)) {
                meeting.exceeded = stage;
                meeting.exceededAt = meanOf(removed.vertices());
            }
        }
    }

    /// Returns whether the stroke met material.
    bool cut(int number, Branch& branch) {
        const Stroke& stroke = history_.node(number).stroke;
        const SweptBody& diamond = stroke.tool->diamond;
        const Region swept = diamond.swept(stroke.from, stroke.to);
        Meeting meeting;
        bool met = false;
        branch.material->cut(swept, *branch.design, [&](const Polyhedron& removed) {
            if (!std::exchange(met, true)) {
                meeting.endless = SweptBody::withoutEnds(swept, stroke.to - stroke.from);
                for (const auto& face : diamond.solid().faces()) {
                    if (face.tag != RakeFace && SweptBody::leads(face, stroke.to - stroke.from)) {
                        meeting.flanks.push_back(diamond.sweptByFace(face, stroke.from, stroke.to));
                    }
                }
            }
            meet(removed, stroke, swept, branch, meeting);
        });
        if (!met) {
            return false;
        }

        // A thick chip taken in many short moves counts once they add up to it; a film that is
        // scraped off does not.
        const bool goesOn = (std::exchange(branch.pushedTo, stroke.to) - stroke.to).norm() <
                            2 * limits_.thickestChip;
        branch.pushed =
            meeting.ahead.depth > 0 ? (goesOn ? branch.pushed : 0) + meeting.advance : 0;
        if (meeting.chip.depth <= limits_.thickestChip && branch.pushed > limits_.thickestChip) {
            report(number, Fault::Overload,
                   {std::min(meeting.ahead.depth, branch.pushed), meeting.ahead.point});
        }
        if (stroke.pace == Stroke::rapidPace && meeting.chip.depth > 0) {
            report(number, Fault::RapidCut, meeting.chip);
        }
        if (meeting.chip.depth > limits_.thickestChip) {
            report(number, Fault::Overload, meeting.chip);
        }
        if (meeting.rub.depth > 0) {
            report(number, Fault::Rubbing, meeting.rub);
        }
        if (meeting.exceeded != nullptr) {
            report(number, Fault::Speed, {stroke.feed / meeting.exceeded->feed, meeting.exceededAt},
                   translated(meeting.exceeded->feedName));
        }
        return true;
    }

    void report(int number, Fault kind, const DeepestPoint& found,
                const std::string& subject = {}) {
        const CutHistory::Node& node = history_.node(number);
        const std::scoped_lock lock(mutex_);
        hits_.emplace_back(number, Finding{.kind = kind,
                                           .size = found.depth,
                                           .move = node.move,
                                           .line = node.line,
                                           .point = found.point + history_.grid().origin(node.tile),
                                           .subject = subject,
                                           .count = node.visits,
                                           .restsOnStock = true});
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

MaterialReport checkMaterial(const CutHistory& history, const MaterialLimits& limits,
                             Checkpoints* checkpoints, const Progress& progress) {
    return MaterialCheck(history, limits, checkpoints, progress).run();
}

} // namespace facetcam
