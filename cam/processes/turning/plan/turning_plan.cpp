#include "cam/processes/turning/plan/turning_plan.h"

#include "cam/cutting/depths.h"
#include "cam/cutting/job_keys.h"
#include "cam/processes/turning/part/surface_figures.h"
#include "cam/processes/turning/part/tool_advice.h"
#include "cam/processes/turning/part/turning_keys.h"
#include "cam/processes/turning/plan/slide_demand.h"
#include "cam/processes/turning/plan/spiral_times.h"
#include "cam/processes/turning/plan/turning_program.h"
#include "core/base/message.h"

namespace facetcam {
namespace {

void warnOfFinish(const Lathe& lathe, const ToolAdvice& advice, Plan& plan) {
    const Settings& job = lathe.job.values;
    std::ranges::move(lathe.part.warnings(), std::back_inserter(plan.warnings));

    // A deeper cut in one pass gets a warning. Ours.
    constexpr double deepestLonePass = 100 * micrometre;
    const double depth = lathe.part.blank - lathe.part.lowest;
    if (depth > deepestLonePass && job.has(keys::process::roughDepth)) {
        warnOfHugeDepths(job, depth, plan.warnings);
    } else if (depth > deepestLonePass) {
        plan.warnings.push_back(
            {keys::process::roughDepth, say("with no roughing, the one pass cuts up to {} deep; "
                                            "use a preformed blank, or set a roughing depth",
                                            lengthText(depth))});
    }

    if (const double cusp = highestCusp(job, advice); cusp > job.number(keys::process::tolerance)) {
        plan.warnings.push_back(
            {keys::process::feedPerRev,
             say("the cusps between turns stand {} high, above the tolerance", lengthText(cusp))});
    }
}

void reportFollowingError(const Precompensation& shaped, Plan& plan) {
    plan.figures.push_back({"following_error_before_nm", phrase("Following error, plain"),
                            shaped.errorBefore / nanometre, "nm"});
    plan.figures.push_back({"following_error_after_nm", phrase("Following error, pre-compensated"),
                            shaped.errorAfter / nanometre, "nm"});

    if (shaped.errorAfter > plan.job.values.number(keys::process::tolerance)) {
        plan.warnings.push_back(
            {keys::servo::gainLimit, say("even pre-compensated, the servo misses by {}; slow the "
                                         "spindle, or use more sectors",
                                         lengthText(shaped.errorAfter))});
    }
}

/// Makes the servo's tables. Returns the highest spindle speed that the servo allows.
double planServo(TurningPlan& turning, Plan& plan, std::vector<Problem>& problems,
                 const Progress& progress) {
    const Settings& job = plan.job.values;
    turning.lathe->part.checkTakesServo();

    const ServoSplit& servo = turning.servo.emplace(*turning.lathe, progress);
    const double rpm = job.number(keys::process::rpm);
    if (job.text(keys::servo::response) != "ideal") {
        turning.precompensation =
            precompensate(servo.offsets, responseOf(job), rpm, job.number(keys::servo::gainLimit));
    }

    // Pre-compensation may command more than the surface needs.
    double stroke = strokeOf(servo.offsets);
    if (turning.precompensation) {
        stroke = std::max(stroke, strokeOf(turning.precompensation->command));
    }
    const double speed = topSpeedOf(servo.offsets, rpm);
    plan.figures.insert(plan.figures.end(),
                        {{"servo_stroke_mm", phrase("Servo stroke"), stroke, "mm"},
                         {"servo_speed_mm_min", phrase("Servo speed"), speed, "mm/min"},
                         {"interpolation_error_nm", phrase("Table interpolation error"),
                          servo.interpolationError / nanometre, "nm"}});
    if (turning.precompensation) {
        reportFollowingError(*turning.precompensation, plan);
    }

    if (stroke > job.number(keys::servo::stroke)) {
        problems.push_back(
            {keys::servo::stroke,
             say("the surface needs a stroke of {}; use a longer servo, or slow slide",
                 lengthText(stroke))});
    }
    if (servo.interpolationError > job.number(keys::process::tolerance)) {
        plan.warnings.push_back(
            {keys::servo::rings,
             say("interpolating the table adds {}, above the tolerance; use more rings or sectors",
                 lengthText(servo.interpolationError))});
    }

    return rpm * job.number(keys::servo::speed) / speed;
}

void warnOfControl(const Lathe& lathe, const SlideDemand& demand, Plan& plan) {
    if (demand.chordError > plan.job.values.number(keys::process::tolerance)) {
        plan.warnings.push_back(
            {keys::process::pointsPerRev, say("the point spacing adds an error of {}, above the "
                                              "tolerance; use more points, or let them be added",
                                              lengthText(demand.chordError))});
    }

    // Just under 1 ms, so that a move of exactly that passes however it is rounded.
    constexpr double shortestSeconds = 0.999e-3;
    if (demand.shortest < shortestSeconds) {
        plan.warnings.push_back(
            {keys::process::rpm, say("moves last only {:.3f} ms; a Turbo PMAC stretches each to 1 "
                                     "ms, and other controls may not keep up",
                                     1000 * demand.shortest)});
    }

    constexpr double mostUnwrappedTurns = 10000;
    const double turns = (plan.statistics.most[3] - plan.statistics.least[3]) / 360;
    if (lathe.machine.rotary(0).wrap == Wrap::None && turns > mostUnwrappedTurns) {
        plan.warnings.push_back(
            {keys::setup::machine, say("C counts {:.0f} turns without wrapping, which a Turbo PMAC "
                                       "resolves to only about 0.1 µm at 50 mm",
                                       turns)});
    }
}

void addSlideFigures(const TurningPlan& turning, const SlideDemand& demand, double highestRpm,
                     Plan& plan) {
    if (!turning.servo) {
        plan.figures.push_back({"spacing_error_nm", phrase("Error from point spacing"),
                                demand.chordError / nanometre, "nm"});
    }

    const int slide = turning.lathe->plungeAxis;
    plan.figures.insert(
        plan.figures.end(),
        {{"slide_speed_mm_min", phrase("Slide speed"), 60 * demand.speed[slide], "mm/min"},
         {"slide_acceleration_mm_s2", phrase("Slide acceleration"), demand.acceleration[slide],
          "mm/s²"},
         {"highest_rpm", phrase("Highest spindle speed"), highestRpm, "rpm"}});
}

} // namespace

void planTurning(Plan& plan, const Progress& progress) {
    const Settings& job = plan.job.values;
    TurningPlan turning{.lathe = std::make_shared<const Lathe>(plan.job)};
    const Lathe& lathe = *turning.lathe;

    // A tool that does not fit is refused before the costly path is made.
    const ToolAdvice advice = adviseOnTool(lathe.part, lathe.edge, progress);
    std::vector<Problem> problems;
    checkRoundTool(job, lathe.part, advice, problems, plan.warnings);
    throwIfAny(problems);
    plan.figures = surfaceFigures(job, lathe.part, advice);
    warnOfFinish(lathe, advice, plan);

    double servoRpm = infinity;
    if (usesServo(job)) {
        servoRpm = planServo(turning, plan, problems, progress.part(0, 0.5));
    }

    constexpr double mostPoints = 2e8;
    if (spiralPointCount(turning) > mostPoints) {
        throw InputError(keys::process::feedPerRev,
                         say("this would take {:.0f} moves; the limit is {:.0f}",
                             spiralPointCount(turning), mostPoints));
    }

    // One run through the path gives its times on every control, and its demand on the slides.
    SpiralTimes times(lathe);
    SlideDemand demand(lathe);
    emitSpirals(turning, times, progress.part(turning.servo ? 0.5 : 0, 1),
                [&](const SpiralMove& move) {
                    demand.add(move);
                    times.watch(move);
                });
    times.finish(turning, demand.cutLength);
    plan.statistics = turning.statistics[static_cast<int>(plan.machine.timing)];

    const double highest = std::min(demand.highestRpm(), servoRpm);
    addSlideFigures(turning, demand, highest, plan);
    if (job.number(keys::process::rpm) > highest) {
        problems.push_back(
            {keys::process::rpm, say("the spindle, the slides or the servo cannot keep up; the "
                                     "highest usable speed is {:.4g} rpm",
                                     highest)});
    }
    throwIfAny(problems);
    warnOfControl(lathe, demand, plan);

    plan.workpiece = turning.lathe;
    plan.program = makeTurningProgram(std::move(turning));
}

} // namespace facetcam
