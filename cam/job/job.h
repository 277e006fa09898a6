#pragma once
#include "base/text_file.h"
#include "settings/settings.h"

namespace facetcam {

/// The value of `setup.machine` in a job that holds its own copy of the machine, as `[machine]` tables.
constexpr const char* embeddedMachine = "embedded";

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

const Schema& jobSchema();

/// Reads a job and its machine, after `table.key=value` overrides. Throws InputError with all that is wrong.
Job readJob(const TextFile& file, const std::vector<std::string>& overrides = {});
Job loadJob(const std::string& path, const std::vector<std::string>& overrides = {});

/// The job as a file that needs no machine file beside it: any machine but an unchanged preset is copied in.
std::string jobText(const Job& job);

/// The paths of the built-in examples.
std::vector<std::string> examplePaths();

} // namespace facetcam
