#pragma once
#include "viz/process/part_view.h"

namespace facetcam {

/// The workpiece must be an array's. The plan is null if the job cannot be cut; no path shows then.
std::shared_ptr<const PartView> arrayPartView(std::shared_ptr<const Workpiece> workpiece,
                                              std::shared_ptr<const Plan> plan);

} // namespace facetcam
