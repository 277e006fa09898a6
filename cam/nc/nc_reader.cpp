#include "cam/nc/nc_reader.h"

#include "cam/nc/program_name.h"
#include "cam/nc/reader/control.h"
#include "core/base/message.h"

namespace facetcam {

std::vector<TextFile> openPrograms(const std::vector<std::string>& paths) {
    std::vector<TextFile> programs;
    programs.reserve(paths.size());
    for (const std::string& path : paths) {
        checkProgramName(path);
        programs.push_back(TextFile::open(path, mostProgramBytes));
    }
    return programs;
}

ReadResult readProgram(const TextFile& file, const Machine& machine, const ReadOptions& options,
                       const MoveListener& listener, const Progress& progress) {
    const Dialect& dialect =
        options.dialect.empty() ? detectDialect(file, machine) : dialectNamed(options.dialect);
    const Machine controlled = machine.under(dialect.rules.motion);

    ReadResult result{.dialect = &dialect};
    Source source(file, controlled, options, result, progress);
    Control control(controlled, options, source, result, listener);

    for (const char* assumption : source.rules().assumptions) {
        source.assume(translated(assumption));
    }
    if (!file.isPlain() && dialect.rules.errorsAreKnown) {
        throw InputError::inFile(file.name(),
                                 say("the control cannot read a byte-order mark, UTF-16 or bare CR "
                                     "line ends; save the file as plain ASCII or UTF-8"),
                                 1);
    }
    if (!file.isPlain()) {
        source.assume(
            say("The file reaches the control as plain ASCII, although it is not saved so."));
    }

    try {
        dialect.run(source, control);
    } catch (const GaveUp&) {
        result.gaveUp = true;
    }
    return result;
}

} // namespace facetcam
