#include "base/message.h"
#include "program/plan.h"
#include "strategies/strategy.h"
#include "verify/array_run.h"
#include "verify/collision_check.h"
#include "verify/gouge_check.h"
#include "verify/process_check.h"

namespace facetcam {
namespace {

class ArrayCheck : public ProcessCheck {
public:
    ArrayCheck(const Job& job, bool record)
        : run_(std::make_shared<ArrayRun>(makeSetup(job))), setup_(*run_->setup), record_(record),
          tolerance_(job.values.number("process.tolerance")), gouges_(run_->grid), collisions_(setup_) {}

    int follow(const NcMove& move, std::int64_t number, const Report& report) override {
        if (record_ && number % run_->snapshotEvery == 0) {
            run_->snapshots.push_back(run_->history.now());
        }
        run_->tracer.trace(move, strokes_);
        const bool turns = move.from.tail<2>() != move.move.to.tail<2>();
        for (const Stroke& stroke : strokes_) {
            judge(stroke, report);
            run_->history.record(stroke, number, move.line);
        }
        if (move.move.motion == Motion::Rapid && !turns) {
            judgeDogleg(move, report);
        }
        if (record_) {
            run_->rapids.push_back(!turns && strokes_[0].rapid);
            if (turns && !strokes_.empty()) {
                run_->turningStrokes[number] = strokes_;
            }
        }
        return run_->tracer.cutterOf(move);
    }

    void finish(Verification& result, FindingList& findings, const Progress& progress) override {
        const Settings& job = setup_.job.values;
        const MaterialLimits limits{tolerance_,
                                    job.numberOr("process.max_depth", 1.5 * setup_.strategy->thickestChip(job))};
        const MaterialReport material =
            checkMaterial(run_->history, limits, record_ ? &run_->checkpoints : nullptr, progress);
        for (const Finding& finding : material.findings) {
            findings.add(finding);
        }
        result.gouge = worstGouge_;
        result.leftover = material.leftover;
        if (run_->tracer.turningError() > tolerance_) {
            result.warnings.push_back(
                {"", say("a rotary turns with the tool close to the stock; those moves were followed only to within {}",
                         lengthText(run_->tracer.turningError()))});
        }
        if (record_) {
            result.array = run_;
        }
    }

    Vec3 toolPoint(const Axes& axes) const override { return setup_.toolToWork(axes, 0).shift; }

    int cellAt(const Vec3& point) const override { return setup_.design.nearestCell(point); }

private:
    void judge(const Stroke& stroke, const Report& report) {
        // Below the tolerance, only a new worst is worth measuring.
        const DeepestPoint gouge = gouges_.check(stroke, std::min(tolerance_, worstGouge_ + 0.05 * nanometre));
        worstGouge_ = std::max(worstGouge_, gouge.depth);
        if (gouge.depth > tolerance_) {
            report({.kind = Fault::Gouge, .size = gouge.depth, .point = gouge.point});
        }
        collisions_.check(stroke, report);
    }

    /// Many controls run each axis of a rapid at its own top speed, so the path bends as each arrives.
    void judgeDogleg(const NcMove& move, const Report& report) {
        const Vec3 step = (move.move.to - move.from).head<3>();
        if ((step.array() != 0).count() < 2) {
            return;
        }
        const Vec3 speeds(setup_.machine.axes[0].speed, setup_.machine.axes[1].speed, setup_.machine.axes[2].speed);
        Vec3 arrivals = step.cwiseAbs().cwiseQuotient(speeds);
        std::sort(arrivals.begin(), arrivals.end());
        Stroke leg = strokes_[0];
        leg.to = leg.from;
        for (const double minutes : arrivals) {
            leg.from =
                std::exchange(leg.to, leg.tool->tip(move.from.head<3>() +
                                                    step.cwiseMin(minutes * speeds).cwiseMax(-minutes * speeds)));
            if (const DeepestPoint gouge = gouges_.check(leg, tolerance_); gouge.depth > 0) {
                report({.kind = Fault::RapidCut,
                        .size = gouge.depth,
                        .point = gouge.point,
                        .subject = say("this holds if the axes move independently")});
            }
            collisions_.check(leg, report);
        }
    }

    std::shared_ptr<ArrayRun> run_;
    const Setup& setup_;
    bool record_;
    double tolerance_;
    GougeCheck gouges_;
    CollisionCheck collisions_;
    std::vector<Stroke> strokes_;
    double worstGouge_ = 0;
};

} // namespace

std::unique_ptr<ProcessCheck> makeArrayCheck(const Job& job, bool record) {
    return std::make_unique<ArrayCheck>(job, record);
}

} // namespace facetcam
