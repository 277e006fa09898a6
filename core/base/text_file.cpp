#include "base/text_file.h"

#include "base/input_file.h"
#include "base/message.h"
#include "base/problem.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QStringDecoder>
#include <algorithm>
#include <functional>

namespace facetcam {
namespace {

bool isAscii(std::string_view bytes) {
    unsigned char all = 0;
    for (const char c : bytes) {
        all |= static_cast<unsigned char>(c);
    }
    return all < 0x80;
}

QString fromWindows1252(QByteArrayView bytes) {
    static constexpr std::u16string_view upper = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar& c : text) {
        if (c.unicode() >= 0x80 && c.unicode() < 0xa0) {
            c = upper[c.unicode() - 0x80];
        }
    }
    return text;
}

using Decoder = std::function<QString(QByteArrayView)>;

Decoder decoderOf(QStringConverter::Encoding encoding) {
    return [decoder = std::make_shared<QStringDecoder>(encoding)](QByteArrayView block) {
        return QString((*decoder)(block));
    };
}

/// Empty for bytes that are UTF-8 already.
Decoder decoderFor(std::string_view bytes) {
    const QByteArrayView view(bytes.data(), static_cast<qsizetype>(bytes.size()));
    auto encoding = QStringConverter::encodingForData(view);
    if (!encoding && bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
        encoding = bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    }
    if (encoding.value_or(QStringConverter::Utf8) == QStringConverter::Utf8 && (isAscii(bytes) || view.isValidUtf8())) {
        return {};
    }
    if (!encoding) {
        return fromWindows1252;
    }
    return decoderOf(*encoding);
}

/// A block at a time, so that a long program is held only once.
std::string decoded(QFile& file, const Decoder& decode) {
    constexpr qint64 blockBytes = 1 << 16;
    QString held;
    std::string text;
    // Only the pages that are written take memory.
    text.reserve(static_cast<std::size_t>(file.size() + blockBytes));
    for (file.seek(0); !file.atEnd() && file.error() != QFile::ReadError;) {
        held += decode(file.read(blockBytes));
        // A block may end between the two halves of a character.
        const qsizetype whole = held.size() - (!held.isEmpty() && held.back().isHighSurrogate() ? 1 : 0);
        text += held.first(whole).toStdString();
        held.remove(0, whole);
    }
    return text;
}

/// The next carriage return that no line feed follows.
std::size_t bareReturn(std::string_view text, std::size_t from) {
    auto at = text.find('\r', from);
    while (at != std::string_view::npos && text.substr(at, 2) == "\r\n") {
        at = text.find('\r', at + 2);
    }
    return at;
}

} // namespace

TextFile TextFile::open(const std::string& path, std::size_t mostBytes) {
    checkInputFile(path, mostBytes);
    const auto file = std::make_shared<QFile>(QString::fromStdString(path));
    const auto unreadable = [&] {
        return InputError::inFile(path, say("cannot be read: {}", file->errorString().toStdString()));
    };
    if (!file->open(QIODevice::ReadOnly)) {
        throw unreadable();
    }
    const auto size = static_cast<std::size_t>(file->size());
    // Small files are copied, so that an editor may rewrite them while they are in use.
    constexpr std::size_t mapFrom = std::size_t{64} << 20;
    uchar* const mapped = size >= mapFrom ? file->map(0, file->size()) : nullptr;
    TextFile result;
    if (mapped != nullptr) {
        result.text_ = {reinterpret_cast<const char*>(mapped), size};
        result.owner_ = file;
        result.name_ = path;
    } else {
        result = fromText(file->readAll().toStdString(), path);
    }
    const Decoder decoder = decoderFor(result.text_);
    if (decoder || bareReturn(result.text_, 0) != std::string_view::npos) {
        result = {};
        if (mapped != nullptr) {
            file->unmap(mapped);
        }
        std::string text = decoded(*file, decoder ? decoder : decoderOf(QStringConverter::Utf8));
        for (auto at = bareReturn(text, 0); at != std::string::npos; at = bareReturn(text, at)) {
            text[at] = '\n';
        }
        result = fromText(std::move(text), path);
    }
    if (file->error() == QFile::ReadError) {
        throw unreadable();
    }
    if (constexpr std::string_view mark = "\xef\xbb\xbf"; result.text_.starts_with(mark)) {
        result.text_.remove_prefix(mark.size());
    }
    return result;
}

TextFile TextFile::fromText(std::string text, std::string name) {
    auto owner = std::make_shared<const std::string>(std::move(text));
    TextFile result;
    result.text_ = *owner;
    result.owner_ = std::move(owner);
    result.name_ = std::move(name);
    return result;
}

TextFile TextFile::renamed(std::string name) const {
    TextFile result = *this;
    result.name_ = std::move(name);
    return result;
}

std::string_view takeLine(std::string_view& text) {
    const auto end = text.find('\n');
    std::string_view line = text.substr(0, end);
    text.remove_prefix(end == std::string_view::npos ? text.size() : end + 1);
    if (line.ends_with('\r')) {
        line.remove_suffix(1);
    }
    return line;
}

std::string besideFile(const std::string& file, const std::string& path) {
    const QDir folder = QFileInfo(QString::fromStdString(file)).dir();
    return QDir::cleanPath(folder.filePath(QString::fromStdString(path))).toStdString();
}

} // namespace facetcam
