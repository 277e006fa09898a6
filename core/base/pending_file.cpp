#include "core/base/pending_file.h"

#include "core/base/message.h"
#include "core/base/problem.h"

#include <unistd.h>

#include <QDir>
#include <QFileInfo>
#include <QTemporaryFile>
#include <QUuid>
#include <cerrno>
#include <cstdio>
#include <deque>
#include <system_error>

namespace facetcam {
namespace {

/// Keeps what a path holds under a second name, and puts it back unless it is released.
class Backup {
public:
    explicit Backup(std::string path) : path_(std::move(path)) {
        const QFileInfo file(QString::fromStdString(path_));
        if (!file.exists()) {
            return;
        }
        if (!file.isFile()) {
            throw InputError::inFile(
                path_, say("cannot be written: {}", say("this is not a regular file")));
        }

        const QString name = ".facetcam-" + QUuid::createUuid().toString(QUuid::Id128) + ".old";
        spare_ = file.dir().filePath(name).toStdString();

        // A hard link leaves the file in its place meanwhile,
        // but memory sticks and some shares have none.
        if (::link(path_.c_str(), spare_.c_str()) != 0 &&
            std::rename(path_.c_str(), spare_.c_str()) != 0) {
            const std::string why = std::generic_category().message(errno);
            throw InputError::inFile(path_, say("cannot be written: {}", why));
        }
    }

    Backup(const Backup&) = delete;

    ~Backup() {
        if (spare_.empty()) {
            // There was no file, so putting things back means removing the new one.
            if (!released_) {
                ::unlink(path_.c_str());
            }
        } else if (released_ || std::rename(spare_.c_str(), path_.c_str()) == 0) {
            // Renaming one link of a file onto another leaves both.
            ::unlink(spare_.c_str());
        }
    }

    void release() { released_ = true; }

private:
    std::string path_;
    /// Empty if there was no file.
    std::string spare_;
    bool released_ = false;
};

} // namespace

PendingFile::PendingFile(std::string path) : path_(std::move(path)) {
    const QFileInfo asked(QString::fromStdString(path_));
    const QFileInfo target(asked.exists() ? asked.canonicalFilePath() : asked.absoluteFilePath());
    target_ = target.filePath().toStdString();

    if (path_.empty() || (asked.exists() && !asked.isFile())) {
        fail(say("this is not a regular file"));
    }
    if (asked.exists() && !asked.isWritable()) {
        fail(say("the file is read-only"));
    }
    if (!target.dir().exists()) {
        fail(say("its folder does not exist"));
    }

    // It lies in the target's folder, because renaming cannot cross file systems.
    file_ = std::make_unique<QTemporaryFile>(target.dir().filePath(".facetcam-XXXXXX.part"));
    if (!file_->open()) {
        fail(file_->errorString().toStdString());
    }

    // A temporary file starts as its owner's alone, which an output should not be.
    const QFile::Permissions ofNewFile =
        QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup | QFile::ReadOther;
    file_->setPermissions(target.exists() ? target.permissions() : ofNewFile);
}

PendingFile::PendingFile(PendingFile&&) noexcept = default;
PendingFile::~PendingFile() = default;

void PendingFile::write(std::string_view bytes) {
    if (file_->write(bytes.data(), static_cast<qint64>(bytes.size())) != std::ssize(bytes)) {
        fail(file_->errorString().toStdString());
    }
}

std::string PendingFile::finish() {
    if (file_->isOpen()) {
        if (!file_->flush()) {
            fail(file_->errorString().toStdString());
        }
        if (::fsync(file_->handle()) != 0) {
            fail(std::generic_category().message(errno));
        }
        file_->close();
    }
    return file_->fileName().toStdString();
}

void PendingFile::commit() {
    if (std::rename(finish().c_str(), target_.c_str()) != 0) {
        fail(std::generic_category().message(errno));
    }
    file_->setAutoRemove(false);
}

void PendingFile::commitTogether(std::vector<PendingFile>& files,
                                 const std::vector<std::string>& obsolete) {
    // A full disk shows here, before any file has been replaced.
    for (PendingFile& file : files) {
        file.finish();
    }

    // Whatever throws from here on destroys the backups, which puts the old files back.
    std::deque<Backup> backups;
    for (const std::string& path : obsolete) {
        backups.emplace_back(path);
        if (::unlink(path.c_str()) != 0 && errno != ENOENT) {
            const std::string why = std::generic_category().message(errno);
            throw InputError::inFile(path, say("cannot be removed: {}", why));
        }
    }

    for (PendingFile& file : files) {
        // Nothing can fail after the last.
        if (&file != &files.back()) {
            backups.emplace_back(file.target_);
        }
        file.commit();
    }

    for (Backup& backup : backups) {
        backup.release();
    }
}

void PendingFile::fail(const std::string& why) const {
    throw InputError::inFile(path_, say("cannot be written: {}", why));
}

void saveFile(const std::string& path, std::string_view bytes) {
    PendingFile file(path);
    file.write(bytes);
    file.commit();
}

void checkReplacesNone(const std::string& output, const std::vector<std::string>& inputs) {
    const QFileInfo file(QString::fromStdString(output));
    for (const std::string& input : inputs) {
        if (file.exists() && file == QFileInfo(QString::fromStdString(input))) {
            throw InputError::inFile(output,
                                     say("this file is one of the inputs; choose another name"));
        }
    }
}

} // namespace facetcam
