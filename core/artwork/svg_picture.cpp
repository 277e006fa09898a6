// Draws SVG with librsvg, since Qt's own renderer passes over clips, masks and much of CSS.

#include "core/artwork/picture.h"
#include "core/artwork/svg_survey.h"
#include "core/base/message.h"
#include "core/base/problem.h"
#include "core/base/text.h"

#include <librsvg/rsvg.h>

#include <memory>

namespace facetcam {
namespace {

template <class Object>
using HeldByGlib = std::unique_ptr<Object, decltype(&g_object_unref)>;

/// CSS fixes it.
constexpr double pixelsAnInch = 96;

[[noreturn]] void refuseSvg(GError* error) {
    const std::string why = error != nullptr ? error->message : "";
    g_clear_error(&error);
    throw InputError(say("cannot be read as SVG: {}", printableAscii(trimmed(why))));
}

bool isGzipped(const QByteArray& bytes) {
    return bytes.startsWith("\x1f\x8b");
}

/// An .svgz file's text.
QByteArray gunzipped(const QByteArray& bytes) {
    const HeldByGlib<GInputStream> packed(
        g_memory_input_stream_new_from_data(bytes.constData(), bytes.size(), nullptr),
        g_object_unref);
    const HeldByGlib<GZlibDecompressor> gzip(g_zlib_decompressor_new(G_ZLIB_COMPRESSOR_FORMAT_GZIP),
                                             g_object_unref);
    const HeldByGlib<GInputStream> stream(
        g_converter_input_stream_new(packed.get(), G_CONVERTER(gzip.get())), g_object_unref);

    QByteArray text;
    std::array<char, 65536> block{};
    while (static_cast<std::size_t>(text.size()) <= mostArtworkBytes) {
        GError* error = nullptr;
        const gssize count =
            g_input_stream_read(stream.get(), block.data(), block.size(), nullptr, &error);
        if (count < 0) {
            refuseSvg(error);
        }
        if (count == 0) {
            return text;
        }
        text.append(block.data(), count);
    }
    throw InputError(say("holds more than {} bytes once it is unpacked", mostArtworkBytes));
}

/// The part of the drawing's own plane that is its page, and how large that is on paper.
struct SvgPage {
    RsvgRectangle box{};
    /// Whether the renderer fits that box to the viewport itself.
    bool scalesItself = true;
    std::optional<Vec2> millimetres;
    bool isInPixels = false;
};

SvgPage pageOf(RsvgHandle* drawing, bool stretches) {
    SvgPage page;
    gboolean hasWidth = FALSE;
    gboolean hasHeight = FALSE;
    gboolean hasViewBox = FALSE;
    RsvgLength width{};
    RsvgLength height{};
    rsvg_handle_get_intrinsic_dimensions(drawing, &hasWidth, &width, &hasHeight, &height,
                                         &hasViewBox, &page.box);

    Vec2 sheet;
    const bool hasSheet =
        rsvg_handle_get_intrinsic_size_in_pixels(drawing, &sheet.x(), &sheet.y()) == TRUE;
    if ((hasViewBox == FALSE || stretches) && hasSheet) {
        page.box = {0, 0, sheet.x(), sheet.y()};
    } else if (hasViewBox == FALSE) {
        // With no page at all, what is drawn is the page.
        const RsvgRectangle viewport{0, 0, 100, 100};
        GError* error = nullptr;
        RsvgRectangle logical{};
        if (rsvg_handle_get_geometry_for_layer(drawing, nullptr, &viewport, &page.box, &logical,
                                               &error) == FALSE) {
            refuseSvg(error);
        }
        page.scalesItself = false;
    }

    // A view box is fitted into the sheet, and keeps its proportions.
    const auto pixelsIn = [](const RsvgLength& length) -> double {
        switch (length.unit) {
        case RSVG_UNIT_PX:
            return length.length;
        case RSVG_UNIT_IN:
            return length.length * pixelsAnInch;
        case RSVG_UNIT_CM:
            return length.length * pixelsAnInch / 2.54;
        case RSVG_UNIT_MM:
            return length.length * pixelsAnInch / 25.4;
        case RSVG_UNIT_PT:
            return length.length * pixelsAnInch / 72;
        case RSVG_UNIT_PC:
            return length.length * pixelsAnInch / 6;
        default:
            return infinity;
        }
    };
    const Vec2 box(page.box.width, page.box.height);
    const double scale = std::min(pixelsIn(width) / box.x(), pixelsIn(height) / box.y());
    if (page.scalesItself && std::isfinite(scale) && scale > 0) {
        page.millimetres = box * scale * 25.4 / pixelsAnInch;
        page.isInPixels = width.unit == RSVG_UNIT_PX || height.unit == RSVG_UNIT_PX;
    }
    return page;
}

void drawSvg(RsvgHandle* drawing, const SvgPage& page, QImage& image) {
    cairo_surface_t* surface =
        cairo_image_surface_create_for_data(image.bits(), CAIRO_FORMAT_ARGB32, image.width(),
                                            image.height(), static_cast<int>(image.bytesPerLine()));
    cairo_t* context = cairo_create(surface);

    // The image's sides are whole pixels, so each gets a scale of its own.
    RsvgRectangle viewport{0, 0, 100, 100};
    if (page.scalesItself) {
        viewport = {0, 0, 1.0 * image.width(), image.width() * page.box.height / page.box.width};
        cairo_scale(context, 1, image.height() / viewport.height);
    } else {
        cairo_scale(context, image.width() / page.box.width, image.height() / page.box.height);
        cairo_translate(context, -page.box.x, -page.box.y);
    }

    GError* error = nullptr;
    const gboolean isDrawn = rsvg_handle_render_document(drawing, context, &viewport, &error);
    cairo_destroy(context);
    cairo_surface_destroy(surface);
    if (isDrawn == FALSE) {
        refuseSvg(error);
    }
}

} // namespace

bool seemsToBeSvg(const QByteArray& bytes) {
    // Without its zero bytes and its mark, UTF-16 starts as ASCII does.
    constexpr qsizetype headBytes = 1024;
    QByteArray head = bytes.left(headBytes).replace('\0', "");
    for (const char* mark : {"\xef\xbb\xbf", "\xff\xfe", "\xfe\xff"}) {
        head = head.startsWith(mark) ? head.mid(static_cast<qsizetype>(std::strlen(mark))) : head;
    }
    return isGzipped(bytes) || head.trimmed().startsWith('<');
}

Picture renderSvg(const QByteArray& bytes, int pixels) {
    // XML allows nothing before its declaration, but editors leave blank lines there.
    QByteArray text = isGzipped(bytes) ? gunzipped(bytes) : bytes;
    if (!text.contains('\0')) {
        text = text.trimmed();
    }
    const SvgSurvey survey = surveySvg(text);
    Picture picture{.doubts = survey.doubts};

    // With no base file, librsvg refuses every reference but one to data within the drawing.
    // Without "unlimited" it would also refuse an embedded bitmap of ordinary size.
    const HeldByGlib<GInputStream> stream(
        g_memory_input_stream_new_from_data(text.constData(), text.size(), nullptr),
        g_object_unref);
    const bool expandsEntities = QByteArray(text).replace('\0', "").contains("<!ENTITY");
    const RsvgHandleFlags flags =
        expandsEntities ? RSVG_HANDLE_FLAGS_NONE : RSVG_HANDLE_FLAG_UNLIMITED;
    GError* error = nullptr;
    const HeldByGlib<RsvgHandle> drawing(
        rsvg_handle_new_from_stream_sync(stream.get(), nullptr, flags, nullptr, &error),
        g_object_unref);
    if (!drawing) {
        refuseSvg(error);
    }
    rsvg_handle_set_dpi(drawing.get(), pixelsAnInch);

    const SvgPage page = pageOf(drawing.get(), survey.stretches);
    const QSizeF box(page.box.width, page.box.height);
    const bool hasArea = std::isfinite(box.width() * box.height()) && !box.isEmpty();
    const QSize size = hasArea ? box.scaled(pixels, pixels, Qt::KeepAspectRatio).toSize() : QSize();
    if (size.isEmpty()) {
        throw InputError(say("the drawing has no area"));
    }

    picture.pixels = QImage(size, QImage::Format_ARGB32_Premultiplied);
    picture.pixels.fill(Qt::transparent);
    drawSvg(drawing.get(), page, picture.pixels);
    picture.size = page.millimetres;
    picture.sizeIsInPixels = page.isInPixels;
    return picture;
}

} // namespace facetcam
