// Decodes a bitmap with Qt, and makes up for what Qt lets pass.

#include "core/artwork/picture.h"
#include "core/base/message.h"
#include "core/base/problem.h"

#include <QBuffer>
#include <QDataStream>
#include <QImageReader>
#include <QtEndian>

namespace facetcam {
namespace {

/// Qt fills the rest of a short JPEG or BMP with a plain colour, which would pass for artwork.
bool isCutShort(const QByteArray& bytes, const QByteArray& format) {
    if (format == "jpeg") {
        // A phone's motion photo has a film after its end, whose bytes may look like a scan.
        const qsizetype lastScan = bytes.lastIndexOf("\xff\xda");
        return bytes.indexOf("\xff\xd9", lastScan) < 0 && !bytes.contains("ftyp");
    }
    constexpr qsizetype sizeField = 2;
    return format == "bmp" && bytes.size() > sizeField + 4 &&
           qFromLittleEndian<quint32>(bytes.constData() + sizeField) > bytes.size();
}

/// The orientation, from 1 to 8, in a block of EXIF data.
int exifOrientationIn(const QByteArray& block) {
    QDataStream stream(block);
    stream.setByteOrder(block.startsWith("II") ? QDataStream::LittleEndian
                                               : QDataStream::BigEndian);
    quint32 signature = 0;
    quint32 directory = 0;
    quint16 entries = 0;
    stream >> signature >> directory;
    stream.device()->seek(std::min<qint64>(directory, block.size()));
    stream >> entries;

    constexpr quint16 orientationTag = 0x112;
    for (int i = 0; i < entries && stream.status() == QDataStream::Ok; ++i) {
        quint16 tag = 0;
        quint16 type = 0;
        quint32 count = 0;
        quint16 value = 0;
        quint16 padding = 0;
        stream >> tag >> type >> count >> value >> padding;
        if (tag == orientationTag) {
            return value;
        }
    }
    return 1;
}

/// Qt honours the EXIF data of JPEG and TIFF, but not that of PNG and WebP.
QImage turnedByExif(const QImage& image, const QByteArray& bytes, const QByteArray& format) {
    // The chunk's name is followed by its data in PNG, and by its length in WebP.
    const bool isPng = format == "png";
    const qsizetype chunk = bytes.lastIndexOf(isPng ? "eXIf" : "EXIF");
    if (chunk < 0 || (!isPng && format != "webp")) {
        return image;
    }
    QByteArray block = bytes.mid(chunk + (isPng ? 4 : 8));
    block = block.startsWith("Exif") ? block.mid(6) : block;

    // From 5 on, rows and columns change places first.
    const int orientation =
        block.startsWith("II") || block.startsWith("MM") ? exifOrientationIn(block) : 1;
    const bool transposes = orientation >= 5 && orientation <= 8;
    const int mirroring = transposes ? orientation - 4 : orientation;
    const QImage upright =
        transposes ? image.transformed(QTransform().rotate(90)).mirrored(true, false) : image;
    return upright.mirrored(mirroring == 2 || mirroring == 3, mirroring == 3 || mirroring == 4);
}

} // namespace

Picture decodeBitmap(const QByteArray& bytes) {
    // Ours: a square of 16,384 pixels, which takes 1 GiB, or twice that at 16 bits.
    constexpr qint64 mostPixels = qint64{1} << 28;
    constexpr int longestSide = 32767;
    static const bool isAllowed = (QImageReader::setAllocationLimit(2100), true);
    Q_UNUSED(isAllowed)

    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    const QByteArray format = reader.format();
    const QSize size = reader.size();
    if (qint64{size.width()} * size.height() > mostPixels ||
        std::max(size.width(), size.height()) > longestSide) {
        throw InputError(say("has {} by {} pixels; the limit is {} in all, and {} along a side",
                             size.width(), size.height(), mostPixels, longestSide));
    }
    if (isCutShort(bytes, format)) {
        throw InputError(say("the file is cut short"));
    }

    // Qt's own SVG plug-in would load other files.
    QImage image = format.startsWith("svg") ? QImage() : reader.read();
    if (image.isNull()) {
        throw InputError(say("cannot be read as SVG, DXF, PNG, JPEG, TIFF, BMP, GIF or WebP"));
    }

    Picture picture;
    // The TIFF plug-in counts from wherever the device stands.
    buffer.seek(0);
    if (const int count = QImageReader(&buffer, format).imageCount(); count > 1) {
        picture.doubts.push_back(
            say("the file holds {} pictures, and only the first is used", count));
    }
    constexpr double leastStretch = 0.01;
    if (std::abs(image.dotsPerMeterX() - image.dotsPerMeterY()) >
        leastStretch * image.dotsPerMeterX()) {
        picture.doubts.push_back(say("the file says that its pixels are not square, but they are "
                                     "taken to be"));
    }
    picture.pixels = turnedByExif(image, bytes, format);
    image = {};
    picture.pixels.convertTo(QImage::Format_ARGB32_Premultiplied);
    if (picture.pixels.isNull()) {
        throw std::bad_alloc();
    }
    return picture;
}

} // namespace facetcam
