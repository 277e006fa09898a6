#pragma once
// Whether a tool's angles suit a structure. Each check adds to `problems`, and none throws.

#include "core/base/problem.h"
#include "core/settings/settings.h"

namespace facetcam {

/// Refuses a tool whose `clearance + wedge` does not fit a corner.
void checkWedge(const Settings& job, Angle corner, std::vector<Problem>& problems);

/// Refuses a clearance angle of zero, at which the flank would rub on the facet.
void checkHasClearance(const Settings& job, const AngleKey& key, std::vector<Problem>& problems);
void checkSharperThan(const Settings& job, const AngleKey& key, Angle limit,
                      std::vector<Problem>& problems);

/// For an angle that the tool copies into the part: refuses any other, and names the one needed.
void checkFormingAngle(const Settings& job, const AngleKey& key, Angle needed,
                       std::vector<Problem>& problems);

} // namespace facetcam
