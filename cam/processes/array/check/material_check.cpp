#include "cam/processes/array/check/material_check.h"

#include "core/base/parallel.h"

#include <atomic>
#include <mutex>

namespace facetcam {
namespace {

/// A way down the history's tree, with the material as it stands. A root starts with only its node.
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
        // Every entry is made here, so that threads only fill them in.
        for (const int node : history.now()) {
            leftovers_[node];
        }
    }

    MaterialReport run() {
        for (int root = 0; root < history_.rootCount(); ++root) {
            waiting_.push_back({.node = root});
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
    /// Goes down through first children, and leaves their siblings for the next wave.
    void follow(Branch branch) {
        // Playback cuts on from the last checkpoint, so this trades its speed against memory. Ours.
        constexpr int checkpointEvery = 12;
        constexpr int reportEvery = 64;

        int cutsSinceCheckpoint = 0;
        for (int number = branch.node; number >= 0;) {
            const CutHistory::Node& node = history_.node(number);
            if (++done_ % reportEvery == 0) {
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
            const bool endsTile = last != leftovers_.end();
            if (endsTile) {
                last->second = branch.material->leftover(*branch.design);
            }

            const bool checkpointDue =
                number == branch.node || endsTile || cutsSinceCheckpoint >= checkpointEvery;
            if (checkpoints_ != nullptr && checkpointDue) {
                const std::scoped_lock lock(mutex_);
                checkpoints_->emplace(number, *branch.material);
                cutsSinceCheckpoint = 0;
            }

            number = node.firstChild;
            if (number >= 0) {
                queueSiblings(number, branch);
            }
        }
    }

    void queueSiblings(int first, const Branch& branch) {
        for (int other = history_.node(first).nextSibling; other >= 0;
             other = history_.node(other).nextSibling) {
            const std::scoped_lock lock(mutex_);
            waiting_.push_back({.node = other,
                                .design = branch.design,
                                .material = branch.material,
                                .zones = branch.zones,
                                .pushed = branch.pushed,
                                .pushedTo = branch.pushedTo});
        }
    }

    /// What one stroke meets.
    struct Meeting {
        /// The regions that its flanks sweep, and its own with no ends.
        std::vector<Region> flanks;
        Region endless;
        /// The deepest material in the whole sweep, and in that of a flank.
        DeepestPoint chip;
        DeepestPoint rub;
        /// The chip as it would be if the stroke went on, and how far the stroke has gone into it.
        DeepestPoint ahead;
        double advance = 0;
        /// The slowest stage whose material it takes too fast, or null.
        const StageZone* exceeded = nullptr;
        Vec3 exceededAt = Vec3::Zero();
    };

    static void raise(DeepestPoint& worst, const DeepestPoint& found) {
        if (found.depth > worst.depth) {
            worst = found;
        }
    }

    /// Adds one piece of the chip to what the stroke has met.
    void meet(const Polyhedron& removed, const Stroke& stroke, const Region& swept,
              const Branch& branch, Meeting& meeting) const {
        const bool rapid = stroke.pace == Stroke::rapidPace;
        const DeepestPoint ahead = deepestPoint(removed, meeting.endless, limits_.thickestChip);
        if (ahead.depth > 0) {
            raise(meeting.ahead, ahead);
            meeting.advance = std::max(meeting.advance, removed.thickness());
        }

        // A rapid may meet nothing at all; a feed move, nothing thicker than the limit.
        if (rapid || ahead.depth > 0) {
            const double allowed = rapid ? contact_ : limits_.thickestChip;
            raise(meeting.chip, intrusion(removed, swept, std::max(allowed, meeting.chip.depth)));
        }

        for (const Region& flank : meeting.flanks) {
            raise(meeting.rub, intrusion(removed, flank, std::max(contact_, meeting.rub.depth)));
        }

        // A stroke of pace 0 is slow enough for every stage.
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

    /// Only the rake face cuts. Any other face that leads rubs on whatever it meets.
    static void sweepFlanks(const Stroke& stroke, std::vector<Region>& flanks) {
        const SweptBody& diamond = stroke.tool->diamond;
        for (const auto& face : diamond.solid().faces()) {
            if (face.tag != RakeFace && SweptBody::leads(face, stroke.to - stroke.from)) {
                flanks.push_back(diamond.sweptByFace(face, stroke.from, stroke.to));
            }
        }
    }

    /// Returns whether the stroke met material.
    bool cut(int number, Branch& branch) {
        const Stroke& stroke = history_.node(number).stroke;
        const Region swept = stroke.tool->diamond.swept(stroke.from, stroke.to);

        Meeting meeting;
        bool met = false;
        branch.material->cut(swept, *branch.design, [&](const Polyhedron& removed) {
            // Many strokes meet nothing, so these regions wait for the first piece.
            if (!met) {
                met = true;
                meeting.endless = SweptBody::withoutEnds(swept, stroke.to - stroke.from);
                sweepFlanks(stroke, meeting.flanks);
            }
            meet(removed, stroke, swept, branch, meeting);
        });
        if (!met) {
            return false;
        }

        addUpPush(stroke, meeting, branch);
        judge(number, meeting, branch);
        return true;
    }

    /// A thick chip taken in many short moves counts once they add up to it; a film that
    /// is scraped off does not.
    void addUpPush(const Stroke& stroke, const Meeting& meeting, Branch& branch) const {
        const bool goesOn = (branch.pushedTo - stroke.to).norm() < 2 * limits_.thickestChip;
        const bool overloaded = meeting.ahead.depth > 0;
        branch.pushedTo = stroke.to;

        if (!goesOn || !overloaded) {
            branch.pushed = 0;
        }
        if (overloaded) {
            branch.pushed += meeting.advance;
        }
    }

    void judge(int number, const Meeting& meeting, const Branch& branch) {
        const Stroke& stroke = history_.node(number).stroke;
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
            const double shareOfLimit = stroke.feed / meeting.exceeded->feed;
            report(number, Fault::Speed, {shareOfLimit, meeting.exceededAt},
                   translated(meeting.exceeded->feedName));
        }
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
    /// For each node at which a tile ends.
    std::unordered_map<int, DeepestPoint> leftovers_;
    /// Guards the checkpoints, the waiting branches and the hits.
    std::mutex mutex_;
    std::vector<Branch> waiting_;
    /// Each finding with its node, by which they are sorted.
    std::vector<std::pair<int, Finding>> hits_;
    std::atomic<int> done_ = 0;
};

} // namespace

MaterialReport checkMaterial(const CutHistory& history, const MaterialLimits& limits,
                             Checkpoints* checkpoints, const Progress& progress) {
    return MaterialCheck(history, limits, checkpoints, progress).run();
}

} // namespace facetcam
