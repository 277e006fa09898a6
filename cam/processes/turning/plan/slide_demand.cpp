#include "cam/processes/turning/plan/slide_demand.h"

#include "cam/cutting/statistics.h"
#include "cam/processes/turning/part/turning_keys.h"

namespace facetcam {

void SlideDemand::add(const SpiralMove& move) {
    // A new pass starts further out than the last one ended.
    if (!before || move.to.u > before->u) {
        meter = {};
    } else {
        meter.add((lathe.axesAt(move.to) - lathe.axesAt(*before)).head<3>(), move.seconds);
        cutLength +=
            degrees(move.to.turn - before->turn).radians() * lathe.part.radiusAt(move.to.u);
    }
    before = move.to;

    speed = speed.cwiseMax(meter.speed.cwiseAbs());
    acceleration = acceleration.cwiseMax(meter.acceleration.cwiseAbs());
    shortest = std::min(shortest, move.seconds);
    if (move.finishing) {
        chordError = std::max(chordError, std::abs(move.chordError));
    }
}

double SlideDemand::highestRpm() const {
    // A slide's speed grows with the spindle's, and its acceleration with the square of that.
    double factor = infinity;
    for (const int i : {0, 2}) {
        const Axis& slide = lathe.machine.axes[i];
        const double bySpeed = slide.speed / 60 / speed[i];
        const double byAcceleration = std::sqrt(slide.acceleration / acceleration[i]);
        factor = std::min({factor, bySpeed, byAcceleration});
    }

    const double spindleRpm = lathe.machine.rotary(0).speed / 360;
    return std::min(factor * lathe.job.values.number(keys::process::rpm), spindleRpm);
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
        const bool startsTurn = !turn.moves.empty() && angle < turn.moves.back()[0];
        if (startsTurn) {
            // The first turn has no `u` yet, and may not be whole.
            if (inTurn > most && turn.u != 0) {
                most = inTurn;
                hardest = turn;
            }
            turn = {.moves = {}, .u = move.to.u};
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
