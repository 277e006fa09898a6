// `facetcam sheet`: writes the page that tells the operator how to set up and run a program.
#include "app/cli/command.h"
#include "cam/job/planning.h"
#include "cam/job/post/control_limits.h"
#include "core/base/message.h"
#include "viz/job/setup_sheet.h"

namespace facetcam {

Action defineSheet(CLI::App& app) {
    const auto request = std::make_shared<SheetRequest>();
    app.add_option("-o,--output", request->path, "An .html or .pdf file")->required();
    app.add_option("--nc", request->programs,
                   "The program that will run; repeat it for each part, in order; "
                   "the posted one if left out")
        ->allow_extra_args(false);
    addPostOptions(app, request->options);
    app.add_option_function<std::string>(
        "--split", [request](const std::string& text) { request->split = Split::parse(text); },
        "Describe the parts that post writes: fit, operation, rows=N or size=N "
        "(k, M or G may follow)");
    addRestartOptions(app, request->restart);

    return [request](const CommonOptions& common) {
        // A script may pass an empty name for no program.
        std::erase(request->programs, "");
        const Plan plan = makePlan(common.job(), consoleProgress());
        const Verification verification = writeSetupSheet(plan, *request, consoleProgress());

        Outcome outcome{.json = {{"files", {request->path}}},
                        .text = say("Wrote {}", request->path) + "\n",
                        .warnings = warningsOn(plan, dialectNamed(verification.dialect))};
        outcome.warnings.insert(outcome.warnings.end(), verification.warnings.begin(),
                                verification.warnings.end());
        describeVerification(verification, outcome);
        return outcome;
    };
}

} // namespace facetcam
