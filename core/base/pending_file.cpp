#include "base/pending_file.h"

#include "base/message.h"
#include "base/problem.h"

#include <unistd.h>

#include <QDir>
#include <QFileInfo>
#include <QTemporaryFile>
#include <cerrno>
#include <cstdio>
#include <system_error>

namespace facetcam {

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
    file_ = std::make_unique<QTemporaryFile>(target.dir().filePath(".facetcam-XXXXXX.part"));
    if (!file_->open()) {
        fail(file_->errorString().toStdString());
    }
    file_->setPermissions(target.exists() ? target.permissions()
                                          : QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup | QFile::ReadOther);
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
            throw InputError::inFile(output, say("this file is one of the inputs; choose another name"));
        }
    }
}

} // namespace facetcam
