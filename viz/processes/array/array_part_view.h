#pragma once
#include "viz/process/part_view.h"

namespace facetcam {

std::shared_ptr<const PartView> arrayPartView(std::shared_ptr<const Workpiece> workpiece,
                                              std::shared_ptr<const Plan> plan);

} // namespace facetcam
