#include "cam/job/job_files.h"

#include "cam/job/job_reader.h"
#include "core/base/message.h"
#include "core/base/pending_file.h"
#include "core/settings/settings_reader.h"
#include "core/settings/toml_comments.h"
#include "core/settings/toml_writer.h"

#include <QDir>

namespace facetcam {
namespace {

/// Every job has a stock, and no machine file does.
bool holdsJob(const std::string& path) {
    try {
        return mentions(readEntries(path), "stock.");
    } catch (const InputError&) {
        return false;
    }
}

/// The name under which a file lies in the folder, after copying it there if need be.
std::string bringBeside(const std::string& source, const QDir& folder) {
    const QFileInfo file(QString::fromStdString(source));
    if (!file.isFile()) {
        return file.absoluteFilePath().toStdString();
    }

    const QString relative = folder.relativeFilePath(file.absoluteFilePath());
    const bool isBuiltIn = source.starts_with(':');
    if (!isBuiltIn && !relative.startsWith("../")) {
        return relative.toStdString();
    }

    // A file of that name is used if it has the same bytes, and is never replaced.
    const auto contents = [](const QString& path) {
        QFile opened(path);
        return opened.open(QIODevice::ReadOnly) ? opened.readAll() : QByteArray();
    };
    const QByteArray bytes = contents(file.filePath());
    QString name = file.fileName();
    for (int copy = 2; folder.exists(name) && contents(folder.filePath(name)) != bytes; ++copy) {
        name = QString("%1-%2.%3").arg(file.completeBaseName()).arg(copy).arg(file.suffix());
    }

    if (!folder.exists(name)) {
        saveFile(folder.filePath(name).toStdString(), bytes.toStdString());
    }
    return name.toStdString();
}

} // namespace

Job saveJob(Job job, const std::string& path) {
    const QDir folder = QFileInfo(QString::fromStdString(path)).absoluteDir();
    for (const TextKey& key : job.values.fileKeys()) {
        job.values.set(key, bringBeside(job.values.path(key), folder));
    }
    saveToml(path, jobText(job), job.values.file());
    job.values.setFile(path);
    return job;
}

void saveMachine(const Settings& machine, const std::string& path, const std::string& source) {
    if (holdsJob(path)) {
        throw InputError::inFile(path, say("this is a job, not a machine file"));
    }
    saveToml(path, tomlFile(machine), source);
}

void checkNotAnInput(const Job& job, const std::string& path, std::vector<std::string> others) {
    others.insert(others.end(), {job.values.file(), job.machine.file()});
    for (const TextKey& key : job.values.fileKeys()) {
        others.push_back(job.values.path(key));
    }
    checkReplacesNone(path, others);
}

} // namespace facetcam
