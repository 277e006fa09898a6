#include "core/cad/stl_reader.h"

#include "core/base/input_file.h"
#include "core/base/message.h"
#include "core/base/problem.h"
#include "core/base/text.h"
#include "core/base/text_file.h"

#include <QFile>
#include <QtEndian>
#include <charconv>

namespace facetcam {
namespace {

constexpr std::size_t mostStlBytes = std::size_t{1} << 29;

/// Nothing if the file is text. Its first word does not tell, since many binary files start with
/// "solid" too.
std::optional<Triangles> readBinaryStl(const std::string& path) {
    // The format is a title, a count, and for each triangle a normal, three corners and two bytes.
    constexpr qint64 titleBytes = 80;
    constexpr qint64 headBytes = titleBytes + 4;
    constexpr qint64 recordBytes = 50;
    constexpr qint64 pointBytes = 12;

    QFile file(QString::fromStdString(path));
    const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    if (bytes.size() < headBytes) {
        return std::nullopt;
    }

    const qint64 held = (bytes.size() - headBytes) / recordBytes;
    qint64 count = qFromLittleEndian<quint32>(bytes.data() + titleBytes);
    // A program that writes to a pipe cannot go back to fill the count in.
    if (count == 0 && bytes.size() == headBytes + held * recordBytes) {
        count = held;
    }
    if (count != held) {
        const bool isUtf16 = bytes.startsWith("\xFF\xFE") || bytes.startsWith("\xFE\xFF");
        if (isUtf16 || !bytes.first(headBytes).contains('\0')) {
            return std::nullopt;
        }
        throw InputError::inFile(
            path, say("says that it has {} triangles, but holds {}; export it again", count, held));
    }

    Triangles triangles(count);
    for (qint64 i = 0; i < count; ++i) {
        const char* record = bytes.data() + headBytes + i * recordBytes;
        for (int corner = 0; corner < 3; ++corner) {
            Eigen::Vector3f point;
            qFromLittleEndian<float>(record + (corner + 1) * pointBytes, 3, point.data());
            triangles[i][corner] = point.cast<double>();
        }
    }
    return triangles;
}

std::string_view takeStlWord(std::string_view& line) {
    line = trimmed(line);
    const std::string_view word = line.substr(0, line.find_first_of(" \t"));
    line.remove_prefix(word.size());
    return word;
}

std::optional<Vec3> stlVertexIn(std::string_view line) {
    Vec3 point;
    for (double& value : point) {
        std::string_view word = takeStlWord(line);
        if (word.starts_with('+')) {
            word.remove_prefix(1);
        }
        const auto [end, error] = std::from_chars(word.begin(), word.end(), value);
        if (error != std::errc() || end != word.end()) {
            return std::nullopt;
        }
    }
    return trimmed(line).empty() ? std::optional(point) : std::nullopt;
}

Triangles readTextStl(const std::string& path) {
    const TextFile file = TextFile::open(path, mostStlBytes);
    Triangles triangles;
    std::vector<Vec3> corners;
    bool ended = false;

    long number = 1;
    for (std::string_view rest = file.text(); !rest.empty(); ++number) {
        std::string_view line = takeLine(rest);
        const std::string word = lowerCase(takeStlWord(line));
        if (word.empty()) {
            continue;
        }

        bool isSound = word == "outer" || word == "endloop";
        if (word == "vertex") {
            const std::optional<Vec3> point = stlVertexIn(line);
            isSound = point.has_value();
            corners.push_back(point.value_or(Vec3::Zero()));
        } else if (word == "endfacet" && corners.size() == 3) {
            triangles.push_back({corners[0], corners[1], corners[2]});
            corners.clear();
            isSound = true;
        } else if (word == "solid" || word == "endsolid" || word == "facet") {
            isSound = corners.empty();
        }

        if (!isSound) {
            throw InputError::inFile(
                path, say("this is not STL, whose facets have three vertices of three numbers"),
                number);
        }
        ended = word == "endsolid";
    }

    if (!ended) {
        throw InputError::inFile(path, say("ends before \"endsolid\"; export it again"));
    }
    return triangles;
}

} // namespace

Triangles readStl(const std::string& path, double unit) {
    checkInputFile(path, mostStlBytes);
    std::optional<Triangles> binary = readBinaryStl(path);
    Triangles triangles = binary ? std::move(*binary) : readTextStl(path);

    for (Triangle& triangle : triangles) {
        for (Vec3& corner : triangle) {
            corner *= unit;
            if (!corner.allFinite()) {
                throw InputError::inFile(path, say("holds a corner that is no number"));
            }
        }
    }
    return triangles;
}

} // namespace facetcam
