#pragma once
#include "cam/machine/machine_move.h"

// How long each kind of control takes over a move. The plan and the reader both time by these
// rules.
namespace facetcam {

/// What a move's time depends on.
struct Pace {
    /// Each axis's step. On an arc, the step that it would make if it kept its highest speed.
    Axes step;
    /// What the feed or the time word asks for, in seconds; 0 for a rapid.
    double commanded = 0;
    bool rapid = false;
    /// Whether it runs into a neighbour without stopping.
    bool blends = false;
    bool startsAtRest = true;
    /// The seconds that a PMAC program gives for a change of speed.
    double ramp = 0;
};

double controlSeconds(const Machine& machine, const Pace& pace);

/// From standstill to standstill, within every axis's speed and acceleration.
double axisSeconds(const Machine& machine, const Axes& step, double commanded);

/// The shortest ramp, in whole ms, that keeps a PMAC's move from standstill to standstill within
/// the axes' limits.
double stoppingRampMs(const Machine& machine, const Axes& step, double commanded);

/// The ramp for a PMAC's blended moves, in ms: the longest that they allow, rounded down to what
/// the control takes.
double blendingRampMs(Timing timing, double longestSeconds);

} // namespace facetcam
