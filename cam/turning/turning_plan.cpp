#include "turning/turning_plan.h"

#include "base/message.h"
#include "turning/slide_meter.h"
#include "turning/tool_advice.h"
#include "turning/turning_parameters.h"

namespace facetcam {
namespace {

/// What a path's spirals ask of the slides.
struct SlideDemand {
    explicit SlideDemand(const Lathe& source) : lathe(source) {}

    void add(const SpiralMove& move) {
        // A new pass starts further out than the last one ended.
        if (!before || move.to.u > before->u) {
            meter = {};
        } else {
            meter.add((lathe.axesAt(move.to) - lathe.axesAt(*before)).head<3>(), move.seconds);
            cutLength += degrees(move.to.turn - before->turn).radians() *
                         (lathe.part.roller ? lathe.part.roller->rollerRadius : move.to.u);
        }
        before = move.to;
        speed = speed.cwiseMax(meter.speed.cwiseAbs());
        acceleration = acceleration.cwiseMax(meter.acceleration.cwiseAbs());
        shortest = std::min(shortest, move.seconds);
        if (move.finishing) {
            chordError = std::max(chordError, std::abs(move.chordError));
        }
    }

    const Lathe& lathe;
    SlideMeter meter;
    std::optional<ToolPlace> before;
    Vec3 speed = Vec3::Zero();
    Vec3 acceleration = Vec3::Zero();
    double shortest = infinity;
    double chordError = 0;
    double cutLength = 0;
};

void warnOfFinish(const Lathe& lathe, Plan& plan) {
    const Settings& job = lathe.job.values;
    const auto& roller = lathe.part.roller;
    if (roller && roller->seam() > nanometre) {
        plan.warnings.push_back(
            {"surface.closure", say("{} lenslets go round the roller and leave a seam {} wider than the pitch; the "
                                    "nearest pitch that closes can be chosen instead",
                                    roller->perRing, lengthText(roller->seam()))});
    }
    constexpr double deepestLonePass = 100 * micrometre;
    if (const double depth = lathe.part.blank - lathe.part.lowest;
        !job.has("process.rough_depth") && depth > deepestLonePass) {
        plan.warnings.push_back(
            {"process.rough_depth",
             say("with no roughing, the one pass cuts up to {} deep; use a preformed blank, or set a roughing depth",
                 lengthText(depth))});
    }
    if (cuspHeight(job) > job.number("process.tolerance")) {
        plan.warnings.push_back(
            {"process.feed_per_rev",
             say("the cusps between turns stand {} high, above the tolerance", lengthText(cuspHeight(job)))});
    }
}

/// Returns the highest spindle speed that the servo allows.
double planServo(TurningPlan& turning, Plan& plan, std::vector<Problem>& problems, const Progress& progress) {
    const Settings& job = plan.job.values;
    if (turning.lathe->part.roller) {
        throw InputError("process.strategy", say("a roller is cut by slow slide only"));
    }
    const ServoSplit& servo = turning.servo.emplace(*turning.lathe, progress);
    const double rpm = job.number("process.rpm");
    if (job.text("servo.response") != "ideal") {
        turning.precompensation = precompensate(servo.offsets, responseOf(job), rpm, job.number("servo.gain_limit"));
    }
    const double stroke =
        std::max(strokeOf(servo.offsets), turning.precompensation ? strokeOf(turning.precompensation->command) : 0);
    const double speed = topSpeedOf(servo.offsets, rpm);
    plan.figures.insert(plan.figures.end(), {{"servo_stroke_mm", phrase("Servo stroke"), stroke, "mm"},
                                             {"servo_speed_mm_min", phrase("Servo speed"), speed, "mm/min"},
                                             {"interpolation_error_nm", phrase("Table interpolation error"),
                                              servo.interpolationError / nanometre, "nm"}});
    if (const auto& shaped = turning.precompensation) {
        plan.figures.push_back(
            {"following_error_before_nm", phrase("Following error, plain"), shaped->errorBefore / nanometre, "nm"});
        plan.figures.push_back({"following_error_after_nm", phrase("Following error, pre-compensated"),
                                shaped->errorAfter / nanometre, "nm"});
        if (shaped->errorAfter > job.number("process.tolerance")) {
            plan.warnings.push_back(
                {"servo.gain_limit",
                 say("even pre-compensated, the servo misses by {}; slow the spindle, or use more sectors",
                     lengthText(shaped->errorAfter))});
        }
    }
    if (stroke > job.number("servo.stroke")) {
        problems.push_back({"servo.stroke", say("the surface needs a stroke of {}; use a longer servo, or slow slide",
                                                lengthText(stroke))});
    }
    if (servo.interpolationError > job.number("process.tolerance")) {
        plan.warnings.push_back(
            {"servo.rings", say("interpolating the table adds {}, above the tolerance; use more rings or sectors",
                                lengthText(servo.interpolationError))});
    }
    return rpm * job.number("servo.speed") / speed;
}

double highestRpm(const Lathe& lathe, const SlideDemand& demand) {
    double factor = infinity;
    for (const int i : {0, 2}) {
        factor = std::min({factor, lathe.machine.axes[i].speed / 60 / demand.speed[i],
                           std::sqrt(lathe.machine.axes[i].acceleration / demand.acceleration[i])});
    }
    return std::min(factor * lathe.job.values.number("process.rpm"), lathe.machine.rotary(0).speed / 360);
}

void warnOfControl(const Lathe& lathe, const SlideDemand& demand, Plan& plan) {
    if (demand.chordError > plan.job.values.number("process.tolerance")) {
        plan.warnings.push_back(
            {"process.points_per_rev",
             say("the point spacing adds an error of {}, above the tolerance; use more points, or let them be added",
                 lengthText(demand.chordError))});
    }
    if (demand.shortest < 0.999e-3) {
        plan.warnings.push_back(
            {"process.rpm",
             say("moves last only {:.3f} ms; a PMAC stretches each to 1 ms, and other controls may not keep up",
                 1000 * demand.shortest)});
    }
    const double turns = (plan.statistics.most[3] - plan.statistics.least[3]) / 360;
    if (lathe.machine.rotary(0).wrap == Wrap::None && turns > 10000) {
        plan.warnings.push_back(
            {"setup.machine",
             say("C counts {:.0f} turns without wrapping, which a Turbo PMAC resolves to only about 0.1 µm at 50 mm",
                 turns)});
    }
}

} // namespace

void planTurning(Plan& plan, const Progress& progress) {
    const Settings& job = plan.job.values;
    const auto turning = std::make_shared<TurningPlan>(TurningPlan{std::make_shared<const Lathe>(plan.job)});
    const Lathe& lathe = *turning->lathe;
    const ToolAdvice advice = adviseOnTool(lathe.part, lathe.edge, progress);
    std::vector<Problem> problems;
    checkRoundTool(job, advice, problems, plan.warnings);
    throwIfAny(problems);
    plan.figures = surfaceFigures(job, lathe.part, advice);
    warnOfFinish(lathe, plan);
    const double servoRpm = usesServo(job) ? planServo(*turning, plan, problems, progress.part(0, 0.5)) : infinity;
    constexpr double mostPoints = 2e8;
    if (spiralPointCount(*turning) > mostPoints) {
        throw InputError("process.feed_per_rev", say("this would take {:.0f} moves; the limit is {:.0f}",
                                                     spiralPointCount(*turning), mostPoints));
    }

    StatisticsSink counts(plan.machine);
    SlideDemand demand(lathe);
    emitSpirals(*turning, counts, progress.part(turning->servo ? 0.5 : 0, 1),
                [&](const SpiralMove& move) { demand.add(move); });
    plan.statistics = counts.result();
    // The slides hardly move; the edge travels round the work.
    plan.statistics.cutLength = {demand.cutLength, 0};
    plan.turning = turning;
    const double highest = std::min(highestRpm(lathe, demand), servoRpm);
    if (!turning->servo) {
        plan.figures.push_back(
            {"spacing_error_nm", phrase("Error from point spacing"), demand.chordError / nanometre, "nm"});
    }
    plan.figures.insert(
        plan.figures.end(),
        {{"slide_speed_mm_min", phrase("Slide speed"), 60 * demand.speed[lathe.plungeAxis], "mm/min"},
         {"slide_acceleration_mm_s2", phrase("Slide acceleration"), demand.acceleration[lathe.plungeAxis], "mm/s²"},
         {"highest_rpm", phrase("Highest spindle speed"), highest, "rpm"}});
    if (job.number("process.rpm") > highest) {
        problems.push_back(
            {"process.rpm",
             say("the spindle, the slides or the servo cannot keep up; the highest usable speed is {:.4g} rpm",
                 highest)});
    }
    throwIfAny(problems);
    warnOfControl(lathe, demand, plan);
}

SlideTrace hardestTurn(const TurningPlan& plan, const Progress& progress) {
    const Lathe& lathe = *plan.lathe;
    StatisticsSink ignored(lathe.machine);
    SlideDemand demand(lathe);
    SlideTrace hardest;
    SlideTrace turn;
    double most = -1;
    double inTurn = 0;
    emitSpirals(plan, ignored, progress, [&](const SpiralMove& move) {
        demand.add(move);
        const double angle = std::fmod(move.to.turn, 360);
        if (!turn.moves.empty() && angle < turn.moves.back()[0]) {
            if (inTurn > most && turn.u != 0) {
                most = inTurn;
                hardest = turn;
            }
            turn = {{}, move.to.u};
            inTurn = 0;
        }
        if (!move.finishing) {
            return;
        }
        turn.moves.emplace_back(angle, demand.meter.speed[lathe.plungeAxis],
                                demand.meter.acceleration[lathe.plungeAxis]);
        inTurn = std::max(inTurn, std::abs(turn.moves.back()[2]));
    });
    return hardest.moves.empty() ? turn : hardest;
}

} // namespace facetcam
