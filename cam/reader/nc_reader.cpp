#include "reader/nc_reader.h"

#include "base/message.h"
#include "base/text.h"
#include "post/post.h"
#include "reader/interpreters.h"
#include "reader/program_name.h"

#include <QRegularExpression>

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

const Dialect& detectDialect(const TextFile& file, const Machine& machine) {
    const QString head = QString::fromUtf8(file.text().substr(0, 65536));
    const auto search = [&](const QString& pattern) {
        return QRegularExpression(pattern,
                                  QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption)
            .match(head);
    };
    const auto has = [&](const char* pattern) { return search(pattern).hasMatch(); };
    const QString named =
        search(R"(^(?:N\d+ *)?(?:\(|; |// ))" + QString::fromUtf8(commentPrefix) + "dialect: ([a-z-]+)")
            .captured(1)
            .toLower();
    if (const Dialect* dialect = findNamed(dialects(), named.toStdString())) {
        return *dialect;
    }
    const Dialect& own = dialectNamed(machine.settings.text("dialect"));
    if (has(R"(^[ \t]*(&\d+[ \t]*)?(close[ \t]+)?open[ \t]+(sub)?prog)")) {
        const bool power = has(R"(^[^;\n]*(//|\{|subprog))") || !has(R"(^[^;\n]*\bclear\b)");
        return dialectNamed(power ? "power-pmac" : "turbo-pmac");
    }
    const std::string name = lowerCase(file.name());
    if (name.ends_with(".ascript") || has(R"(^[ \t]*(program[ \t]*(//|\r?$)|Setup\w+\(|var[ \t]+\$|G10[89]\b))")) {
        return dialectNamed("aerotech");
    }
    if (has(R"(^[^(;\n]*(G61\.1|#<|\bo *(\d+|<\w+>) *(sub|while|repeat|if|do)\b))")) {
        return dialectNamed("linuxcnc");
    }

    // On other lathes G70 and G71 are cycles, which name their blocks or their depth.
    if (has(R"(^[^(;\n]*G7[01](?![\d.])(?![^(;\n]*[PQURW]))") && own.language != Language::AeroScript) {
        return dialectNamed("nanotech");
    }
    const bool hasIsoKeys = machine.settings.text("g_code_system") == "A" || machine.settings.flag("x_is_diameter");
    const bool mayBeAny = !machine.isDescribed || own.language != Language::GCode;
    if (hasIsoKeys && mayBeAny) {
        return dialectNamed("iso");
    }
    if (name.ends_with(".ngc") && (own.language != Language::GCode || own.name == "linuxcnc")) {
        return dialectNamed("linuxcnc");
    }
    if (!own.rules.callsFiles && has(R"(^[ \t]*O\d+[ \t]*(\(|;?\r?$)|^[^(;\n]*(M98|\][ \t]*DO[ \t]*\d|GOTO))")) {
        return dialectNamed("iso");
    }
    // A turret's T0101, a dwell by X or in milliseconds, and G50 S mean little or nothing to LinuxCNC.
    if (mayBeAny && has(R"(^[ \t]*:\d|^[^(;\n]*(T\d{4}|G0?4[ \t]*([XU]|P\d{3,}(?![.\d]))|G50[ \t]*S))")) {
        return dialectNamed("iso");
    }
    return own.language == Language::Pmac ? dialectNamed("linuxcnc") : own;
}

std::optional<Problem> ReadResult::slowedSpindle() const {
    if (pacedSecondsTaken <= 1.03 * pacedSeconds + 1) {
        return std::nullopt;
    }
    return Problem{.message = say("the control cannot hold the rotary's speed: it takes {} over moves that ask for {}",
                                  durationText(pacedSecondsTaken), durationText(pacedSeconds))};
}

ReadResult readProgram(const TextFile& file, const Machine& machine, const ReadOptions& options,
                       const MoveListener& listener, const Progress& progress) {
    const Dialect& dialect = options.dialect.empty() ? detectDialect(file, machine) : dialectNamed(options.dialect);
    const Machine controlled = machine.under(dialect);
    ReadResult result{.dialect = &dialect};
    Source source(file, controlled, options, result, progress);
    Control control(controlled, options, source, result, listener);
    for (const char* assumption : source.rules().assumptions) {
        source.assume(translated(assumption));
    }
    if (!file.isPlain() && dialect.rules.errorsAreKnown) {
        throw InputError::inFile(file.name(),
                                 say("the control cannot read a byte-order mark, UTF-16 or bare CR line ends; save the "
                                     "file as plain ASCII or UTF-8"),
                                 1);
    }
    if (!file.isPlain()) {
        source.assume(say("The file reaches the control as plain ASCII, although it is not saved so."));
    }

    try {
        if (dialect.language == Language::Pmac) {
            runPmac(source, control);
        } else if (dialect.language == Language::AeroScript) {
            runAeroScript(source, control);
        } else {
            runGCode(source, control);
        }
    } catch (const GaveUp&) {
        result.gaveUp = true;
    }
    return result;
}

} // namespace facetcam
