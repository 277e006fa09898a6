#include "cam/job/export/export.h"

#include "cam/job/export/file_names.h"
#include "cam/job/export/fit.h"
#include "cam/job/export/posted_program.h"
#include "cam/job/job_files.h"
#include "cam/job/post/control_limits.h"
#include "cam/job/processes.h"
#include "cam/job/verify/verify.h"
#include "cam/machine/machine_keys.h"
#include "cam/nc/program_name.h"
#include "core/base/message.h"
#include "core/base/pending_file.h"
#include "core/base/text.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

namespace facetcam {
namespace {

/// Writes the tables that a fast tool servo's program needs beside it, and returns them.
std::optional<ServoTables> writeServoTables(const Plan& plan, const std::string& path,
                                            std::vector<PendingFile>& pending,
                                            ExportResult& result) {
    std::optional<ServoTexts> texts = plan.program->servoTables();
    if (!texts) {
        return std::nullopt;
    }
    const auto write = [&](std::string text, const std::string& name) {
        checkNotAnInput(plan.job, name);

        pending.emplace_back(name).write(text);
        pending.back().finish();
        const PostCounts counts{.lines = std::count(text.begin(), text.end(), '\n'),
                                .bytes = std::ssize(text)};
        result.files.push_back({.path = name, .counts = counts});
        return TextFile::fromText(std::move(text), name);
    };

    ServoTables tables{.wanted = write(std::move(texts->wanted), servoTablePath(path))};
    if (texts->precompensated) {
        tables.precompensated =
            write(std::move(*texts->precompensated), precompensatedTablePath(path));
    }
    return tables;
}

bool isInputOf(const Job& job, const std::string& path) {
    try {
        checkNotAnInput(job, path);
        return false;
    } catch (const InputError&) {
        return true;
    }
}

/// The tables of an earlier export that would pass for those of the new programs. Warns of each.
std::vector<std::string> obsoleteServoTables(const Job& job, ExportResult& result) {
    std::vector<std::string> obsolete;
    for (const std::string& program : result.programs) {
        for (const std::string& table :
             {servoTablePath(program), precompensatedTablePath(program)}) {
            const QFileInfo file(QString::fromStdString(table));
            const auto isTable = [&](const ExportedFile& written) { return written.path == table; };
            if (!file.isFile() || std::any_of(result.files.begin(), result.files.end(), isTable)) {
                continue;
            }

            if (isInputOf(job, table) || !file.isWritable()) {
                result.warnings.push_back(
                    {"", say("{} is no servo table of this program, so do not run it; it stays "
                             "because it is read-only or an input of the job",
                             table)});
            } else {
                obsolete.push_back(table);
                result.warnings.push_back(
                    {"", say("removed {}, which belonged to an earlier program", table)});
            }
        }
    }
    return obsolete;
}

/// An operator who runs every part in the folder would also run those of an earlier export.
void warnOfEarlierParts(const std::string& path, ExportResult& result) {
    // With no first part, numbered names are the user's own.
    if (!QFileInfo::exists(QString::fromStdString(partPath(path, 0, 1))) &&
        result.files.size() == 1) {
        return;
    }

    const std::string bare = withoutExtension(path);
    const QFileInfo stem(QString::fromStdString(bare));
    const QString extension = QString::fromStdString(path.substr(bare.size()));
    const QRegularExpression isPart("^" + QRegularExpression::escape(stem.fileName()) +
                                    R"(-\d{2,4})" + QRegularExpression::escape(extension) + "$");
    QStringList earlier = stem.dir().entryList(QDir::Files, QDir::Name).filter(isPart);
    if (QFileInfo::exists(QString::fromStdString(path))) {
        earlier.prepend(QString::fromStdString(fileNameOf(path)));
    }
    for (const ExportedFile& file : result.files) {
        earlier.removeAll(QString::fromStdString(fileNameOf(file.path)));
    }
    if (earlier.empty()) {
        return;
    }

    QString names = earlier.front();
    if (earlier.size() > 1) {
        names += " … " + earlier.back();
    }
    result.warnings.push_back({"", say("the folder also holds {}, which this export did not write; "
                                       "remove earlier parts so that no one runs them",
                                       names.toStdString())});
}

/// Warns if the largest file is more than the control holds.
void warnOfBuffer(const Plan& plan, const ExportRequest& request, const PostOptions& options,
                  const Selection& whole, ExportResult& result) {
    const std::optional<Buffer> buffer = bufferOf(plan, options);
    if (!buffer) {
        if (request.split.by == Split::By::Fit && !request.compactToFit) {
            result.warnings.push_back({keys::machine::bufferBytes,
                                       say("the machine file does not say how much this control "
                                           "holds, so the program is written whole")});
        }
        return;
    }

    std::int64_t most = 0;
    for (const ExportedFile& file : result.files) {
        most = std::max(most, buffer->inWords ? file.counts.words : file.counts.bytes);
    }
    if (most <= buffer->room) {
        return;
    }

    // A program with no other form is not measured again.
    Fit fit{.buffer = *buffer, .flat = most};
    if (plan.program->allows(Reshaping::Fit)) {
        fit = *fitOf(plan, options, whole);
    }
    result.warnings.push_back(fit.warning(most, options.compact));
}

/// What is on the disk is verified, under the names that the files are about to get.
std::vector<TextFile> readBackPrograms(std::span<PendingFile> files) {
    std::vector<TextFile> programs;
    programs.reserve(files.size());
    for (PendingFile& file : files) {
        programs.push_back(TextFile::open(file.finish(), mostProgramBytes).renamed(file.path()));
    }
    return programs;
}

} // namespace

PostOptions optionsOf(const Plan& plan, const ExportRequest& request, const Progress& progress) {
    PostOptions options = request.options;
    if (request.compactToFit && plan.program->allows(Reshaping::Compact) && !options.compact) {
        const std::optional<Fit> fit =
            fitOf(plan, options, restartSelection(plan, request.restart), progress);
        options.compact = fit && fit->favoursCompact();
    }
    return options;
}

ExportResult exportProgram(const Plan& plan, const ExportRequest& request,
                           const Progress& progress) {
    checkProgramName(request.path);
    const Dialect& dialect = dialectOf(plan, request.options);
    checkControlLimits(plan, dialect);

    const Selection whole = restartSelection(plan, request.restart);
    const PostOptions options = optionsOf(plan, request, progress.part(0, 0.01));
    const std::vector<Part> parts =
        partsOf(plan, options, whole, request.split, request.path, progress.part(0.01, 0.02));

    const double postShare = request.verify ? 0.15 : 1;
    ExportResult result{.warnings = warningsOn(plan, dialect)};
    std::vector<PendingFile> pending;
    for (const Part& part : parts) {
        checkNotAnInput(plan.job, part.path);
        PendingFile& file = pending.emplace_back(part.path);
        const TextOutput output = [&](std::string_view block) { file.write(block); };
        const PostCounts counts =
            post(plan, part.options, part.selection, output, progress.part(0, postShare));
        result.files.push_back(
            {.path = part.path, .counts = counts, .program = part.options.program});
        result.programs.push_back(part.path);
        file.finish();
    }

    warnOfBuffer(plan, request, options, whole, result);
    warnOfEarlierParts(request.path, result);
    const std::optional<ServoTables> servoTables =
        writeServoTables(plan, request.path, pending, result);

    if (request.verify) {
        std::vector<TextFile> programs = readBackPrograms(std::span(pending).first(parts.size()));
        programs = afterEarlierCut(plan, options, whole, std::move(programs),
                                   progress.part(postShare, postShare));
        const VerifyOptions verifying{.dialect = dialect.name, .servoTables = servoTables};
        result.verification = verify(plan.job, programs, verifying, progress.part(postShare, 1));
        // The plan has told those of the design already.
        for (const Problem& warning : result.verification->warnings) {
            if (std::ranges::count(result.warnings, warning.message, &Problem::message) == 0) {
                result.warnings.push_back(warning);
            }
        }
        if (!result.verification->ok() && !request.force) {
            result.files.clear();
            result.programs.clear();
            return result;
        }
    }

    // This is the last chance to cancel.
    progress.report(1);
    PendingFile::commitTogether(pending, obsoleteServoTables(plan.job, result));
    return result;
}

std::optional<ServoTables> servoTablesBeside(const Job& job,
                                             const std::vector<std::string>& programs) {
    if (!processOf(job.values).hasServoTables(job.values) || programs.empty()) {
        return std::nullopt;
    }

    ServoTables tables{.wanted = TextFile::open(servoTablePath(programs[0]), mostProgramBytes)};
    if (const std::string path = precompensatedTablePath(programs[0]);
        QFileInfo::exists(QString::fromStdString(path))) {
        tables.precompensated = TextFile::open(path, mostProgramBytes);
    }

    // A later program needs no table of its own, but one that it has must be the first's.
    const auto checkAgainst = [](const std::optional<TextFile>& first, const std::string& path) {
        if (!QFileInfo::exists(QString::fromStdString(path))) {
            return;
        }
        if (!first || TextFile::open(path, mostProgramBytes).text() != first->text()) {
            throw InputError({{path, say("this table differs from the first program's, and one run "
                                         "has one table; verify the programs one at a time")}});
        }
    };
    for (const std::string& program : std::span(programs).subspan(1)) {
        checkAgainst(tables.wanted, servoTablePath(program));
        checkAgainst(tables.precompensated, precompensatedTablePath(program));
    }
    return tables;
}

} // namespace facetcam
