#pragma once
#include "cam/process/job.h"

namespace facetcam {

/// Sets a key. A structure or a strategy brings the strategy, tool and machine that go with it.
void assignArrayKey(Job& job, const std::string& key, const std::optional<Value>& value);

bool choiceFitsArray(const Settings& job, const std::string& key, const std::string& choice);
bool machineFitsArray(const Settings& job, const Machine& machine);

} // namespace facetcam
