#pragma once
// How a fast tool servo lags its table, and how to make up for it.
// After the Precision Engineering Center (2006).
//
// Method: at a steady spindle speed each ring of the table is a periodic signal. Its harmonics are
// multiplied by the response to give the motion, and divided by it to give the command.
//
// Invariant: the servo is taken to be linear and to have settled on each ring, so every result
// holds at one spindle speed only. No harmonic of a command is amplified beyond the gain limit.
//
// Tolerance: none is assumed. The command runs straight between the table's points, so the motion
// is simulated at four samples a sector, and the error that remains is returned.

#include "cam/processes/turning/servo/servo_table.h"

#include <complex>

namespace facetcam {

/// A servo's gain and phase at a frequency in Hz.
using Response = std::function<std::complex<double>(double)>;

/// The job's model or measurement. Throws InputError.
Response responseOf(const Settings& job);

struct Precompensation {
    /// What to command so that the servo follows the wanted table, at one spindle speed.
    PolarTable command;
    /// The largest following error, commanding the wanted table and commanding this one.
    double errorBefore = 0;
    double errorAfter = 0;
    /// Both errors round the ring that is worst before.
    std::vector<double> before;
    std::vector<double> after;
};

/// What a servo does with a command, once it has settled at one spindle speed.
struct FollowedTable {
    PolarTable reached;
    /// The most that it stands off that table between the table's points.
    double between = 0;
};

/// Simulates the servo on each ring of the command.
FollowedTable followed(const PolarTable& command, const Response& response, double rpm);

/// Divides each ring's harmonics by the response, amplifying none by more than `gainLimit`.
Precompensation precompensate(const PolarTable& wanted, const Response& response, double rpm,
                              double gainLimit);

} // namespace facetcam
