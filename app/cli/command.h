#pragma once
#include "app/cli/console.h"
#include "cam/job/export/export.h"

#include <CLI/CLI.hpp>

namespace facetcam {

/// The options that every command has.
struct CommonOptions {
    /// The path of the job or the machine.
    std::string input;
    /// Each `--set table.key=value`, in order.
    std::vector<std::string> overrides;
    bool json = false;

    /// Loads the input with the overrides. Throws InputError.
    Job job() const;
};

/// Runs a command once its options are parsed. It outlives the function that defines it, so it
/// shares the ownership of whatever those options are read into. Throws InputError to refuse.
using Action = std::function<Outcome(const CommonOptions&)>;

struct Command {
    const char* name;
    const char* help;
    /// Declares the command's own options and returns what runs it.
    Action (*define)(CLI::App& app);
    /// The name of its TOML file argument, or null.
    const char* input = "JOB";
};

Action definePlan(CLI::App& app);
Action definePost(CLI::App& app);
Action defineVerify(CLI::App& app);
Action defineRead(CLI::App& app);
Action defineSolid(CLI::App& app);
Action defineOptics(CLI::App& app);
Action defineSurface(CLI::App& app);
Action defineSheet(CLI::App& app);
Action defineCalibrate(CLI::App& app);
Action defineMaterials(CLI::App& app);
Action defineReference(CLI::App& app);

/// `--dialect`, `--program` and `--compact`. `options` must outlive the parsing.
void addPostOptions(CLI::App& app, PostOptions& options);
/// `--from-operation`, `--from-row` and `--from-cell`, which take up an interrupted cut.
void addRestartOptions(CLI::App& app, Restart& restart);
/// Adds the verdict and the findings, and sets the exit status by them.
void describeVerification(const Verification& verification, Outcome& outcome);

} // namespace facetcam
