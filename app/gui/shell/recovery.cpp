#include "app/gui/shell/recovery.h"

#include "cam/job/job_reader.h"
#include "core/base/pending_file.h"
#include "core/settings/toml_reader.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace facetcam {
namespace {

QDir recoveryFolder() {
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
                      "/facetcam/recovery");
    folder.mkpath(".");
    return folder;
}

} // namespace

Recovery::Recovery(JobDocument& document)
    : document_(document),
      path_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".toml")),
      lock_(path_ + ".lock") {
    lock_.tryLock();

    // Ours: a run of typing is written once, when it pauses.
    constexpr int pauseMilliseconds = 500;
    delay_.setSingleShot(true);
    QObject::connect(&document, &JobDocument::stateChanged, &delay_,
                     [this] { delay_.start(pauseMilliseconds); });
    QObject::connect(&delay_, &QTimer::timeout, &delay_, [this] { write(); });
}

Recovery::~Recovery() {
    QFile::remove(path_);
}

bool Recovery::write() {
    if (!document_.modified()) {
        QFile::remove(path_);
        return true;
    }

    try {
        // The first line is a comment with the job's own path, encoded so that it stays one line.
        const QByteArray jobPath = QByteArray::fromStdString(document_.job().values.file());
        const std::string firstLine = "#" + jobPath.toPercentEncoding().toStdString() + "\n";
        saveFile(path_.toStdString(), firstLine + jobText(document_.job()));
        return true;
    } catch (const InputError& error) {
        qWarning("%s", error.what());
        return false;
    }
}

QStringList Recovery::orphans() {
    QStringList copies;
    for (const QFileInfo& file :
         recoveryFolder().entryInfoList({"*.toml"}, QDir::Files, QDir::Time)) {
        // A lock is stale only when its process is gone, however old it is.
        QLockFile owner(file.filePath() + ".lock");
        owner.setStaleLockTime(0);
        if (owner.tryLock()) {
            copies << file.filePath();
        }
    }
    return copies;
}

Job Recovery::read(const QString& copy) {
    return readJob(TextFile::open(copy.toStdString(), mostSettingsBytes).renamed(jobPathIn(copy)));
}

std::string Recovery::jobPathIn(const QString& copy) {
    const TextFile file = TextFile::open(copy.toStdString(), mostSettingsBytes);
    std::string_view text = file.text();
    const QByteArray firstLine = QByteArray::fromStdString(std::string(takeLine(text)));
    const QByteArray afterHash = firstLine.mid(1);
    return QByteArray::fromPercentEncoding(afterHash).toStdString();
}

} // namespace facetcam
