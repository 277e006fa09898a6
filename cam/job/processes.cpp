#include "cam/job/processes.h"

#include "cam/cutting/job_keys.h"
#include "cam/processes/array/array_process.h"
#include "cam/processes/turning/turning_process.h"

namespace facetcam {

const std::vector<const Process*>& processes() {
    static const std::vector<const Process*> table{&arrayProcess(), &turningProcess()};
    return table;
}

const Process& processOf(const Settings& job) {
    const auto nameOf = [](const Process* process) { return process->traits().name; };
    const auto found = std::ranges::find(processes(), job.text(keys::kind), nameOf);
    ensure(found != processes().end(), "a job is of no known kind");
    return **found;
}

} // namespace facetcam
