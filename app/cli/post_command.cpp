// `facetcam post`: writes a job's moves as an NC program, in the dialect of the machine's control.
#include "app/cli/command.h"
#include "cam/job/export/file_names.h"
#include "cam/job/planning.h"
#include "core/base/message.h"

namespace facetcam {
namespace {

/// Besides making the program compact, `--fit` splits it if it can be, and completes a bare name.
void applyFitOption(const Plan& plan, const Dialect& dialect, ExportRequest& request) {
    request.split.by = plan.program->allows(Reshaping::Fit) ? Split::By::Fit : Split::By::Nothing;
    if (withoutExtension(request.path) == request.path) {
        request.path += "." + dialect.extension;
    }
}

Outcome outcomeOfExport(const ExportResult& result, const Dialect& dialect) {
    Outcome outcome{.warnings = result.warnings};
    PostCounts total;
    outcome.json["files"] = Json::array();
    for (const auto& [path, counts, program] : result.files) {
        if (program > 0) {
            outcome.json["programs"].push_back(program);
        }
        outcome.json["files"].push_back(path);
        outcome.text +=
            say("Wrote {}: {} lines, {} bytes", path, counts.lines, counts.bytes) + "\n";

        total.lines += counts.lines;
        total.bytes += counts.bytes;
        // The word limit holds for each part on its own, so the largest counts.
        total.words = std::max(total.words, counts.words);
    }

    outcome.json.update(
        {{"lines", total.lines}, {"bytes", total.bytes}, {"dialect", dialect.name}});
    if (dialect.hasWordLimit) {
        outcome.json["words"] = total.words;
    }

    outcome.json["verified"] = result.verification && result.verification->ok();
    if (result.verification) {
        describeVerification(*result.verification, outcome);
    } else {
        outcome.text +=
            say("The program is not verified. Post it with --verify, or run facetcam verify.") +
            "\n";
    }
    if (result.files.empty()) {
        outcome.text +=
            say("Nothing was written. --force writes a program that is not clean.") + "\n";
    }
    return outcome;
}

} // namespace

Action definePost(CLI::App& app) {
    const auto request = std::make_shared<ExportRequest>();
    app.add_option("-o,--output", request->path, "The NC file")->required();
    addPostOptions(app, request->options);

    CLI::Option* split = app.add_option_function<std::string>(
        "--split", [request](const std::string& text) { request->split = Split::parse(text); },
        "Write parts: fit (the fewest that each fit the control), operation, rows=N or size=N "
        "(k, M or G may follow)");
    app.add_flag("--fit", request->compactToFit,
                 "Make it compact, and split it, as far as it needs to fit the control; "
                 "a bare name gets the dialect's extension")
        ->excludes(split);
    addRestartOptions(app, request->restart);

    CLI::Option* verify = app.add_flag("--verify", request->verify,
                                       "Verify the text, and write it only if it is clean");
    app.add_flag("--force", request->force, "Write it even if it is not")->needs(verify);

    return [request](const CommonOptions& common) {
        const Plan plan = makePlan(common.job(), consoleProgress());
        const Dialect& dialect = dialectOf(plan, request->options);
        if (request->compactToFit) {
            applyFitOption(plan, dialect, *request);
        }
        return outcomeOfExport(exportProgram(plan, *request, consoleProgress()), dialect);
    };
}

} // namespace facetcam
