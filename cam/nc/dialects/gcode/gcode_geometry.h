#pragma once
#include "cam/nc/dialects/gcode/gcode_modes.h"

// The words that give a G-code move's shape other than by its axes.
namespace facetcam {

/// The arc that the block's I, J, K, R and P describe. `zero` is where the program's zero lies.
ArcRequest arcOf(const GCodeBlock& block, GCodeModes& modes, const Axes& zero, Source& source,
                 Control& control);

/// Adds the X and Y that LinuxCNC's polar words stand for: @ is a distance from the program's
/// zero, and ^ is an angle in degrees. Under G91, both are added to those of the present position.
void addPolarWords(AxisWords& words, const GCodeBlock& block, GCodeModes& modes, const Axes& zero,
                   Source& source, Control& control);

} // namespace facetcam
