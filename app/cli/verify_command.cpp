// `facetcam verify`: simulates the cut from the NC text, and compares the result with the design.
#include "app/cli/command.h"
#include "app/cli/plots.h"
#include "cam/job/export/posted_program.h"
#include "cam/job/job_files.h"
#include "cam/job/planning.h"
#include "cam/job/processes.h"
#include "cam/job/verify/verify.h"
#include "cam/nc/nc_reader.h"
#include "core/base/message.h"
#include "core/solid/stl.h"
#include "viz/job/process_views.h"

namespace facetcam {
namespace {

struct VerifyArguments {
    std::vector<std::string> files;
    PostOptions options;
    Restart restart;
    std::string stl;
    PlotRequests plots;
};

/// The given programs, or else the job's own. A restart meets stock that is partly cut, so a
/// program for that earlier cut goes before them.
std::vector<TextFile> programsToVerify(const Job& job, const VerifyArguments& arguments,
                                       const Progress& progress) {
    std::vector<TextFile> programs = openPrograms(arguments.files);
    if (!programs.empty() && !arguments.restart.any()) {
        return programs;
    }

    const Plan plan = makePlan(job, progress);
    const Selection rest = restartSelection(plan, arguments.restart);
    if (programs.empty()) {
        programs.push_back(postedProgram(plan, arguments.options, rest, progress));
    }
    return afterEarlierCut(plan, arguments.options, rest, programs, progress);
}

} // namespace

Action defineVerify(CLI::App& app) {
    const auto arguments = std::make_shared<VerifyArguments>();
    app.add_option("--nc", arguments->files,
                   "The program; repeat it for the parts of a split one, in order")
        ->allow_extra_args(false);
    addPostOptions(app, arguments->options);
    addRestartOptions(app, arguments->restart);
    app.add_option("--stl", arguments->stl, "Write an array's cut stock as binary STL");
    addPlotOption(app, arguments->plots, {"form"});

    return [arguments](const CommonOptions& common) {
        const Job job = common.job();
        const Progress progress = consoleProgress();

        // The outputs are checked before the long work starts.
        const bool wantsStock = !arguments->stl.empty();
        if (wantsStock && !processOf(job.values).traits().leavesFacets) {
            throw InputError(say("--stl is for arrays; a turning job has --plot form=FILE"));
        }
        checkNotAnInput(job, arguments->stl, arguments->files);
        checkPlotFiles(arguments->plots, job);

        // The share of the progress for making the programs; the rest is for verifying them.
        constexpr double postingShare = 0.1;
        const Verification verification =
            verify(job, programsToVerify(job, *arguments, progress.part(0, postingShare)),
                   {.dialect = arguments->options.dialect,
                    .record = wantsStock,
                    .servoTables = servoTablesBeside(job, arguments->files)},
                   progress.part(postingShare, 1));

        Outcome outcome{.warnings = verification.warnings};
        describeVerification(verification, outcome);
        outcome.json.update({{"dialect", verification.dialect},
                             {"moves", verification.moves},
                             {"time_s", verification.seconds}});

        savePlots(arguments->plots, viewOf(job.values).plots(verification), outcome);
        if (wantsStock) {
            writeStl(processOf(job.values).cutFacets(verification, progress), arguments->stl,
                     progress);
        }
        return outcome;
    };
}

} // namespace facetcam
