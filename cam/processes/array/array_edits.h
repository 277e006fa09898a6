#pragma once
#include "cam/process/job.h"

namespace facetcam {

/// Sets a key. A structure or a strategy brings the strategy, tool and machine that go with it.
void assignArrayKey(Job& job, const std::string& key, const std::optional<Value>& value);

/// Whether a tool goes with the job's strategy, or a strategy with its structure. Others all fit.
bool choiceFitsArray(const Settings& job, const std::string& key, const std::string& choice);
/// Whether the machine has the axes to reach the poses of the job's strategy.
bool machineFitsArray(const Settings& job, const Machine& machine);

} // namespace facetcam
