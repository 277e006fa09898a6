#pragma once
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

FollowedTable followed(const PolarTable& command, const Response& response, double rpm);

/// Each ring repeats once a turn, so its harmonics are divided by the response, up to the gain
/// limit.
Precompensation precompensate(const PolarTable& wanted, const Response& response, double rpm,
                              double gainLimit);

} // namespace facetcam
