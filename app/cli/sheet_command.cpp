#include "base/message.h"
#include "command.h"
#include "drawing/setup_sheet.h"

namespace facetcam {

Action defineSheet(CLI::App& app) {
    struct Arguments {
        std::string output;
        std::string program;
        PostOptions options;
    };

    const auto arguments = std::make_shared<Arguments>();
    app.add_option("-o,--output", arguments->output, "An .html or .pdf file")->required();
    app.add_option("--nc", arguments->program, "The program that will run; the posted one if left out");
    addPostOptions(app, arguments->options);
    return [arguments](const CommonOptions& common) {
        const Plan plan = makePlan(common.job(), consoleProgress());
        std::optional<TextFile> program;
        if (!arguments->program.empty()) {
            program = openPrograms({arguments->program})[0];
        }
        Outcome outcome{{{"files", {arguments->output}}}, say("Wrote {}", arguments->output) + "\n", plan.warnings};
        describeVerification(writeSetupSheet(plan, arguments->options, program, arguments->output, consoleProgress()),
                             outcome);
        return outcome;
    };
}

} // namespace facetcam
