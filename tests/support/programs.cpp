#include "tests/support/programs.h"

#include <QProcess>

namespace facetcam {

Ran runProgram(const std::string& program, const std::vector<std::string>& arguments,
               const std::vector<std::string>& environment) {
    QStringList words;
    for (const auto* part : {&environment, &arguments}) {
        if (part == &arguments) {
            words << QString::fromStdString(program);
        }
        for (const std::string& word : *part) {
            words << QString::fromStdString(word);
        }
    }
    QProcess process;
    process.setStandardInputFile(QProcess::nullDevice());
    process.start("env", words);
    process.waitForFinished(-1);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            process.readAllStandardOutput().toStdString(),
            process.readAllStandardError().toStdString()};
}

Ran runFacetcam(const std::vector<std::string>& arguments,
                const std::vector<std::string>& environment) {
    return runProgram(BINARY_FOLDER "/facetcam", arguments, environment);
}

std::vector<NcMove> movesOf(const std::string& text, const Settings& machine,
                            const std::string& dialect) {
    std::vector<NcMove> moves;
    readProgram(TextFile::fromText(text), machineOf(machine), {.dialect = dialect},
                [&](const NcMove& move) { moves.push_back(move); });
    return moves;
}

} // namespace facetcam
