#include "cam/nc/program_name.h"

#include "core/base/message.h"
#include "core/base/problem.h"
#include "core/base/text.h"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>

namespace facetcam {
namespace {

bool isNamedLikeJob(const std::string& path) {
    return lowerCase(path).ends_with(".toml");
}

} // namespace

void checkProgramName(const std::string& path) {
    if (isNamedLikeJob(path)) {
        throw InputError::inFile(path,
                                 say("a .toml file is a job or a machine, not an NC program"));
    }
}

bool seemsToBeProgram(const std::string& path) {
    QFile file(QString::fromStdString(path));
    if (isNamedLikeJob(path) || !QFileInfo(file).isFile() || !file.open(QIODevice::ReadOnly)) {
        return false;
    }

    // Without its zero bytes, UTF-16 reads as ASCII does.
    static const QRegularExpression jobLine(R"(\bformat\s*=\s*\d|\[\s*stock\s*\])");
    constexpr qint64 headBytes = 65536;
    const QString head = QString::fromLatin1(file.read(headBytes).replace('\0', ""));
    return !jobLine.match(head).hasMatch();
}

} // namespace facetcam
