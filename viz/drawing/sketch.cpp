#include "viz/drawing/sketch.h"

#include "viz/drawing/local_numbers.h"

#include <fmt/format.h>

namespace facetcam {
namespace {

double lengthOf(const QPointF& v) {
    return std::hypot(v.x(), v.y());
}

/// Sets a text beside a point, on the side of the unit vector `away`, but inside the area.
void drawLabel(QPainter& painter, const QRectF& area, const QPointF& at, const QPointF& away,
               const std::string& text, const Ink& ink) {
    const QString label = withLocalNumbers(text);
    QRectF box = QFontMetricsF(painter.font()).boundingRect(label).adjusted(-2, 0, 2, 0);
    const QPointF aside(away.x() * (box.width() / 2 + 2), away.y() * (box.height() / 2 + 1));
    box.moveCenter(at + aside);
    box.moveLeft(std::max(area.left(), std::min(box.left(), area.right() - box.width())));
    box.moveTop(std::max(area.top(), std::min(box.top(), area.bottom() - box.height())));

    // The lines under the label still show faintly.
    constexpr int opacity = 200;
    painter.fillRect(box, QColor(ink.paper.red(), ink.paper.green(), ink.paper.blue(), opacity));
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, label);
}

void drawAngleMark(QPainter& painter, const QRectF& area, const Sketch::Mark& mark,
                   const Placer& place, const Ink& ink) {
    const auto bearing = [&](const Vec2& ray) {
        return std::atan2((ray - mark.from).y(), (ray - mark.from).x());
    };
    const double start = bearing(mark.to);
    const double span = std::remainder(bearing(*mark.other) - start, 2 * std::numbers::pi);

    // Qt takes an arc's angles in sixteenths of a degree.
    const auto sixteenths = [](double radians) {
        return static_cast<int>(16 * Angle::fromRadians(radians).degrees());
    };
    const QPointF centre = place(mark.from);
    const double radius = mark.offset;
    const QRectF circle(centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
    painter.drawArc(circle, sixteenths(start), sixteenths(span));

    // On the screen, Y points down.
    const QPointF middle(std::cos(start + span / 2), -std::sin(start + span / 2));
    drawLabel(painter, area, centre + radius * middle, middle, mark.text, ink);
}

void drawLengthMark(QPainter& painter, const QRectF& area, const Sketch::Mark& mark,
                    const Placer& place, const Ink& ink) {
    // A mark shorter than this, in pixels, has no direction of its own, and is drawn level.
    constexpr double leastLength = 1e-6;
    const QPointF from = place(mark.from);
    const QPointF to = place(mark.to);
    const double length = lengthOf(to - from);
    const QPointF along = length > leastLength ? (to - from) / length : QPointF(1, 0);
    const QPointF left(along.y(), -along.x());
    const QPointF shift = mark.offset * left;

    // The dimension line, and at each end a slanted tick and a line back toward the point.
    const QPointF tick = 3 * (along + left);
    painter.drawLine(from + shift, to + shift);
    for (const QPointF& end : {from, to}) {
        painter.drawLine(end + shift - tick, end + shift + tick);
        painter.drawLine(end + shift / 4, end + shift);
    }

    const QPointF away = mark.offset < 0 ? -left : left;
    drawLabel(painter, area, (from + to) / 2 + shift, away, mark.text, ink);
}

QBrush sketchBrush(Sketch::Style style, const Ink& ink) {
    if (style == Sketch::Style::Body) {
        return ink.material;
    }
    if (style == Sketch::Style::Tool) {
        return ink.tool;
    }
    return Qt::NoBrush;
}

void drawSketchShape(QPainter& painter, const Sketch::Shape& shape, const Placer& place,
                     const Ink& ink) {
    QPolygonF points;
    for (const Vec2& point : shape.points) {
        points << place(point);
    }

    painter.setBrush(sketchBrush(shape.style, ink));
    if (shape.style == Sketch::Style::Thin) {
        painter.setPen(QPen(ink.line, 0.6, Qt::DashLine));
        painter.drawPolyline(points);
    } else {
        painter.setPen(QPen(ink.line, 1.1, Qt::SolidLine));
        painter.drawPolygon(points);
    }
}

} // namespace

std::vector<Vec2> outlineRound(std::vector<Vec2> points) {
    // Andrew's (1979) monotone chain: the lower side, and then the upper on the way back.
    std::ranges::sort(points, {},
                      [](const Vec2& point) { return std::pair(point.x(), point.y()); });
    std::vector<Vec2> outline;
    for (int side = 0; side < 2 && !points.empty(); ++side) {
        const std::size_t start = outline.size();
        for (const Vec2& point : points) {
            while (outline.size() >= start + 2) {
                const Vec2 last = outline.back() - outline[outline.size() - 2];
                const Vec2 next = point - outline.back();
                if (last.x() * next.y() > last.y() * next.x()) {
                    break;
                }
                outline.pop_back();
            }
            outline.push_back(point);
        }
        outline.pop_back();
        std::ranges::reverse(points);
    }
    return outline;
}

void Sketch::length(const std::string& key, const Vec2& from, const Vec2& to, double offset,
                    std::optional<double> value) {
    // A radius drawn as a leader would else read as the leader's length.
    const std::string prefix = key.ends_with(".radius") && offset == 0 ? "R " : "";
    const double shown = value.value_or((to - from).norm());
    marks.push_back(
        {.key = key, .text = prefix + lengthText(shown), .from = from, .to = to, .offset = offset});
}

void Sketch::angle(const std::string& key, const Vec2& at, const Vec2& first, const Vec2& second,
                   double radius) {
    const Angle size = angleBetween({first.x(), first.y(), 0}, {second.x(), second.y(), 0});
    const double toThousandths = std::round(size.degrees() * 1000) / 1000;
    marks.push_back({.key = key,
                     .text = fmt::format("{:g}°", toThousandths),
                     .from = at,
                     .to = at + first,
                     .offset = radius,
                     .other = at + second});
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

    // The margins leave room for the title and the marks, which do not scale with the shapes.
    const Placer place = fitted(extent, area.adjusted(52, 52, -52, -34), 1);
    for (const Shape& shape : shapes) {
        drawSketchShape(painter, shape, place, ink);
    }

    // The active marks come last, so that nothing covers them.
    QFont font = painter.font();
    for (const bool active : {false, true}) {
        font.setBold(active);
        painter.setFont(font);
        painter.setPen(active ? QPen(ink.accent, 1.8) : QPen(ink.line, 0.7));
        for (const Mark& mark : marks) {
            if ((mark.key == activeKey) != active) {
                continue;
            }
            if (mark.other) {
                drawAngleMark(painter, area, mark, place, ink);
            } else {
                drawLengthMark(painter, area, mark, place, ink);
            }
        }
    }
    painter.restore();
}

} // namespace facetcam
