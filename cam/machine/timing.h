#pragma once
// How long each kind of control takes over a move.
//
// Method: closed forms in two figures of the move. Its cruise T is the time that it asks for, or
// that its slowest axis needs at top speed. Its inertia k is the largest of the axes' steps, each
// over that axis's acceleration. The rules come from manuals and source code, and have not been
// measured on a machine; docs/machines.md has their table.
//
// Invariant: no move takes less than T. The plan and the reader both time by these functions.
//
// Tolerance: a ramp is rounded to what the control takes, with a slack of a nanosecond or less.
// That keeps rounding noise from moving an exact number of milliseconds to the next.

#include "cam/machine/machine_move.h"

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
    /// A PMAC takes one ramp more over such a move.
    bool startsAtRest = true;
    /// The seconds that a PMAC program gives for a change of speed.
    double ramp = 0;
};

/// The seconds that the machine's own control takes over the move.
double controlSeconds(const Machine& machine, const Pace& pace);

/// From standstill to standstill, within every axis's speed and acceleration.
double axisSeconds(const Machine& machine, const Axes& step, double commanded);

/// The shortest ramp, in whole ms, in which a PMAC's move can start and stop within the axes'
/// accelerations. A PMAC's ramp is a time, so each move that stops needs its own.
double stoppingRampMs(const Machine& machine, const Axes& step, double commanded);

/// The ramp for a PMAC's blended moves, in ms: the longest that they allow, rounded down to what
/// the control takes.
double blendingRampMs(Timing timing, double longestSeconds);

} // namespace facetcam
