#include "app/gui/views/view_overlay.h"

#include "core/units/quantity.h"
#include "viz/drawing/local_numbers.h"

namespace facetcam {
namespace {

/// One, two or five times a power of ten: the greatest of them that stays below `longest`.
double scaleBarLength(double longest) {
    const double decade = std::pow(10.0, std::floor(std::log10(longest)));
    if (longest > 5 * decade) {
        return decade * 5;
    }
    if (longest > 2 * decade) {
        return decade * 2;
    }
    return decade;
}

} // namespace

void ViewOverlay::paint(QPainter& painter) const {
    painter.setRenderHint(QPainter::Antialiasing);
    // The key runs along the top, and the scale bar lies in the lower right corner.
    const QRectF all = view_.rect();
    paintNotes(painter, all, themeInk(), view_.camera(), notes,
               {QRectF(0, 0, all.width(), key.empty() ? 0 : 26),
                QRectF(all.bottomRight() - QPointF(165, 38), all.bottomRight())});

    constexpr int veilOpacity = 170;
    QColor veil = view_.palette().window().color();
    veil.setAlpha(veilOpacity);
    if (veiled) {
        painter.fillRect(view_.rect(), veil);
    }

    drawAxes(painter);
    painter.setPen(view_.palette().windowText().color());
    drawScaleBar(painter, veil);
    drawKey(painter, view_.palette().window().color());
    if (!notice.isEmpty()) {
        drawNotice(painter);
    }
}

void ViewOverlay::drawAxes(QPainter& painter) const {
    // Red, green and blue for X, Y and Z. The lengths are in pixels.
    constexpr std::array axisColours{"#e03131", "#2f9e44", "#1c7ed6"};
    constexpr double armLength = 22;
    constexpr double letterDistance = 31;

    const QPointF origin(40, view_.height() - 40);
    for (int axis = 0; axis < 3; ++axis) {
        const QPointF way(view_.camera().right()[axis], -view_.camera().up()[axis]);
        painter.setPen(QPen(QColor(axisColours[axis]), 2));
        painter.drawLine(origin, origin + armLength * way);
        painter.drawText(QRectF(origin + letterDistance * way, QSizeF()),
                         Qt::AlignCenter | Qt::TextDontClip, QChar('X' + axis));
    }
}

void ViewOverlay::drawScaleBar(QPainter& painter, const QColor& veil) const {
    constexpr double mostPixels = 140;
    constexpr int inset = 16;
    const double length = scaleBarLength(mostPixels * view_.pixelSize());
    const double pixels = length / view_.pixelSize();
    const QRectF bar(view_.width() - inset - pixels, view_.height() - inset, pixels, 2);

    painter.fillRect(bar.adjusted(-6, -20, 6, 6), veil);
    painter.fillRect(bar, view_.palette().windowText());
    painter.drawText(bar.translated(0, -10), Qt::AlignCenter | Qt::TextDontClip,
                     withLocalNumbers(lengthText(length)));
}

void ViewOverlay::drawKey(QPainter& painter, const QColor& veil) const {
    // Along the top. The lengths are in pixels.
    constexpr int sampleLength = 20;
    constexpr int gap = 6;
    double left = 4;
    for (const Note& entry : key) {
        const double width =
            sampleLength + 3 * gap + view_.fontMetrics().horizontalAdvance(qt(entry.text));
        const QRectF box(left, 4, width, 20);
        painter.fillRect(box, veil);
        painter.setPen(penOf(entry));
        painter.drawLine(QLineF(0, 0, sampleLength, 0).translated(left + gap, box.center().y()));
        painter.setPen(view_.palette().windowText().color());
        painter.drawText(box.adjusted(sampleLength + 2 * gap, 0, 0, 0), Qt::AlignVCenter,
                         qt(entry.text));
        left += width;
    }
}

void ViewOverlay::drawNotice(QPainter& painter) const {
    const QRectF text =
        painter.boundingRect(QRectF(view_.rect()).adjusted(16, key.empty() ? 12 : 34, -16, 0),
                             Qt::AlignHCenter | Qt::TextWordWrap, notice);
    painter.fillRect(text.adjusted(-8, -4, 8, 4), view_.palette().base());
    painter.drawText(text, Qt::AlignCenter | Qt::TextWordWrap, notice);
}

} // namespace facetcam
