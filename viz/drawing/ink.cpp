#include "viz/drawing/ink.h"

#include <QBuffer>

namespace facetcam {

QImage imageOf(const Drawing& drawing, const QSize& size) {
    constexpr int oversampling = 2;
    QImage image(oversampling * size, QImage::Format_RGB32);
    image.fill(Qt::white);

    QPainter painter(&image);
    painter.scale(oversampling, oversampling);
    QFont font = painter.font();
    font.setPixelSize(12);
    painter.setFont(font);

    drawing(painter, QRectF(QPointF(), size), Ink::light());
    return image;
}

QByteArray pngOf(const QImage& image) {
    QBuffer png;
    image.save(&png, "PNG");
    return png.data();
}

Placer fitted(const Eigen::AlignedBox2d& extent, const QRectF& area, double share) {
    const double scale =
        share * std::min(area.width() / extent.sizes().x(), area.height() / extent.sizes().y());
    return [scale, middle = area.center(), centre = Vec2(extent.center())](const Vec2& point) {
        return middle + scale * QPointF(point.x() - centre.x(), centre.y() - point.y());
    };
}

} // namespace facetcam
