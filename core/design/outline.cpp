#include "core/design/outline.h"

#include "core/base/input_file.h"
#include "core/base/message.h"
#include "core/design/design_keys.h"

#include <QImageReader>
#include <QPainter>
#include <QSvgRenderer>

namespace facetcam {
namespace {

template <class Test>
Outline byCorners(Test holds) {
    return [holds](const Polygon& aperture) {
        return std::all_of(aperture.begin(), aperture.end(), holds);
    };
}

double distanceToOrigin(const Polygon& aperture) {
    double least = infinity;
    bool around = true;
    for (std::size_t i = 0; i < aperture.size(); ++i) {
        const Vec3 edge = aperture[(i + 1) % aperture.size()] - aperture[i];
        least = std::min(
            least,
            (aperture[i] + edge * std::clamp(-aperture[i].dot(edge) / edge.squaredNorm(), 0.0, 1.0))
                .norm());
        around = around && aperture[i].cross(edge).z() > 0;
    }
    return around ? 0 : least;
}

Outline polygonOutline(const Settings& job) {
    Polygon corners;
    for (const auto& row : job.rows(keys::layout::points)) {
        corners.emplace_back(row[0], row[1], 0);
    }
    if (corners.size() < 3) {
        throw InputError(keys::layout::points, say("a polygon needs at least three corners"));
    }
    if (constexpr std::size_t mostCorners = 10000; corners.size() > mostCorners) {
        throw InputError(
            keys::layout::points,
            say("a polygon may have at most {} corners; use a picture for a finer outline",
                mostCorners));
    }
    return [corners](const Polygon& aperture) {
        // Inside, if its centre is and no side of the polygon passes through it.
        const Region inner = columnOver(aperture, -nanometre);
        const Box around = boundsOf(aperture);
        const Vec3 centre = meanOf(aperture);
        bool inside = false;
        for (std::size_t i = 0; i < corners.size(); ++i) {
            const Vec3& a = corners[i];
            const Vec3& b = corners[(i + 1) % corners.size()];
            if ((a.y() > centre.y()) != (b.y() > centre.y()) &&
                centre.x() < a.x() + (b.x() - a.x()) * (centre.y() - a.y()) / (b.y() - a.y())) {
                inside = !inside;
            }
            if (around.intersects(Box(a).extend(b)) &&
                !covered({a, b, b}, inner, {Vec3::UnitZ()}).empty()) {
                return false;
            }
        }
        return inside;
    };
}

/// The picture on white, in grey.
QImage pictureOf(const std::string& path) {
    constexpr int pixels = 2048;
    const QString name = QString::fromStdString(path);
    try {
        checkInputFile(path, std::size_t{256} << 20);
    } catch (const InputError& error) {
        throw InputError(keys::layout::file, error.what());
    }
    QSvgRenderer drawing;
    QImage bitmap;
    if (name.endsWith(".svg", Qt::CaseInsensitive)) {
        drawing.load(name);
    } else {
        bitmap = QImageReader(name).read();
    }
    const QSizeF size = drawing.isValid()
                            ? drawing.viewBoxF().size().scaled(pixels, pixels, Qt::KeepAspectRatio)
                            : QSizeF(bitmap.size());
    if (size.toSize().isEmpty()) {
        throw InputError(keys::layout::file,
                         path + ": " + say("cannot be read as SVG, PNG, JPEG or BMP"));
    }
    QImage picture(size.toSize(), QImage::Format_RGB32);
    picture.fill(Qt::white);
    QPainter painter(&picture);
    if (drawing.isValid()) {
        drawing.render(&painter);
    } else {
        painter.drawImage(picture.rect(), bitmap);
    }
    painter.end();
    return picture.convertToFormat(QImage::Format_Grayscale8);
}

Outline pictureOutline(const Settings& job, const Vec2& size) {
    const QImage picture = pictureOf(job.path(keys::layout::file));
    const double scale = std::max(picture.width() / size.x(), picture.height() / size.y());
    const auto marked = [picture, scale,
                         invert = job.flag(keys::layout::invert)](const Vec3& point) {
        const QPoint pixel(
            static_cast<int>(std::floor(picture.width() / 2.0 + scale * point.x())),
            static_cast<int>(std::floor(picture.height() / 2.0 - scale * point.y())));
        constexpr int lightFrom = 200;
        return picture.valid(pixel) &&
               (picture.constScanLine(pixel.y())[pixel.x()] < lightFrom) != invert;
    };
    return [marked](const Polygon& aperture) {
        // Just inside the corners, so that a cell whose edge is the picture's edge counts.
        const Vec3 centre = meanOf(aperture);
        return marked(centre) &&
               std::all_of(aperture.begin(), aperture.end(), [&](const Vec3& corner) {
                   return marked(corner + 0.02 * (centre - corner));
               });
    };
}

} // namespace

Schema outlineParameters() {
    using P = Parameter;
    const TextKey& outline = keys::layout::outline;
    return {
        P::choice(
            outline, phrase("Outline"),
            {{"rectangle", phrase("Rectangle")},
             {"circle", phrase("Circle")},
             {"ring", phrase("Ring")},
             {"polygon", phrase("Polygon")},
             {"picture", phrase("Picture")},
             {"list", phrase("List of positions")}},
            phrase("Which cells of the area are kept. A circle or a picture is scaled to fit it.")),
        P::length(keys::layout::innerDiameter, phrase("Inner diameter"), 0, 2000,
                  phrase("The diameter of the ring's hole."))
            .needed(2.0)
            .when(outline, {"ring"}),
        P::length(keys::layout::points, phrase("Corners"), -1000, 1000,
                  phrase("The polygon's corners as x and y, from the layout's centre."))
            .needed(Numbers{-2, -2, 2, -2, 0, 2})
            .rowsOf(2)
            .when(outline, {"polygon"}),
        P::file(keys::layout::file, phrase("File"),
                phrase("An SVG or bitmap whose coloured parts get cells, or a CSV list of the "
                       "cells' x and y from the "
                       "layout's centre."))
            .when(outline, {"picture", "list"}),
        P::flag(keys::layout::invert, phrase("Invert"),
                phrase("Put the cells on the picture's white parts instead."))
            .when(outline, {"picture"}),
    };
}

Outline outlineOf(const Settings& job, const Vec2& size) {
    const std::string& kind = job.text(keys::layout::outline);
    if (kind == "polygon") {
        return polygonOutline(job);
    }
    if (kind == "picture") {
        return pictureOutline(job, size);
    }
    if (kind != "circle" && kind != "ring") {
        return [](const Polygon&) { return true; };
    }
    const Outline disc = byCorners([radius = size.minCoeff() / 2](const Vec3& corner) {
        return corner.norm() <= radius + nanometre;
    });
    return [disc, hole = kind == "ring" ? job.number(keys::layout::innerDiameter) / 2
                                        : 0](const Polygon& aperture) {
        return disc(aperture) && distanceToOrigin(aperture) >= hole - nanometre;
    };
}

} // namespace facetcam
