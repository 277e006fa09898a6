#include "cam/processes/turning/plan/spindle_pacer.h"

#include "cam/cutting/job_keys.h"
#include "cam/cutting/slide_meter.h"
#include "cam/processes/turning/part/turning_keys.h"

namespace facetcam {

SpindlePacer::SpindlePacer(const Lathe& lathe, Listener listener)
    : listener_(std::move(listener)), tolerance_(lathe.job.values.number(keys::process::tolerance)),
      acceleration_(0.9 * lathe.machine.rotary(0).acceleration) {
    const double speed = degreesASecondPerRpm * lathe.job.values.number(keys::process::rpm);
    brakingDegrees_ = speed * speed / acceleration_;
    if (speed / SlideMeter::window <= acceleration_) {
        acceleration_ = infinity;
    }
}

void SpindlePacer::easeCorner(Move& in, Move& out) const {
    // A blend misses its corner by the change of speed times its own time, TA, over 8.
    // A Turbo PMAC has no TA under 1 ms.
    constexpr double blendSeconds = 1e-3;
    const double bend = out.slope - in.slope;
    const double fastest = 8 * allowedMiss(bend, tolerance_) / (std::abs(bend) * blendSeconds);

    // Only the slower of the two counts: the rest of the change moves the tool along the path.
    if (in.degrees / in.seconds > fastest && out.degrees / out.seconds > fastest) {
        Move& shorter = in.degrees < out.degrees ? in : out;
        shorter.seconds = shorter.degrees / fastest;
    }
}

bool SpindlePacer::keepWithinReach(Move& move, const Move& neighbour) const {
    // The root of: speed - the neighbour's speed = acceleration × the mean of the two times.
    const double base =
        neighbour.degrees / neighbour.seconds + acceleration_ * neighbour.seconds / 2;
    const double fastest = (base + std::sqrt(base * base + 2 * acceleration_ * move.degrees)) / 2;

    const double leastSeconds = move.degrees / fastest;
    const bool slows = leastSeconds > move.seconds;
    if (slows) {
        move.seconds = leastSeconds;
    }
    return slows;
}

void SpindlePacer::add(const ToolPlace& from, const ToolPlace& to, double seconds) {
    const double degrees = to.turn - from.turn;
    held_.push_back({.degrees = degrees,
                     .slope = degrees > 0 ? (to.w - from.w) / degrees : 0,
                     .seconds = seconds});
    heldDegrees_ += degrees;

    const std::size_t last = held_.size() - 1;
    if (last > 0) {
        easeCorner(held_[last - 1], held_[last]);
    }

    // Braking spreads back until a move needs none.
    // The corner may have slowed either of the last two.
    for (std::size_t i = last; i > 0; --i) {
        const bool slowed = keepWithinReach(held_[i - 1], held_[i]);
        if (!slowed && i != last) {
            break;
        }
    }

    // A move is settled once it lies further back than any braking can reach.
    while (held_.size() > 3 &&
           heldDegrees_ - held_[0].degrees - held_[1].degrees - degrees > brakingDegrees_) {
        release();
    }
}

void SpindlePacer::release() {
    Move move = held_.front();
    held_.pop_front();
    heldDegrees_ -= move.degrees;

    // Speeding up is limited here, as braking is in add().
    if (released_) {
        keepWithinReach(move, *released_);
    }
    released_ = move;
    listener_(move.seconds);
}

void SpindlePacer::flush() {
    while (!held_.empty()) {
        release();
    }
    heldDegrees_ = 0;
    released_.reset();
}

} // namespace facetcam
