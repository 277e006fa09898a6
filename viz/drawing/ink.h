#pragma once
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

    static Ink light() { return {"#ffffff", "#26303a", "#d5dbe1", "#dfe5ea", "#a8d5f2", "#d9480f"}; }

    static Ink dark() { return {"#1d2126", "#dde3e9", "#3a424b", "#3c454f", "#2f6690", "#ff922b"}; }
};

using Drawing = std::function<void(QPainter&, const QRectF&, const Ink&)>;

/// The drawing on white, at twice the size given, for print.
inline QImage imageOf(const Drawing& drawing, const QSize& size) {
    QImage image(2 * size, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(2, 2);
    QFont font = painter.font();
    font.setPixelSize(12);
    painter.setFont(font);
    drawing(painter, QRectF(QPointF(), size), Ink::light());
    return image;
}

} // namespace facetcam
