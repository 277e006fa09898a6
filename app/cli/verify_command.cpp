#include "base/message.h"
#include "command.h"
#include "drawing/turning_charts.h"
#include "export/posted_program.h"
#include "job/job_files.h"
#include "playback/cut_stock.h"
#include "plots.h"
#include "solid/stl.h"

namespace facetcam {
namespace {

struct VerifyArguments {
    std::vector<std::string> files;
    PostOptions options;
    Restart restart;
    std::string stl;
    PlotRequests plots;
};

std::vector<TextFile> programsToVerify(const Job& job, const VerifyArguments& arguments, const Progress& progress) {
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
    app.add_option("--nc", arguments->files, "The program; repeat it for the parts of a split one, in order")
        ->allow_extra_args(false);
    addPostOptions(app, arguments->options);
    addRestartOptions(app, arguments->restart);
    app.add_option("--stl", arguments->stl, "Write an array's cut stock as binary STL");
    addPlotOption(app, arguments->plots, {"form"});
    return [arguments](const CommonOptions& common) {
        const Job job = common.job();
        const Progress progress = consoleProgress();
        const bool wantsStock = !arguments->stl.empty();
        if (wantsStock && isTurning(job.values)) {
            throw InputError(say("--stl is for arrays; a turning job has --plot form=FILE"));
        }
        checkNotAnInput(job, arguments->stl, arguments->files);
        checkPlotFiles(arguments->plots, job);
        const Verification verification = verify(
            job, programsToVerify(job, *arguments, progress.part(0, 0.1)),
            {arguments->options.dialect, wantsStock, servoTablesBeside(job, arguments->files)}, progress.part(0.1, 1));
        Outcome outcome{.warnings = verification.warnings};
        describeVerification(verification, outcome);
        outcome.json.update(
            {{"dialect", verification.dialect}, {"moves", verification.moves}, {"time_s", verification.seconds}});
        Plots plots;
        if (verification.turning) {
            plots["form"] = [&] { return formErrorChart(*verification.turning); };
        }
        savePlots(arguments->plots, plots, outcome);
        if (wantsStock) {
            CutStock stock(verification);
            stock.seekEnd();
            writeStl(stock.surface({}, progress), arguments->stl, progress);
        }
        return outcome;
    };
}

} // namespace facetcam
