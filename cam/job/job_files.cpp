#include "job/job_files.h"

#include "base/message.h"
#include "base/pending_file.h"

#include <QDir>

namespace facetcam {
namespace {

/// The name under which a file lies in the folder, after copying it there if need be.
std::string bringBeside(const std::string& source, const QDir& folder) {
    const QFileInfo file(QString::fromStdString(source));
    const QString relative = folder.relativeFilePath(file.absoluteFilePath());
    if (!file.isFile()) {
        return file.absoluteFilePath().toStdString();
    }
    if (!source.starts_with(':') && !relative.startsWith("../")) {
        return relative.toStdString();
    }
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
    for (const Parameter& parameter : jobSchema()) {
        if (parameter.type == ValueType::File && job.values.uses(parameter) &&
            !job.values.text(parameter.key).empty()) {
            job.values.set(parameter.key, bringBeside(job.values.path(parameter.key), folder));
        }
    }
    job.values.setFile(path);
    saveFile(path, jobText(job));
    return job;
}

void checkNotAnInput(const Job& job, const std::string& path) {
    const QFileInfo output(QString::fromStdString(path));
    for (const std::string& input : {job.values.file(), job.machine.file()}) {
        if (output.exists() && output == QFileInfo(QString::fromStdString(input))) {
            throw InputError::inFile(path, say("this is the job's own file or its machine's; choose another name"));
        }
    }
}

} // namespace facetcam
