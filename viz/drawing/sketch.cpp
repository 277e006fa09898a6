#include "viz/drawing/sketch.h"

#include <fmt/format.h>

namespace facetcam {
namespace {

double lengthOf(const QPointF& v) {
    return std::hypot(v.x(), v.y());
}

void drawLabel(QPainter& painter, const QRectF& area, const QPointF& at, const QPointF& away,
               const std::string& text, const Ink& ink) {
    const QString label = QString::fromStdString(text);
    QRectF box = QFontMetricsF(painter.font()).boundingRect(label).adjusted(-2, 0, 2, 0);
    box.moveCenter(at +
                   QPointF(away.x() * (box.width() / 2 + 2), away.y() * (box.height() / 2 + 1)));
    box.moveLeft(std::max(area.left(), std::min(box.left(), area.right() - box.width())));
    box.moveTop(std::max(area.top(), std::min(box.top(), area.bottom() - box.height())));
    painter.fillRect(box, QColor(ink.paper.red(), ink.paper.green(), ink.paper.blue(), 200));
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, label);
}

void drawMark(QPainter& painter, const QRectF& area, const Sketch::Mark& mark, const Placer& place,
              const Ink& ink) {
    const QPointF from = place(mark.from);
    if (mark.other) {
        const auto bearing = [&](const Vec2& ray) {
            return std::atan2((ray - mark.from).y(), (ray - mark.from).x());
        };
        const double start = bearing(mark.to);
        const double span = std::remainder(bearing(*mark.other) - start, 2 * std::numbers::pi);
        const auto sixteenths = [](double radians) {
            return static_cast<int>(16 * Angle::fromRadians(radians).degrees());
        };
        painter.drawArc(QRectF(from - QPointF(mark.offset, mark.offset),
                               QSizeF(2 * mark.offset, 2 * mark.offset)),
                        sixteenths(start), sixteenths(span));
        const QPointF middle(std::cos(start + span / 2), -std::sin(start + span / 2));
        drawLabel(painter, area, from + mark.offset * middle, middle, mark.text, ink);
        return;
    }
    const QPointF to = place(mark.to);
    const QPointF along =
        lengthOf(to - from) > 1e-6 ? (to - from) / lengthOf(to - from) : QPointF(1, 0);
    const QPointF left(along.y(), -along.x());
    const QPointF shift = mark.offset * left;
    painter.drawLine(from + shift, to + shift);
    for (const QPointF& end : {from, to}) {
        painter.drawLine(end + shift - 3 * (along + left), end + shift + 3 * (along + left));
        painter.drawLine(end + shift / 4, end + shift);
    }
    drawLabel(painter, area, (from + to) / 2 + shift, mark.offset < 0 ? -left : left, mark.text,
              ink);
}

} // namespace

void Sketch::length(const std::string& key, const Vec2& from, const Vec2& to, double offset,
                    std::optional<double> value) {
    // A radius drawn as a leader would else read as the leader's length.
    const std::string prefix = key.ends_with(".radius") && offset == 0 ? "R " : "";
    marks.push_back(
        {key, prefix + lengthText(value.value_or((to - from).norm())), from, to, offset});
}

void Sketch::angle(const std::string& key, const Vec2& at, const Vec2& first, const Vec2& second,
                   double radius) {
    const Angle size = angleBetween({first.x(), first.y(), 0}, {second.x(), second.y(), 0});
    marks.push_back({key, fmt::format("{:g}°", std::round(size.degrees() * 1000) / 1000), at,
                     at + first, radius, at + second});
}

void Sketch::paint(QPainter& painter, const QRectF& area, const Ink& ink,
                   const std::string& activeKey) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(ink.line);
    painter.drawText(area.adjusted(6, 4, -6, 0), Qt::AlignTop | Qt::AlignLeft | Qt::TextWordWrap,
                     QString::fromStdString(title));
    Eigen::AlignedBox2d extent;
    for (const Shape& shape : shapes) {
        for (const Vec2& point : shape.points) {
            extent.extend(point);
        }
    }
    const Placer place = fitted(extent, area.adjusted(52, 52, -52, -34), 1);
    for (const Shape& shape : shapes) {
        QPolygonF points;
        for (const Vec2& point : shape.points) {
            points << place(point);
        }
        painter.setPen(QPen(ink.line, shape.style == Style::Thin ? 0.6 : 1.1,
                            shape.style == Style::Thin ? Qt::DashLine : Qt::SolidLine));
        painter.setBrush(shape.style == Style::Body   ? QBrush(ink.material)
                         : shape.style == Style::Tool ? QBrush(ink.tool)
                                                      : Qt::NoBrush);
        if (shape.style == Style::Thin) {
            painter.drawPolyline(points);
        } else {
            painter.drawPolygon(points);
        }
    }
    QFont font = painter.font();
    for (const bool active : {false, true}) {
        font.setBold(active);
        painter.setFont(font);
        painter.setPen(active ? QPen(ink.accent, 1.8) : QPen(ink.line, 0.7));
        for (const Mark& mark : marks) {
            if ((mark.key == activeKey) == active) {
                drawMark(painter, area, mark, place, ink);
            }
        }
    }
    painter.restore();
}

} // namespace facetcam
