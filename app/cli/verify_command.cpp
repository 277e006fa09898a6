#include "base/message.h"
#include "command.h"
#include "drawing/turning_charts.h"
#include "playback/cut_stock.h"
#include "solid/stl.h"

namespace facetcam {
namespace {

struct VerifyArguments {
    std::vector<std::string> files;
    PostOptions options;
    Restart restart;
    std::string stl;
    std::vector<std::string> plots;
};

std::vector<TextFile> programsToVerify(const Job& job, const VerifyArguments& arguments, const Progress& progress) {
    std::vector<TextFile> programs;
    programs.reserve(arguments.files.size());
    for (const std::string& path : arguments.files) {
        programs.push_back(TextFile::open(path, mostProgramBytes));
    }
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

void describeVerification(const Verification& verification, Outcome& outcome) {
    outcome.json.update({{"ok", verification.ok()},
                         {"gouge_nm", verification.gouge / nanometre},
                         {"leftover_nm", verification.leftover / nanometre},
                         {"tolerance_nm", verification.tolerance / nanometre},
                         {"findings", Json::array()}});
    for (const Figure& figure : verification.figures) {
        outcome.json[figure.key] = figure.value;
    }
    outcome.text += verification.verdict() + "\n";
    for (const Finding& finding : verification.findings) {
        const char* kind = faultNames[static_cast<int>(finding.kind)];
        Json& entry = outcome.json["findings"].emplace_back(
            Json{{"kind", kind}, {"message", finding.message()}, {"count", finding.count}});
        if (finding.kind <= Fault::Collision) {
            entry["size_nm"] = finding.size / nanometre;
        } else {
            entry["size"] = finding.size;
        }
        if (finding.line > 0) {
            entry["line"] = finding.line;
        }
        if (finding.cell >= 0) {
            entry["cell"] = finding.cell + 1;
        }
        if (!finding.file.empty()) {
            entry["file"] = finding.file;
        }
        entry["point_mm"] = {finding.point.x(), finding.point.y(), finding.point.z()};
        outcome.text += fmt::format("  {:<10} {}: {}\n", kind, finding.place(), finding.message());
    }
    outcome.status = verification.ok() ? Done : FaultFound;
}

Action defineVerify(CLI::App& app) {
    const auto arguments = std::make_shared<VerifyArguments>();
    app.add_option("--nc", arguments->files, "The program; repeat it for the parts of a split one, in order")
        ->allow_extra_args(false);
    addPostOptions(app, arguments->options);
    addRestartOptions(app, arguments->restart);
    app.add_option("--stl", arguments->stl, "Write an array's cut stock as binary STL");
    app.add_option("--plot", arguments->plots, "form=FILE.png or .csv: a turned surface's form error")
        ->allow_extra_args(false);
    return [arguments](const CommonOptions& common) {
        const Job job = common.job();
        const Progress progress = consoleProgress();
        const bool wantsStock = !arguments->stl.empty();
        if (wantsStock && isTurning(job.values)) {
            throw InputError(say("--stl is for arrays; a turning job has --plot form=FILE"));
        }
        checkNotAnInput(job, arguments->stl);
        const Verification verification = verify(
            job, programsToVerify(job, *arguments, progress.part(0, 0.1)),
            {arguments->options.dialect, wantsStock, servoTableBeside(job, arguments->files)}, progress.part(0.1, 1));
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
