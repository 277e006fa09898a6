#include "viz/meshes/notes.h"

#include "viz/drawing/local_numbers.h"

#include <ranges>

namespace facetcam {
namespace {

/// The part of a line that lies in the area. A close-up makes others millions of pixels long.
std::optional<QLineF> partWithin(const QLineF& line, const QRectF& area) {
    double first = 0;
    double last = 1;
    for (const auto& [start, step, low, high] :
         {std::array{line.x1(), line.dx(), area.left(), area.right()},
          {line.y1(), line.dy(), area.top(), area.bottom()}}) {
        if (step != 0) {
            first = std::max(first, std::min((low - start) / step, (high - start) / step));
            last = std::min(last, std::max((low - start) / step, (high - start) / step));
        } else if (start < low || start > high) {
            return std::nullopt;
        }
    }
    return first < last ? std::optional(QLineF(line.pointAt(first), line.pointAt(last)))
                        : std::nullopt;
}

/// Sizes are in pixels.
class NotePainter {
public:
    NotePainter(QPainter& painter, const QRectF& area, const Ink& ink, const Camera& camera,
                std::vector<QRectF> taken)
        : painter_(painter), area_(area), ink_(ink), camera_(camera), taken_(std::move(taken)) {}

    void drawLine(const Note& note) {
        painter_.setPen(penOf(note));
        for (std::size_t i = 1; i < note.points.size(); ++i) {
            const QLineF line(pixelOf(note.points[i - 1]), pixelOf(note.points[i]));
            if (const std::optional<QLineF> shown = partWithin(line, area_)) {
                painter_.drawLine(*shown);
            }
        }
    }

    void drawHead(const Note& note) {
        const QPointF end = pixelOf(note.points.back());
        const QLineF last(pixelOf(note.points[note.points.size() - 2]), end);
        if (!area_.contains(end)) {
            return;
        }

        // An arrow that is seen from its end has no head.
        constexpr double leastLength = 0.01;
        QPointF way(0, -1);
        if (last.length() > leastLength) {
            way = QPointF(last.dx(), last.dy()) / last.length();
            const QPointF side(-way.y(), way.x());
            painter_.setPen(Qt::NoPen);
            painter_.setBrush(colourOf(note.colour));
            painter_.drawPolygon(
                QPolygonF({end + 3 * way, end - 8 * way + 4.5 * side, end - 8 * way - 4.5 * side}));
        }

        // A long straight arrow has its text in the middle, as a dimension does.
        constexpr double longArrow = 150;
        if (last.length() > longArrow && area_.contains(last.center())) {
            drawText(note, last.center(), {}, 0);
        } else {
            drawText(note, end, way, 6);
        }
    }

    void drawDatum(const Note& note) {
        const QPointF centre = pixelOf(note.points[0]);
        if (!area_.contains(centre)) {
            return;
        }

        const QRectF circle(centre - QPointF(5, 5), QSizeF(10, 10));
        painter_.setPen(QPen(colourOf(note.colour), 1));
        painter_.setBrush(Qt::white);
        painter_.drawEllipse(circle);
        painter_.setBrush(colourOf(note.colour));
        // Qt takes angles in sixteenths of a degree.
        constexpr int quarter = 90 * 16;
        painter_.drawPie(circle, 0, quarter);
        painter_.drawPie(circle, 2 * quarter, quarter);

        // Well to the side, since a datum marks the very place that one wants to see.
        const double gap = std::min(0.16 * area_.width(), 110.0);
        const QRectF label = drawText(note, centre, {-0.94, -0.34}, gap);
        if (!label.isEmpty()) {
            const QPointF nearest(std::clamp(centre.x(), label.left(), label.right()),
                                  std::clamp(centre.y(), label.top(), label.bottom()));
            painter_.setPen(QPen(colourOf(note.colour), 1));
            painter_.drawLine(centre, nearest);
        }
    }

    /// The badges come after all the leaders, so that no line crosses out a number.
    void drawPins(const Notes& notes) {
        std::vector<std::pair<const Note*, QRectF>> badges;
        for (const Note& note : notes) {
            if (note.style == Note::Style::Pin || note.style == Note::Style::ChosenPin) {
                badges.emplace_back(&note, drawLeader(note));
            }
        }

        for (const auto& [note, badge] : std::views::reverse(badges)) {
            painter_.setPen(
                QPen(note->style == Note::Style::ChosenPin ? ink_.line : QColor(Qt::white), 2));
            painter_.setBrush(colourOf(note->colour));
            painter_.drawEllipse(badge);
            painter_.setPen(Qt::white);
            painter_.drawText(badge, Qt::AlignCenter, QString::fromStdString(note->text));
        }
    }

private:
    QPointF pixelOf(const Vec3& point) const { return pixelIn(area_, camera_, point); }

    /// Returns the place for the pin's badge.
    QRectF drawLeader(const Note& note) {
        const double radius = note.style == Note::Style::ChosenPin ? 13 : 10;
        const QPointF point = pixelOf(note.points[0]);
        const QRectF badge = freePlace({point + QPointF(14, -64), QSizeF(2 * radius, 2 * radius)},
                                       {2 * radius + 2, 0});

        // White round the colour shows on any ground.
        const std::optional<QLineF> leader = partWithin({badge.center(), point}, area_);
        for (const QPen& pen : {QPen(Qt::white, 3.5), QPen(colourOf(note.colour), 1.5)}) {
            painter_.setPen(pen);
            painter_.setBrush(Qt::NoBrush);
            painter_.drawLine(leader.value_or(QLineF()));
            if (area_.contains(point)) {
                painter_.drawEllipse(point, radius / 2, radius / 2);
            }
        }
        return badge;
    }

    /// Moves a box into the area, and then on by steps until it covers none of those before it.
    QRectF freePlace(QRectF box, QPointF step) {
        const QRectF room = area_.adjusted(2, 2, -2, -2);
        box.moveLeft(std::max(room.left(), std::min(box.left(), room.right() - box.width())));
        box.moveTop(std::max(room.top(), std::min(box.top(), room.bottom() - box.height())));

        constexpr int mostSteps = 12;
        if (!room.contains(box.translated(mostSteps / 2.0 * step))) {
            step = -step;
        }
        const auto overlaps = [&](const QRectF& other) { return other.intersects(box); };
        for (int i = 0; i < mostSteps && std::ranges::any_of(taken_, overlaps); ++i) {
            box.translate(step);
        }
        return taken_.emplace_back(box);
    }

    /// Beside a point, on the side of the unit vector `away`. Returns where it went.
    QRectF drawText(const Note& note, const QPointF& at, const QPointF& away, double gap) {
        if (note.text.empty()) {
            return {};
        }

        const QString text = withLocalNumbers(note.text);
        QRectF box({}, QFontMetricsF(painter_.font()).size(0, text) + QSizeF(8, 2));
        box.moveCenter(
            at + QPointF(away.x() * (box.width() / 2 + gap), away.y() * (box.height() / 2 + gap)));
        box = freePlace(box, {0, box.height() / 2 + 1});

        painter_.setPen(QPen(colourOf(note.colour), 1));
        painter_.setBrush(ink_.paper);
        painter_.drawRoundedRect(box, 3, 3);
        painter_.setPen(ink_.line);
        painter_.drawText(box, Qt::AlignCenter, text);
        return box;
    }

    QPainter& painter_;
    QRectF area_;
    const Ink& ink_;
    const Camera& camera_;
    std::vector<QRectF> taken_;
};

} // namespace

Note Note::placed(const Placement& placement) const {
    Note moved = *this;
    for (Vec3& point : moved.points) {
        point = placement(point);
    }
    return moved;
}

QPointF pixelIn(const QRectF& area, const Camera& camera, const Vec3& point) {
    const Vec2 place = camera.placeOf(point) * area.height() / 2;
    return area.center() + QPointF(place.x(), -place.y());
}

QPen penOf(const Note& note) {
    const bool isFaint = note.style == Note::Style::FaintLine;
    constexpr int faintOpacity = 190;
    QColor colour = colourOf(note.colour);
    colour.setAlpha(isFaint ? faintOpacity : 255);
    return {colour, isFaint ? 1.0 : 2.0, note.isDashed ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap};
}

void paintNotes(QPainter& painter, const QRectF& area, const Ink& ink, const Camera& camera,
                const Notes& notes, std::vector<QRectF> keepClear) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    NotePainter pen(painter, area, ink, camera, std::move(keepClear));

    // All lines come first, so that none crosses a label.
    for (const Note& note : notes) {
        pen.drawLine(note);
    }
    for (const Note& note : notes) {
        if (note.style == Note::Style::Arrow) {
            pen.drawHead(note);
        } else if (note.style == Note::Style::Datum) {
            pen.drawDatum(note);
        }
    }
    pen.drawPins(notes);
    painter.restore();
}

} // namespace facetcam
