#include "core/design/artwork.h"

#include "core/artwork/dxf_drawing.h"
#include "core/artwork/ink_mask.h"
#include "core/artwork/picture.h"
#include "core/base/input_file.h"
#include "core/base/message.h"
#include "core/base/text.h"
#include "core/design/design_keys.h"

#include <QFile>

namespace facetcam {
namespace {

/// A file's artwork before it is placed.
struct Sheet {
    /// Takes a place as shares of the sheet's sides, from its lower left corner.
    std::function<bool(const Vec2&)> isInk;
    /// Its sides in any unit, and in mm if the file tells.
    Vec2 sides;
    std::optional<Vec2> size;
    /// Whether `layout.invert` is met already.
    bool inkIsLight = false;
};

struct BackgroundChoice {
    std::string name;
    const char* label;
    Background background;
};

const std::vector<BackgroundChoice>& backgroundChoices() {
    static const std::vector<BackgroundChoice> table{
        {"auto", phrase("From the picture"), Background::Automatic},
        {"white", phrase("White"), Background::White},
        {"border", phrase("The border's colour"), Background::Border},
        {"transparent", phrase("Transparent"), Background::Transparent}};
    return table;
}

void warnOfFile(const std::vector<std::string>& doubts, std::vector<Problem>& warnings) {
    for (const std::string& doubt : doubts) {
        warnings.push_back({keys::layout::file, doubt});
    }
}

bool takesOwnSize(const Settings& job) {
    return job.text(keys::layout::scale) == "actual" && !job.has(keys::layout::pictureWidth);
}

Sheet sheetOfDxf(const Settings& job, std::vector<Problem>& warnings) {
    std::set<std::string> layers;
    for (const QString& name : QString::fromStdString(job.text(keys::layout::layers)).split(',')) {
        if (!name.trimmed().isEmpty()) {
            layers.insert(upperCase(name.trimmed().toStdString()));
        }
    }

    const auto drawing = std::make_shared<const DxfDrawing>(
        readDxf(TextFile::open(job.path(keys::layout::file), mostArtworkBytes), layers));
    warnOfFile(drawing->doubts, warnings);

    const Eigen::AlignedBox2d bounds = drawing->region.bounds();
    const auto isInk = [drawing, bounds](const Vec2& share) {
        return drawing->region.contains(bounds.min() + share.cwiseProduct(bounds.sizes()));
    };
    return {.isInk = isInk,
            .sides = bounds.sizes(),
            .size = drawing->unit ? std::optional<Vec2>(*drawing->unit * bounds.sizes())
                                  : std::nullopt};
}

Picture loadPicture(const std::string& path, const Vec2& area) {
    checkInputFile(path, mostArtworkBytes);
    QFile file(QString::fromStdString(path));
    const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();

    // A drawing has no pixels of its own. It gets one for each 10 µm, within limits. Ours.
    const double pixels = std::clamp(area.maxCoeff() / (10 * micrometre), 2048.0, 8192.0);
    try {
        return seemsToBeSvg(bytes) ? renderSvg(bytes, static_cast<int>(pixels))
                                   : decodeBitmap(bytes);
    } catch (const InputError& error) {
        throw InputError::inFile(path, error.what());
    }
}

void warnOfMask(const InkMask& mask, const Settings& job, std::vector<Problem>& warnings) {
    const bool isAutomatic = job.text(keys::layout::background) == "auto";
    if (isAutomatic && mask.isOnDark() && job.flag(keys::layout::invert)) {
        warnings.push_back({keys::layout::background,
                            say("the picture is dark all round, and the cells lie on its lighter "
                                "parts; choose border as the background to invert that")});
    } else if (isAutomatic && mask.background() == Background::Border) {
        warnings.push_back({keys::layout::background,
                            say("the colour all round the picture is taken for its background; "
                                "choose white if that colour is artwork, or border if it is not")});
    }
    if (mask.isFull()) {
        warnings.push_back({keys::layout::file, say("all of the picture counts as artwork")});
    } else if (mask.mayHaveBorder()) {
        warnings.push_back(
            {keys::layout::background,
             say("most of the picture's border is coloured, and is taken for artwork; "
                 "choose border if it is the background, or white if it is not")});
    }
    if (mask.dropsWhiteParts()) {
        warnings.push_back({keys::layout::background,
                            say("the picture's white parts count as background; choose transparent "
                                "if they are artwork, or white if they are not")});
    }
    if (mask.dropsPaleParts() && !job.has(keys::layout::threshold)) {
        warnings.push_back({keys::layout::threshold,
                            say("pale parts of the picture count as background; look at the mask, "
                                "and set a lower threshold if they are artwork")});
    }
}

Sheet sheetOfPicture(const Settings& job, const Vec2& area, std::vector<Problem>& warnings) {
    const Picture picture = loadPicture(job.path(keys::layout::file), area);
    const Background asked =
        findNamed(backgroundChoices(), job.text(keys::layout::background))->background;
    const auto mask = std::make_shared<const InkMask>(picture.pixels, asked,
                                                      job.number(keys::layout::threshold) / 100);
    if (mask->isEmpty() && !job.flag(keys::layout::invert)) {
        std::vector<std::string> reasons = picture.doubts;
        reasons.insert(reasons.begin(),
                       say("nothing in the picture stands out from its background; "
                           "lower the threshold, or choose another background"));
        throw InputError(keys::layout::file, fmt::format("{}", fmt::join(reasons, "; ")));
    }

    warnOfFile(picture.doubts, warnings);
    warnOfMask(*mask, job, warnings);
    if (takesOwnSize(job) && picture.sizeIsInPixels) {
        warnings.push_back({keys::layout::pictureWidth,
                            say("the drawing's size is in pixels, which at 96 to the inch make it "
                                "{} wide; give its width if that is wrong",
                                lengthText(picture.size->x()))});
    }

    const Vec2 sides(picture.pixels.width(), picture.pixels.height());
    const auto isInk = [mask, sides](const Vec2& share) {
        // A picture's rows run downward.
        const Vec2 pixel = Vec2(share.x(), 1 - share.y()).cwiseProduct(sides);
        const Eigen::Vector2i whole = pixel.cwiseMin(sides - Vec2::Ones()).cast<int>();
        return mask->isInk(whole.x(), whole.y());
    };
    return {.isInk = isInk,
            .sides = sides,
            .size = picture.size,
            .inkIsLight = asked == Background::Automatic && mask->isOnDark()};
}

Vec2 placedSizeOf(const Sheet& sheet, const Settings& job, const Vec2& area) {
    if (job.has(keys::layout::pictureWidth)) {
        return sheet.sides * job.number(keys::layout::pictureWidth) / sheet.sides.x();
    }
    if (!takesOwnSize(job)) {
        return sheet.sides / sheet.sides.cwiseQuotient(area).maxCoeff();
    }
    if (!sheet.size) {
        throw InputError(keys::layout::pictureWidth,
                         say("the file does not say how large it is; give its width"));
    }
    return *sheet.size;
}

/// Whether ink lies outside the area, by a sample of the sheet.
bool isCropped(const Sheet& sheet, const Vec2& size, const Vec2& area) {
    constexpr int samples = 300;
    for (int i = 0; i < samples; ++i) {
        for (int j = 0; j < samples; ++j) {
            const Vec2 share = Vec2(i + 0.5, j + 0.5) / samples;
            const Vec2 place = (share - Vec2::Constant(0.5)).cwiseProduct(size);
            if ((place.cwiseAbs() - area / 2).maxCoeff() > 0 && sheet.isInk(share)) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

Schema artworkParameters() {
    using P = Parameter;
    return {
        P::choice(
            keys::layout::scale, phrase("Scale"),
            {{"fit", phrase("Fit the area")}, {"actual", phrase("True size")}},
            phrase("Whether the picture fills the area, or has the size that its file gives.")),
        P::length(keys::layout::pictureWidth, phrase("Picture width"), 0.001, 1e5,
                  phrase("The width of the whole picture, or of a DXF drawing's outlines. It takes "
                         "the place of the scale.")),
        P::choice(
            keys::layout::mirror, phrase("Mirror"),
            {{"none", phrase("None")}, {"x", phrase("X to -X")}, {"y", phrase("Y to -Y")}},
            phrase(
                "Mirrors the picture, as a mould needs. The cells themselves stay as they are.")),
        P::choice(keys::layout::background, phrase("Background"), choicesOf(backgroundChoices()),
                  phrase("What the artwork stands out from. A DXF drawing has none.")),
        P::quantity(keys::layout::threshold, phrase("Threshold"), Dimension::Percent, 1, 99,
                    phrase("How far a colour's red, green or blue must lie from the background's "
                           "to be artwork. The default is ours."))
            .byDefault(21.6),
        P::flag(keys::layout::invert, phrase("Invert"),
                phrase("Put the cells on the picture's white or transparent parts instead, or on "
                       "the background that is chosen.")),
        P::text(keys::layout::layers, phrase("DXF layers"),
                phrase("The layers to use, parted by commas. All that are shown if it is empty.")),
    };
}

Artwork artworkOf(const Settings& job, const Vec2& area) {
    Artwork artwork;
    const Sheet sheet = underKey(keys::layout::file, [&] {
        artwork.isExact = lowerCase(job.path(keys::layout::file)).ends_with(".dxf");
        return artwork.isExact ? sheetOfDxf(job, artwork.warnings)
                               : sheetOfPicture(job, area, artwork.warnings);
    });

    artwork.size = placedSizeOf(sheet, job, area);
    if (isCropped(sheet, artwork.size, area)) {
        artwork.warnings.push_back(
            {keys::layout::size,
             say("the picture is {} by {}, and its artwork reaches beyond the area",
                 lengthText(artwork.size.x()), lengthText(artwork.size.y()))});
    }

    const std::string& mirror = job.text(keys::layout::mirror);
    const Vec2 sides =
        artwork.size.cwiseProduct(Vec2(mirror == "x" ? -1 : 1, mirror == "y" ? -1 : 1));
    const bool invert = job.flag(keys::layout::invert) && !sheet.inkIsLight;
    artwork.marks = [isInk = sheet.isInk, sides, invert](const Vec2& place) {
        const Vec2 share = place.cwiseQuotient(sides) + Vec2::Constant(0.5);
        return share.minCoeff() >= 0 && share.maxCoeff() <= 1 && isInk(share) != invert;
    };
    return artwork;
}

} // namespace facetcam
