#include "app/gui/views/view_overlay.h"

#include "core/units/quantity.h"

namespace facetcam {

ViewOverlay::ViewOverlay(View3d& view, bool hasOpenGl)
    : QWidget(&view), view_(view), hasOpenGl_(hasOpenGl) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
}

void ViewOverlay::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    if (!hasOpenGl_) {
        painter.drawText(
            rect().adjusted(30, 30, -30, -30), Qt::AlignCenter | Qt::TextWordWrap,
            ui("The 3D view needs OpenGL 3.2, which does not work on this computer. Editing, "
               "verifying and exporting still work."));
        return;
    }
    QColor veil = palette().window().color();
    veil.setAlpha(170);
    if (veiled) {
        painter.fillRect(rect(), veil);
    }
    drawAxes(painter);
    painter.setPen(palette().windowText().color());
    drawScaleBar(painter, veil);
    if (!notice.isEmpty()) {
        drawNotice(painter);
    }
}

void ViewOverlay::drawAxes(QPainter& painter) const {
    const QPointF origin(40, height() - 40);
    for (int axis = 0; axis < 3; ++axis) {
        const QPointF way(view_.camera().right()[axis], -view_.camera().up()[axis]);
        painter.setPen(QPen(QColor(std::array{"#e03131", "#2f9e44", "#1c7ed6"}[axis]), 2));
        painter.drawLine(origin, origin + 22 * way);
        painter.drawText(QRectF(origin + 31 * way, QSizeF()), Qt::AlignCenter | Qt::TextDontClip,
                         QChar('X' + axis));
    }
}

void ViewOverlay::drawScaleBar(QPainter& painter, const QColor& veil) const {
    const double longest = 140 * view_.pixelSize();
    const double decade = std::pow(10.0, std::floor(std::log10(longest)));
    const double length = decade * (longest > 5 * decade ? 5 : longest > 2 * decade ? 2 : 1);
    const QRectF bar(width() - 16 - length / view_.pixelSize(), height() - 16,
                     length / view_.pixelSize(), 2);
    painter.fillRect(bar.adjusted(-6, -20, 6, 6), veil);
    painter.fillRect(bar, palette().windowText());
    painter.drawText(bar.translated(0, -10), Qt::AlignCenter | Qt::TextDontClip,
                     qt(lengthText(length)));
}

void ViewOverlay::drawNotice(QPainter& painter) const {
    const QRectF text = painter.boundingRect(QRectF(rect()).adjusted(16, 12, -16, 0),
                                             Qt::AlignHCenter | Qt::TextWordWrap, notice);
    painter.fillRect(text.adjusted(-8, -4, 8, 4), palette().base());
    painter.drawText(text, Qt::AlignCenter | Qt::TextWordWrap, notice);
}

} // namespace facetcam
