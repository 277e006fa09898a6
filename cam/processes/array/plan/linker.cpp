#include "cam/processes/array/plan/linker.h"

#include "cam/cutting/job_keys.h"
#include "cam/machine/machine_keys.h"

#include <fmt/format.h>

namespace facetcam {
namespace {

/// Takes the tool safely from the end of one pass to the start of the next.
class Linker {
public:
    Linker(const ArrayPlan& plan, const Machine& machine, ProgramSink& sink)
        : plan_(plan), setup_(*plan.setup), machine_(machine), sink_(sink),
          clearance_(setup_.job.values.number(keys::process::clearanceHeight)),
          dwell_(machine_.settings.number(keys::machine::dwell)) {
        for (const SolvedPose& pose : plan.poses) {
            for (int cutter = 0; cutter < std::ssize(setup_.cutters); ++cutter) {
                toAxes_.push_back(setup_.workToAxes(pose.turns, cutter));
            }
        }
        findSpinAxis();
    }

    void add(int number, const Run& run) {
        const Pattern& own = plan_.toolpath.patterns[number];
        const int cutter = plan_.cutterOf(own);
        const Placement& toAxes = toAxes_[own.pose * setup_.cutters.size() + cutter];
        const Vec3 start = run.anchor + own.segments.front().steps.front().to;
        const Turns turns = nextTurns(plan_.poses[own.pose].turns);
        if (cutter != cutter_ || (own.pose != pose_ && !onlySpins(turns))) {
            approachFromSafeHeight(toAxes(start), turns, cutter);
        } else if (own.pose != pose_) {
            spin(start, turns, toAxes);
        } else if (!setup_.design.stock.planar()) {
            crossCurvedBase(start);
        }

        if (run.row != row_) {
            sink_.heading(fmt::format("row {}", run.row + 1));
        }
        if (own.operation != operation_) {
            sink_.heading(operationNames[static_cast<int>(own.operation)]);
        }
        Run placed = run;
        placed.anchor = toAxes(run.anchor);
        placed.step = toAxes.turn * run.step;
        sink_.pass({&plan_.patterns[number], number, turns, placed});

        point_ = run.endOf(own);
        position_ = axesOf(toAxes(point_), turns);
        current_ = &toAxes;
        pose_ = own.pose;
        cutter_ = cutter;
        row_ = run.row;
        operation_ = own.operation;
    }

    void retract(Purpose purpose) {
        feedTo({position_.x(), position_.y(), plan_.safeHeight}, purpose);
    }

private:
    /// The rotary, if any, that turns the work about its own normal, and how high the tool must be
    /// while it does.
    void findSpinAxis() {
        const Box& stock = setup_.design.stock.bounds();
        for (int i = 0; i < machine_.rotaryCount(); ++i) {
            const Axis& axis = machine_.rotary(i);
            if (!axis.carriesWork) {
                continue;
            }
            const double lean = axis.direction.cross(setup_.mounting.turn.col(2)).norm();
            spinAxis_ = lean < 0.02 ? i : -1;
            const double radius =
                (setup_.mounting.shift - axis.point).cross(axis.direction).norm() +
                stock.sizes().norm();
            double top = stock.max().z();
            for (const Obstacle& obstacle : setup_.obstacles) {
                top = std::max(top, obstacle.solid.bounds().max().z());
            }
            // A measured axis wobbles the top face; half the clearance must be left over.
            spinHeight_ = top + clearance_ / 2 + 2 * lean * radius;
        }
    }

    Turns nextTurns(const Turns& wanted) const {
        Turns turns = wanted;
        for (int i = 0; i < machine_.rotaryCount() && cutter_ >= 0; ++i) {
            if (machine_.rotary(i).wrap == Wrap::None) {
                continue;
            }
            const double step = shortestTurn(position_[3 + i], wanted[i]);
            turns[i] = position_[3 + i] + (std::abs(step) < 1e-9 ? 0 : step);
        }
        return turns;
    }

    bool onlySpins(const Turns& turns) const {
        return spinAxis_ >= 0 && turns[1 - spinAxis_] == position_[4 - spinAxis_];
    }

    void go(const MachineMove& move, unsigned axes, Purpose purpose) {
        sink_.move(move, axes, purpose);
        position_ = move.to;
    }

    void feedTo(const Vec3& linear, Purpose purpose) {
        go({axesOf(linear, position_.tail<2>()), Motion::Feed, plan_.linkFeed}, linearAxes,
           purpose);
    }

    void settle() {
        if (dwell_ > 0) {
            go({position_, Motion::Dwell, dwell_}, 0, Purpose::Index);
        }
    }

    void approachFromSafeHeight(const Vec3& start, const Turns& turns, int cutter) {
        const bool first = cutter_ < 0;
        const Axes above = axesOf({start.x(), start.y(), plan_.safeHeight}, turns);
        if (first) {
            go({above, Motion::Rapid}, zAxis, Purpose::Link);
        } else {
            retract(Purpose::Index);
        }
        const bool changesTool = cutter != cutter_ && setup_.cutters.size() > 1;
        if (changesTool) {
            sink_.selectTool(cutter);
            go({position_, Motion::Rapid}, zAxis, Purpose::Link);
        }
        if (machine_.rotaryCount() > 0 && (first || changesTool || turns != position_.tail<2>())) {
            go({axesOf(position_.head<3>(), turns), Motion::Rapid}, rotaryAxes, Purpose::Index);
            settle();
        }
        go({above, Motion::Rapid}, xyAxes, first ? Purpose::Link : Purpose::Index);
    }

    /// The control moves X, Y and Z straight while the work spins, which keeps the tool's height
    /// over the work.
    void spin(const Vec3& start, const Turns& turns, const Placement& toAxes) {
        if (point_.z() < spinHeight_) {
            feedTo((*current_)({point_.x(), point_.y(), spinHeight_}), Purpose::Index);
        }
        const Axes above = axesOf(
            toAxes({start.x(), start.y(), std::max(start.z(), spinHeight_) + clearance_ / 2}),
            turns);
        const double seconds = std::max(quickestSeconds(machine_, above - position_),
                                        60 * (above - position_).head<3>().norm() / plan_.linkFeed);
        go({above, Motion::Timed, std::ceil(seconds * 1000 - 1e-6) / 1000}, linearAxes | rotaryAxes,
           Purpose::Index);
        settle();
    }

    /// Rises over the base where the straight way to the next start would come too close to it.
    void crossCurvedBase(const Vec3& start) {
        const Design& design = setup_.design;
        const Vec3 way = start - point_;
        const auto base = [&](const Vec3& at) { return design.stock.height(at.x(), at.y()); };
        const double bulge = base(point_ + way / 2) - (base(point_) + base(start)) / 2;
        if (bulge > clearance_ / 4 || way.norm() > 3 * design.lattice.pitch.norm()) {
            Box area(point_);
            const double top =
                design.stock.highest(grownBox(area.extend(start), design.lattice.pitch.norm())) +
                clearance_;
            const double height = std::max({top, point_.z(), start.z()}) + clearance_;
            feedTo((*current_)({point_.x(), point_.y(), height}), Purpose::Link);
            feedTo((*current_)({start.x(), start.y(), height}), Purpose::Link);
        }
    }

    const ArrayPlan& plan_;
    const Setup& setup_;
    const Machine& machine_;
    ProgramSink& sink_;
    double clearance_;
    double dwell_;
    std::vector<Placement> toAxes_;
    const Placement* current_ = nullptr;
    int spinAxis_ = -1;
    double spinHeight_ = 0;
    /// Where the last pass ended, as axes and in the work frame.
    Axes position_ = Axes::Zero();
    Vec3 point_ = Vec3::Zero();
    int pose_ = -1;
    int cutter_ = -1;
    int row_ = -1;
    std::optional<Operation> operation_;
};

} // namespace

void emitArrayProgram(const ArrayPlan& plan, const Machine& machine, const Selection& selection,
                      ProgramSink& sink, const Progress& progress) {
    const double sites = plan.toolpath.siteCount();
    double total = 0;
    for (const Stage& stage : plan.toolpath.stages) {
        total += sites * static_cast<double>(stage.layers.size());
    }
    double done = 0;
    Linker linker(plan, machine, sink);
    forEachSelected(plan.toolpath, selection, [&](std::int64_t, int pattern, const Run& run) {
        progress.report(done / total);
        linker.add(pattern, run);
        done += run.count;
    });
    ensure(done > 0, "a selection holds no pass");
    linker.retract(Purpose::Link);
}

} // namespace facetcam
