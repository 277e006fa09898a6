#include "support/programs.h"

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
            process.readAllStandardOutput().toStdString(), process.readAllStandardError().toStdString()};
}

Ran runFacetcam(const std::vector<std::string>& arguments, const std::vector<std::string>& environment) {
    return runProgram(BINARY_FOLDER "/facetcam", arguments, environment);
}

Ran runRs274(const std::string& file, const std::string& output, const Scratch& scratch) {
    const std::string unpacked = SOURCE_FOLDER "/.cache/linuxcnc/usr";
    // It keeps a tool table under HOME, which tests that run side by side must not share.
    return runProgram(unpacked + "/bin/rs274",
                      {"-t", scratch.write("tools.tbl", "T1 P1 D0 Z0\nT2 P2 D0 Z0\n"), "-v",
                       scratch.write("rs274.var", ""), "-g", file, output},
                      {"LD_LIBRARY_PATH=" + unpacked + "/lib", "HOME=" + scratch.path("")});
}

std::vector<Axes> movesByRs274(const std::string& text) {
    const Scratch scratch;
    const Ran ran = runRs274(scratch.write("program.ngc", text), scratch.path("calls"), scratch);
    if (ran.status != 0) {
        throw std::runtime_error("rs274 failed (./dev test unpacks it): " + ran.errors + ran.out);
    }
    std::vector<Axes> moves;
    // It gives each move from the program's shifted zero.
    Axes shift = Axes::Zero();
    for (const std::string& line : linesOf(contentsOf(scratch.path("calls")))) {
        const bool isMove = line.find("STRAIGHT_") != std::string::npos;
        if (!isMove && line.find("SET_G92_OFFSET") == std::string::npos) {
            continue;
        }
        const QStringList numbers = QString::fromStdString(line.substr(line.find('(') + 1)).remove(')').split(',');
        const Axes axes(numbers[0].toDouble(), numbers[1].toDouble(), numbers[2].toDouble(), numbers[3].toDouble(),
                        numbers[5].toDouble());
        if (isMove) {
            moves.emplace_back(axes + shift);
        } else {
            shift = axes;
        }
    }
    return moves;
}

std::vector<NcMove> movesOf(const std::string& text, const Settings& machine, const std::string& dialect) {
    std::vector<NcMove> moves;
    readProgram(TextFile::fromText(text), Machine(machine), {.dialect = dialect},
                [&](const NcMove& move) { moves.push_back(move); });
    return moves;
}

} // namespace facetcam
