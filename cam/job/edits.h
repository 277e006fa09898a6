#pragma once
#include "cam/process/job.h"
#include "cam/process/process.h"

namespace facetcam {

/// The job after one key is set, or unset with no value. Choosing a structure or a strategy brings
/// the strategy, tool and machine that go with it, and keys that no longer apply are dropped.
Job withValue(Job job, const std::string& key, const std::optional<Value>& value);

/// Whether a choice of strategy or tool goes with the job's other choices. True for other keys.
bool choiceFits(const Settings& job, const std::string& key, const std::string& choice);
/// Whether the machine has the axes for the job's strategy.
bool machineFits(const Settings& job, const Settings& machine);

/// The job with those of the values that its strategy uses.
Settings withStartingValues(Settings job, const StartingValues& material);

} // namespace facetcam
