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

/// The settings as a file at `path` must hold them, with the files that they name beside it.
Settings withFilesBeside(Settings settings, const std::string& path) {
    const QDir folder = QFileInfo(QString::fromStdString(path)).absoluteDir();
    for (const TextKey& key : settings.fileKeys()) {
        settings.set(key, bringBeside(settings.path(key), folder));
    }
    return settings;
}

} // namespace

std::vector<std::string> filesNamedBy(const Job& job) {
    std::vector<std::string> paths;
    for (const Settings* settings : {&job.values, &job.machine}) {
        for (const TextKey& key : settings->fileKeys()) {
            paths.push_back(settings->path(key));
        }
    }
    return paths;
}

Job saveJob(Job job, const std::string& path) {
    job.values = withFilesBeside(job.values, path);
    job.machine = withFilesBeside(job.machine, path);
    saveToml(path, jobText(job), job.values.file());

    job.values.setFile(path);
    anchorBodies(job.machine, path);
    return job;
}

void saveMachine(const Settings& machine, const std::string& path, const std::string& source) {
    if (holdsJob(path)) {
        throw InputError::inFile(path, say("this is a job, not a machine file"));
    }
    saveToml(path, tomlFile(withFilesBeside(machine, path)), source);
}

void checkNotAnInput(const Job& job, const std::string& path, std::vector<std::string> others) {
    others.insert(others.end(), {job.values.file(), job.machine.file()});
    const std::vector<std::string> named = filesNamedBy(job);
    others.insert(others.end(), named.begin(), named.end());
    checkReplacesNone(path, others);
}

} // namespace facetcam
