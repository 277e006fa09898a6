#include "core/base/input_file.h"

#include "core/base/message.h"
#include "core/base/problem.h"

#include <QFile>
#include <QFileInfo>

namespace facetcam {

void checkInputFile(const std::string& path, std::size_t mostBytes) {
    const QFileInfo info(QString::fromStdString(path));
    if (!info.exists()) {
        throw InputError::inFile(path, say("there is no such file"));
    }
    if (!info.isFile()) {
        throw InputError::inFile(path, say("this is not a regular file"));
    }

    if (QFile file(info.filePath()); !file.open(QIODevice::ReadOnly)) {
        throw InputError::inFile(path, say("cannot be read: {}", file.errorString().toStdString()));
    }

    if (static_cast<std::size_t>(info.size()) > mostBytes) {
        const std::string why = say("holds {} bytes; at most {} are allowed for this kind of file",
                                    info.size(), mostBytes);
        throw InputError::inFile(path, why);
    }
}

} // namespace facetcam
