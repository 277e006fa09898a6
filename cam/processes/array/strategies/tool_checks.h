#pragma once

#include "core/base/problem.h"
#include "core/settings/settings.h"

namespace facetcam {

/// Refuses a tool whose `clearance + wedge` does not fit a corner.
void checkWedge(const Settings& job, Angle corner, std::vector<Problem>& problems);

void checkHasClearance(const Settings& job, const AngleKey& key, std::vector<Problem>& problems);
void checkSharperThan(const Settings& job, const AngleKey& key, Angle limit,
                      std::vector<Problem>& problems);

/// Where an angle of the tool is copied into the part: refuses any other tool, and says which is
/// needed.
void checkFormingAngle(const Settings& job, const AngleKey& key, Angle needed,
                       std::vector<Problem>& problems);

} // namespace facetcam
