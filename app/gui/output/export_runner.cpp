#include "app/gui/output/export_runner.h"

#include "cam/job/export/file_names.h"
#include "cam/job/export/solid_export.h"
#include "viz/job/setup_sheet.h"

#include <QFileInfo>

namespace facetcam {
namespace {

/// Ours: a report lists so many files or findings. The Preview step shows every finding.
constexpr std::size_t mostListed = 8;

/// The first few files, and the last.
QString writtenLines(const std::vector<ExportedFile>& files) {
    if (files.empty()) {
        return ui("Nothing was written. The Preview step shows each finding.");
    }

    QStringList lines;
    for (std::size_t i = 0; i < files.size(); ++i) {
        const ExportedFile& file = files[i];
        if (i < mostListed || i + 1 == files.size()) {
            const char* gap = i > mostListed ? "… " : "";
            lines << gap + ui("Wrote {}: {} lines, {} bytes", file.path, file.counts.lines,
                              file.counts.bytes);
        }
    }
    return lines.join('\n');
}

QString verdictLines(const Verification& verification) {
    QStringList lines{qt(verification.summary())};
    const std::vector<Finding>& findings = verification.findings;
    for (std::size_t i = 0; i < std::min(findings.size(), mostListed); ++i) {
        lines << qt(findings[i].place() + ": " + findings[i].message());
    }

    if (verification.verdict() != Verdict::Failed) {
        lines << ui("This assumes:");
        for (const std::string& assumption : verification.assumptions) {
            lines << "• " + qt(assumption);
        }
    }
    return lines.join('\n');
}

QString joinedParagraphs(QStringList paragraphs) {
    paragraphs.removeAll("");
    return paragraphs.join('\n');
}

Tone toneOfResult(bool failed, const std::vector<Problem>& warnings) {
    if (failed) {
        return Tone::Error;
    }
    return warnings.empty() ? Tone::Good : Tone::Warning;
}

bool allExist(const std::vector<std::string>& paths) {
    return std::all_of(paths.begin(), paths.end(),
                       [](const std::string& path) { return QFileInfo::exists(qt(path)); });
}

} // namespace

ExportRunner::ExportRunner(JobDocument& document) : TaskBar("exportStatus"), document_(document) {
    connect(&document, &JobDocument::stateChanged, this, &ExportRunner::withdrawIfStale);
    connect(&document, &JobDocument::jobReplaced, this, [this] {
        report_.reset();
        // Work in hand keeps its bar, and tells by itself how it ended.
        if (!busy()) {
            finish({}, Tone::Plain);
        }
    });
}

void ExportRunner::beginWrite(const std::vector<std::string>& filesRead) {
    report_.reset();
    reportedFiles_.watch(filesRead);
}

void ExportRunner::writeProgram(const std::shared_ptr<const Plan>& plan,
                                const ExportRequest& request) {
    beginWrite({});
    lastExport_.reset();

    start(
        request.verify ? ui("Posting and verifying…") : ui("Writing…"),
        [plan, request](const Progress& progress) {
            return exportProgram(*plan, request, progress);
        },
        [this, request, job = document_.state()](const ExportResult& result) {
            lastExport_ = LastExport{.job = job, .request = request, .programs = result.programs};
            reportedFiles_.watch(withServoTablePaths(result.programs));

            Report report{.job = job,
                          .written =
                              joinedParagraphs({writtenLines(result.files),
                                                problemLines(result.warnings, job.job.values)})};
            if (result.verification) {
                report.verdict = verdictLines(*result.verification);
                report.tone = toneOfResult(!result.verification->ok(), result.warnings);
            } else {
                report.verdict = ui("The program is not verified.");
                report.tone = Tone::Warning;
            }
            showReport(std::move(report));
        });
}

void ExportRunner::writeSheet(const std::shared_ptr<const Plan>& plan, const ExportRequest& program,
                              const std::string& path) {
    SheetRequest request{.path = path,
                         .options = program.options,
                         .split = program.split,
                         .restart = program.restart};
    if (lastExportWas(program) && allExist(lastExport_->programs)) {
        request.programs = lastExport_->programs;
    }

    beginWrite(withServoTablePaths(request.programs));
    start(
        request.programs.empty() ? ui("Posting and verifying…") : ui("Verifying…"),
        [plan, request, program](const Progress& progress) {
            // Whether the program must be compact to fit is settled here, as an export settles it.
            SheetRequest settled = request;
            settled.options = optionsOf(*plan, program);
            return writeSetupSheet(*plan, settled, progress);
        },
        [this, path, job = document_.state()](const Verification& result) {
            const QString warnings = problemLines(result.warnings, job.job.values);
            showReport({.job = job,
                        .written = joinedParagraphs({ui("Wrote {}", path), warnings}),
                        .verdict = verdictLines(result),
                        .tone = toneOfResult(!result.ok(), result.warnings)});
        });
}

void ExportRunner::writeSolid(const std::string& path) {
    beginWrite({});
    start(
        ui("Writing…"),
        [job = document_.job(), path](const Progress& progress) {
            return exportSolid(job, path, progress);
        },
        [this, job = document_.state()](const SolidReport& solid) {
            showReport(
                {.job = job, .written = qt(solid.text), .tone = toneOfResult(!solid.valid, {})});
        });
}

bool ExportRunner::lastExportWas(const ExportRequest& program) const {
    if (!lastExport_ || !document_.isAt(lastExport_->job)) {
        return false;
    }
    const auto whatIsWritten = [](const ExportRequest& request) {
        return std::tie(request.options, request.compactToFit, request.split, request.restart);
    };
    return whatIsWritten(lastExport_->request) == whatIsWritten(program);
}

std::optional<ExportRequest> ExportRunner::refusedLike(const ExportRequest& program) const {
    if (report_ && lastExportWas(program) && lastExport_->programs.empty()) {
        return lastExport_->request;
    }
    return std::nullopt;
}

void ExportRunner::showReport(Report report) {
    report_ = std::move(report);
    finish(joinedParagraphs({report_->written, report_->verdict}), report_->tone);
    // The job may have been edited while the work went on.
    withdrawIfStale();
}

void ExportRunner::withdrawIfStale() {
    if (!report_) {
        return;
    }

    QString notice;
    if (!document_.isAt(report_->job)) {
        notice = ui("Stale: the job has changed since. Export again.");
    } else if (reportedFiles_.changed()) {
        notice = ui("Stale: a file of the program has changed on disk since. Load it in Preview, "
                    "or export again.");
    } else {
        return;
    }

    const QString written = report_->written;
    report_.reset();
    finish(joinedParagraphs({written, notice}), Tone::Warning);
}

} // namespace facetcam
