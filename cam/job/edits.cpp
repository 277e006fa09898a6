#include "cam/job/edits.h"

#include "cam/cutting/job_keys.h"
#include "cam/job/job_reader.h"
#include "cam/job/processes.h"

namespace facetcam {
namespace {

/// An example under the job's name. If both are of one kind, the job's machine and origin stay.
Job startedAs(const Job& job, const std::string& example) {
    Job started = loadJob(":/examples/" + example + ".toml");
    started.values.set(keys::name, job.values.text(keys::name));
    started.values.setFile(job.values.file());

    if (&processOf(job.values) == &processOf(started.values)) {
        started.machine = job.machine;
        started.values.set(keys::setup::machine, job.values.text(keys::setup::machine));
        started.values.set(keys::setup::origin, *job.values.find(keys::setup::origin));
    }
    return started;
}

} // namespace

Job withValue(Job job, const std::string& key, const std::optional<Value>& value) {
    // Choosing the same again must not bring back what goes with that choice.
    const Value* present = job.values.find(key);
    const bool isSame = value && present != nullptr && *value == *present;
    if (isSame && job.values.parameter(key)->type == ValueType::Choice) {
        return job;
    }

    if (key == keys::kind) {
        Settings changed = job.values;
        changed.assign(key, value);
        return startedAs(job, processOf(changed).traits().firstExample);
    }

    const Process& process = processOf(job.values);
    if (const std::string example = process.exampleFor(job.values, key, value); !example.empty()) {
        job = startedAs(job, example);
    }
    process.assign(job, key, value);
    job.values.eraseUnused();
    return job;
}

bool choiceFits(const Settings& job, const std::string& key, const std::string& choice) {
    return processOf(job).choiceFits(job, key, choice);
}

bool machineFits(const Settings& job, const Settings& machine) {
    return processOf(job).machineFits(job, machineOf(machine));
}

Settings withStartingValues(Settings job, const StartingValues& material) {
    job.set(keys::stock::material, material.name);
    for (const auto& [key, value] : material.values) {
        if (job.parameter(key) != nullptr) {
            job.set(key, value);
        }
    }
    return job;
}

} // namespace facetcam
