#pragma once
#include "core/geometry/algebra.h"

#include <QColor>
#include <QImage>
#include <QPainter>
#include <functional>

namespace facetcam {

/// The colours of a drawing.
struct Ink {
    QColor paper;
    QColor line;
    QColor faint;
    QColor material;
    QColor tool;
    QColor accent;

    static Ink light() {
        return {.paper = "#ffffff",
                .line = "#26303a",
                .faint = "#d5dbe1",
                .material = "#dfe5ea",
                .tool = "#a8d5f2",
                .accent = "#d9480f"};
    }

    static Ink dark() {
        return {.paper = "#1d2126",
                .line = "#dde3e9",
                .faint = "#3a424b",
                .material = "#3c454f",
                .tool = "#2f6690",
                .accent = "#ff922b"};
    }
};

/// Paints into an area, so that one picture serves the window, a file and the setup sheet.
using Drawing = std::function<void(QPainter&, const QRectF&, const Ink&)>;

/// The drawing on white, at twice the size given, for print.
QImage imageOf(const Drawing& drawing, const QSize& size);
QByteArray pngOf(const QImage& image);

/// From a drawing's own units, with Y up, to pixels.
using Placer = std::function<QPointF(const Vec2&)>;

/// Centres the extent in the area, as large as fits into that share of it.
Placer fitted(const Eigen::AlignedBox2d& extent, const QRectF& area, double share = 0.96);

} // namespace facetcam
