#include "verify/verification.h"

#include "base/message.h"
#include "surfaces/surface.h"
#include "verify/axis_check.h"
#include "verify/process_check.h"

namespace facetcam {

std::string Verification::verdict() const {
    std::string sizes =
        say("gouge {}, leftover {}, tolerance {}", lengthText(gouge), lengthText(leftover), lengthText(tolerance));
    for (const Figure& figure : figures) {
        sizes += fmt::format(". {}: {}", translated(figure.label), lengthText(figure.value * nanometre));
    }
    return ok() ? say("Verified clean: {}", sizes)
                : say("Verification failed, findings: {}; {}", findings.size(), sizes);
}

Verification verify(const Job& job, const std::vector<TextFile>& programs, const VerifyOptions& options,
                    const Progress& progress) {
    const Machine machine(job.machine);
    const std::unique_ptr<ProcessCheck> process =
        isTurning(job.values) ? makeTurningCheck(job, options) : makeArrayCheck(job, options.record);
    const auto timeline = std::make_shared<Timeline>();
    FindingList findings([&](const Vec3& point) { return process->cellAt(point); });
    Verification result{.tolerance = job.values.number("process.tolerance")};

    const NcMove* current = nullptr;
    const ProcessCheck::Report report = [&](Finding finding) {
        finding.move = result.moves;
        finding.line = current->line;
        if (finding.kind >= Fault::Travel) {
            finding.point = process->toolPoint(current->move.to);
        }
        findings.add(std::move(finding));
    };
    const MoveListener listener = [&](const NcMove& move) {
        if (options.record && result.moves >= options.mostRecordedMoves) {
            throw InputError::atLine(
                move.line,
                say("more than {} moves cannot be kept for playback; the program can still be verified and exported",
                    options.mostRecordedMoves));
        }
        current = &move;
        checkAxes(machine, move, report);
        const int cutter = process->follow(move, result.moves, report);
        if (options.record) {
            timeline->add(machine, move, cutter);
        }
        result.seconds += move.fromUnknown ? 0 : moveSeconds(machine, move.from, move.move);
        ++result.moves;
    };
    constexpr double readingShare = 0.6;
    std::vector<std::int64_t> ends;
    for (const TextFile& program : programs) {
        const double span = readingShare / static_cast<double>(programs.size());
        const double start = span * static_cast<double>(ends.size());
        timeline->startFile(program);
        const ReadResult read =
            readProgram(program, machine, options.dialect, listener, progress.part(start, start + span));
        result.warnings.insert(result.warnings.end(), read.warnings.begin(), read.warnings.end());
        result.dialect = read.dialect->name;
        ends.push_back(result.moves);
    }
    process->finish(result, findings, progress.part(readingShare, 1));
    result.findings = findings.grouped();
    for (Finding& finding : result.findings) {
        if (finding.move >= 0) {
            finding.file = programs[std::upper_bound(ends.begin(), ends.end(), finding.move) - ends.begin()].name();
        }
    }
    if (options.record) {
        result.timeline = timeline;
    }
    return result;
}

} // namespace facetcam
