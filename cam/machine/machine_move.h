#pragma once
#include "cam/machine/machine.h"

namespace facetcam {

enum class Motion : std::uint8_t {
    /// Each axis at its own top speed, so the path need not be straight.
    Rapid,
    /// Straight, at a feed along X, Y and Z, stopping at the end.
    Feed,
    /// All axes together in a set time, stopping at the end.
    Timed,
    /// In a set time, running on into the next move.
    Blended,
    Dwell,
};

/// One move of all axes, in the machine frame and in no dialect.
struct MachineMove {
    /// Rotary angles count on past a full turn.
    Axes to;
    Motion motion;
    /// mm/min for a feed move; seconds for a timed or blended move or a dwell.
    double rate = 0;
};

/// The time that the move's feed or time word asks for, whatever the axes can do.
double commandedSeconds(const Axes& from, const MachineMove& move);
/// The least time in which the axes can cover a step at their top speeds.
double quickestSeconds(const Machine& machine, const Axes& step);

} // namespace facetcam
