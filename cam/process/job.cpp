#include "cam/process/job.h"

#include "cam/cutting/job_keys.h"

namespace facetcam {

Problem Job::located(const Problem& problem) const {
    const bool isMachineKey = machine.parameter(problem.key) != nullptr;
    return isMachineKey ? machine.located(problem) : values.located(problem);
}

Job withMachine(Job job, const std::string& nameOrPath) {
    job = withMachine(job, loadMachine(nameOrPath));
    if (isMachinePreset(nameOrPath)) {
        job.values.set(keys::setup::machine, nameOrPath);
    }
    return job;
}

Job withMachine(Job job, const Settings& machine) {
    job.machine = machine;
    anchorBodies(job.machine, job.values.file());
    job.values.set(keys::setup::machine, embeddedMachine);
    return job;
}

} // namespace facetcam
