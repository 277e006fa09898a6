#pragma once
#include "cam/nc/machine_file.h"
#include "core/base/text_file.h"
#include "core/settings/settings.h"

namespace facetcam {

/// The value of `setup.machine` in a job that holds its machine itself, as `[machine]` tables.
constexpr const char* embeddedMachine = "embedded";

/// The values of a job file, and those of the machine that it names.
struct Job {
    Settings values;
    Settings machine;

    /// The problem, placed in the job file or the machine file.
    Problem located(const Problem& problem) const;
    bool operator==(const Job&) const = default;
};

/// Runs `work`, and gives whatever it refuses a file and line.
template <class Work>
auto withPlaces(const Job& job, const Work& work) {
    try {
        return work();
    } catch (const InputError& error) {
        std::vector<Problem> problems = error.problems();
        for (Problem& problem : problems) {
            problem = job.located(problem);
        }
        throw InputError(problems);
    }
}

/// The job on a preset, or on a copy of a machine file. Throws InputError.
Job withMachine(Job job, const std::string& nameOrPath);
Job withMachine(Job job, const Settings& machine);

} // namespace facetcam
