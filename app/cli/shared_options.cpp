#include "app/cli/command.h"
#include "cam/job/job_reader.h"
#include "core/base/message.h"
#include "core/base/text.h"

namespace facetcam {

Job CommonOptions::job() const {
    try {
        return loadJob(input, overrides);
    } catch (const InputError&) {
        // An NC program given as the job would get a TOML syntax error, which helps nobody.
        const bool isProgram =
            std::any_of(dialects().begin(), dialects().end(), [&](const Dialect& dialect) {
                return lowerCase(input).ends_with("." + dialect.extension);
            });
        if (!isProgram) {
            throw;
        }

        throw InputError::inFile(input,
                                 say("a job is needed here, not an NC program; run facetcam read "
                                     "PROGRAM, or to check it, facetcam verify JOB --nc PROGRAM"));
    }
}

void addPostOptions(CLI::App& app, PostOptions& options) {
    const std::string choices = say("one of {}", commaList(namesOf(dialects())));
    app.add_option("--dialect", options.dialect, "The machine's own if left out; " + choices);
    app.add_option("--program", options.program, "The program's number");
    app.add_flag("--compact", options.compact, "Use subprograms and loops");
}

void addRestartOptions(CLI::App& app, Restart& restart) {
    app.add_option_function<std::string>(
        "--from-operation",
        [&](const std::string& name) { restart.operation = operationNamed(name); },
        "Restart from grooving, roughing or finishing");
    app.add_option_function<int>(
        "--from-row", [&](int row) { restart.row = std::max(row, 0); },
        "Restart from this row, counted from 1");
    app.add_option_function<int>(
        "--from-cell", [&](int cell) { restart.cell = std::max(cell, 0); },
        "Restart from this cell, counted from 1");
}

} // namespace facetcam
