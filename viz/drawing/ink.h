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
        return {"#ffffff", "#26303a", "#d5dbe1", "#dfe5ea", "#a8d5f2", "#d9480f"};
    }

    static Ink dark() { return {"#1d2126", "#dde3e9", "#3a424b", "#3c454f", "#2f6690", "#ff922b"}; }
};

using Drawing = std::function<void(QPainter&, const QRectF&, const Ink&)>;

/// The drawing on white, at twice the size given, for print.
QImage imageOf(const Drawing& drawing, const QSize& size);
QByteArray pngOf(const QImage& image);

/// From a drawing's own units, with Y up, to pixels.
using Placer = std::function<QPointF(const Vec2&)>;

/// Centres the extent in the area, as large as fits into that share of it.
Placer fitted(const Eigen::AlignedBox2d& extent, const QRectF& area, double share = 0.96);

} // namespace facetcam
