#include "viz/drawing/chart.h"

#include "viz/drawing/local_numbers.h"

namespace facetcam {
namespace {

/// Two, five or ten times a power of ten: the first of them that is at least `rough`.
double roundTickStep(double rough) {
    const double decade = std::pow(10.0, std::floor(std::log10(rough)));
    if (rough > 5 * decade) {
        return decade * 10;
    }
    if (rough > 2 * decade) {
        return decade * 5;
    }
    return decade * 2;
}

/// The values that an axis spans. It starts empty, with `low` above `high`.
struct Range {
    double low = infinity;
    double high = -infinity;

    void add(double value) {
        if (std::isfinite(value)) {
            low = std::min(low, value);
            high = std::max(high, value);
        }
    }

    /// What to add at each end. A range of one value gets some too, or it could not be scaled.
    double margin(double share) const {
        // A spread below this share of the values is taken for rounding.
        constexpr double leastSpread = 1e-9;
        constexpr double shareOfValue = 0.05;

        if (high - low > leastSpread * std::abs(high)) {
            return share * (high - low);
        }
        return high == 0 ? 1 : shareOfValue * std::abs(high);
    }

    Range padded(double share) const {
        if (low > high) {
            return {0, 1};
        }
        return {low - margin(share), high + margin(share)};
    }

    /// That span, about the same middle.
    Range widened(double span) const { return {(low + high - span) / 2, (low + high + span) / 2}; }

    /// 0 at the low end, and 1 at the high end.
    double share(double value) const { return (value - low) / (high - low); }

    /// Round values, for an axis that has room for about so many.
    std::vector<double> ticks(double room) const {
        const double step = roundTickStep((high - low) / std::max(room, 1.5));
        std::vector<double> values;
        for (auto i = static_cast<std::int64_t>(std::ceil(low / step));
             static_cast<double>(i) * step <= high; ++i) {
            values.push_back(static_cast<double>(i) * step);
        }
        return values;
    }
};

/// Dark blue to yellow, rising in lightness, so that it reads in grey too.
QColor rampColour(double share) {
    const std::array<Vec3, 4> stops{Vec3(40, 30, 90), Vec3(45, 110, 142), Vec3(60, 185, 120),
                                    Vec3(253, 231, 60)};

    // Just short of 1, so that there is always a next stop.
    const double at = std::clamp(share, 0.0, 0.9999) * 3;
    const auto index = static_cast<std::size_t>(at);
    const double toNext = at - std::floor(at);
    const Eigen::Vector3i mixed =
        (stops[index] + (stops[index + 1] - stops[index]) * toNext).cast<int>();
    return {mixed[0], mixed[1], mixed[2]};
}

QColor seriesColour(std::size_t index) {
    static constexpr std::array<QRgb, 6> colours{0x1c7ed6, 0xe8590c, 0x2f9e44,
                                                 0xae3ec9, 0xe6a700, 0x15aabf};
    return colours[index % colours.size()];
}

QString tickText(double value) {
    return withLocalNumbers(QString::number(value, 'g', 6).toStdString());
}

void drawSpots(QPainter& painter, const std::vector<Chart::Spot>& spots, const Range& values,
               const Placer& place) {
    for (const Chart::Spot& spot : spots) {
        QPolygonF outline;
        for (const Vec2& point : spot.outline) {
            outline << place(point);
        }
        painter.setPen(Qt::NoPen);
        painter.setBrush(rampColour(values.share(spot.value)));
        painter.drawPolygon(outline);
    }
}

/// Lays a chart out in an area, and paints it. Sizes are in pixels.
class ChartPainter {
public:
    ChartPainter(const Chart& chart, QPainter& painter, const QRectF& area, const Ink& ink)
        : chart_(chart), painter_(painter), area_(area), ink_(ink),
          line_(QFontMetricsF(painter.font()).height()) {
        findRanges();
        placePlot();
        if (chart.equalScales) {
            equaliseScales();
        }
    }

    void paint() {
        constexpr double leastSide = 10;
        if (plot_.width() < leastSide || plot_.height() < leastSide) {
            return;
        }

        painter_.setPen(ink_.line);
        painter_.drawText(area_.adjusted(6, 3, -6, 0), Qt::AlignTop | Qt::AlignHCenter,
                          withLocalNumbers(chart_.title));
        drawAxes();
        drawSpots(painter_, chart_.spots, right_,
                  [this](const Vec2& point) { return place(point, false); });

        // Only from here on, since smoothing would show seams between the spots of a map.
        painter_.setRenderHint(QPainter::Antialiasing);
        painter_.save();
        // With room for a dot that lies on the frame.
        painter_.setClipRect(plot_.adjusted(-3, -3, 3, 3), Qt::IntersectClip);
        for (std::size_t i = 0; i < chart_.series.size(); ++i) {
            drawSeries(chart_.series[i], colourOf(i));
        }
        painter_.restore();
        drawLegend(true);
    }

private:
    bool isMap() const { return !chart_.spots.empty(); }

    bool hasRightScale() const { return !chart_.rightLabel.empty() || isMap(); }

    void findRanges() {
        for (const auto& series : chart_.series) {
            if (series.isBackdrop) {
                continue;
            }
            for (const Vec2& point : series.points) {
                extend(point, series.onRightAxis);
            }
        }
        for (const auto& spot : chart_.spots) {
            for (const Vec2& point : spot.outline) {
                extend(point, false);
            }
            right_.add(spot.value);
        }
        for (const Vec2& point : chart_.include) {
            extend(point, false);
        }
        if (chart_.valueRange) {
            right_ = {chart_.valueRange->x(), chart_.valueRange->y()};
        }

        // Curves keep clear of the frame, but a colour scale ends at the values themselves.
        x_ = x_.padded(0.02);
        y_ = y_.padded(0.05);
        right_ = right_.padded(isMap() ? 0 : 0.05);
    }

    /// The plot gets what the title, the legend and the axes' texts leave.
    void placePlot() {
        const double legendRows = drawLegend(false);
        const double leftMargin = line_ + widest(y_) + 18;
        const double topMargin = line_ * (1.6 + legendRows);
        const double rightMargin = hasRightScale() ? line_ + widest(right_) + 30 : 14;
        const double bottomMargin = 2.5 * line_;
        plot_ = area_.adjusted(leftMargin, topMargin, -rightMargin, -bottomMargin);
    }

    /// The coarser scale serves both axes, so that nothing falls out of view.
    void equaliseScales() {
        const double unit =
            std::max((x_.high - x_.low) / plot_.width(), (y_.high - y_.low) / plot_.height());
        x_ = x_.widened(unit * plot_.width());
        y_ = y_.widened(unit * plot_.height());
    }

    /// Over a map the curves are grey, since colour stands for a value there.
    QColor colourOf(std::size_t i) const {
        if (chart_.series[i].isBackdrop) {
            return {225, 175, 20};
        }
        return isMap() ? QColor(Qt::gray) : seriesColour(i);
    }

    void extend(const Vec2& point, bool onRight) {
        x_.add(point.x());
        Range& upright = onRight ? right_ : y_;
        upright.add(point.y());
    }

    /// The room that an upright axis's numbers need.
    double widest(const Range& range) const {
        double most = 0;
        for (const double tick : range.ticks(8)) {
            most = std::max(most, QFontMetricsF(painter_.font()).horizontalAdvance(tickText(tick)));
        }
        return most + 4;
    }

    QPointF place(const Vec2& point, bool onRight) const {
        const Range& upright = onRight ? right_ : y_;
        return {plot_.left() + plot_.width() * x_.share(point.x()),
                plot_.bottom() - plot_.height() * upright.share(point.y())};
    }

    void text(const QPointF& at, int align, const QString& words) {
        painter_.setPen(ink_.line);
        painter_.drawText(QRectF(at, QSizeF()), align | Qt::TextDontClip, words);
    }

    void sideLabel(double x, const std::string& label) {
        painter_.save();
        painter_.translate(x, plot_.center().y());
        painter_.rotate(-90);
        text({}, Qt::AlignCenter, QString::fromStdString(label));
        painter_.restore();
    }

    void drawAxes() {
        for (const double tick : x_.ticks(plot_.width() / tickWidth)) {
            const double x = place({tick, 0}, false).x();
            painter_.fillRect(QRectF(x, plot_.top(), 1, plot_.height()), ink_.faint);
            text({x, plot_.bottom() + 2}, Qt::AlignHCenter | Qt::AlignTop, tickText(tick));
        }
        for (const double tick : y_.ticks(plot_.height() / tickHeight)) {
            const double y = place({0, tick}, false).y();
            painter_.fillRect(QRectF(plot_.left(), y, plot_.width(), 1), ink_.faint);
            text({plot_.left() - 4, y}, Qt::AlignRight | Qt::AlignVCenter, tickText(tick));
        }

        text({plot_.center().x(), area_.bottom() - 2}, Qt::AlignHCenter | Qt::AlignBottom,
             QString::fromStdString(chart_.xLabel));
        sideLabel(area_.left() + line_ / 2 + 2, chart_.yLabel);
        if (hasRightScale()) {
            drawRightScale();
        }
    }

    void drawRightScale() {
        if (isMap()) {
            for (int y = 0; y < plot_.height(); ++y) {
                painter_.fillRect(QRectF(plot_.right() + 6, plot_.bottom() - y - 1, 10, 1),
                                  rampColour(y / plot_.height()));
            }
        }

        for (const double tick : right_.ticks(plot_.height() / tickHeight)) {
            const double y = place({0, tick}, true).y();
            text({plot_.right() + 20, y}, Qt::AlignLeft | Qt::AlignVCenter, tickText(tick));
        }
        sideLabel(area_.right() - line_ / 2 - 2, chart_.rightLabel + chart_.valueLabel);
    }

    static double penWidthOf(const Chart::Series& series) {
        constexpr double dotSize = 6;
        if (series.style == Chart::Series::Style::Dots) {
            return dotSize;
        }

        // Ours: a curve with more points than this is drawn thin.
        constexpr std::size_t manyPoints = 2000;
        return series.points.size() > manyPoints ? 1 : 1.6;
    }

    void drawSeries(const Chart::Series& series, const QColor& colour) {
        using enum Chart::Series::Style;
        const Qt::PenStyle dashes = series.style == Dashed ? Qt::DashLine : Qt::SolidLine;
        painter_.setPen(QPen(colour, penWidthOf(series), dashes, Qt::RoundCap));

        QPolygonF run;
        const auto flush = [&] {
            if (series.style == Dots || run.size() == 1) {
                painter_.drawPoints(run);
            } else if (series.style == Filled) {
                constexpr int opacity = 90;
                painter_.setBrush(QColor(colour.red(), colour.green(), colour.blue(), opacity));
                painter_.drawPolygon(run);
            } else {
                painter_.drawPolyline(run);
            }
            run.clear();
        };

        for (const Vec2& point : series.points) {
            if (point.allFinite()) {
                run << place(point, series.onRightAxis);
            } else {
                flush();
            }
        }
        flush();
    }

    /// Returns how many rows it takes. Without `draw` it only counts them.
    double drawLegend(bool draw) {
        double x = 0;
        double rows = 0;
        for (std::size_t i = 0; i < chart_.series.size(); ++i) {
            const QString name = withLocalNumbers(chart_.series[i].name);
            if (name.isEmpty()) {
                continue;
            }

            const double width = QFontMetricsF(painter_.font()).horizontalAdvance(name) + 28;
            if (rows == 0 || x + width > area_.right()) {
                x = area_.left() + 2 * line_;
                ++rows;
            }

            if (draw) {
                const double y = area_.top() + line_ * (0.8 + rows);
                painter_.fillRect(QRectF(x, y - 1.5, 14, 3), colourOf(i));
                text({x + 18, y}, Qt::AlignLeft | Qt::AlignVCenter, name);
            }
            x += width;
        }
        return rows;
    }

    /// The room that a tick's number is given along a level axis, and along an upright one.
    static constexpr double tickWidth = 42;
    static constexpr double tickHeight = 22;

    const Chart& chart_;
    QPainter& painter_;
    QRectF area_;
    const Ink& ink_;
    /// The height of a line of text.
    double line_;
    QRectF plot_;
    Range x_;
    Range y_;
    /// The right axis, or the colour scale.
    Range right_;
};

} // namespace

void Chart::paint(QPainter& painter, const QRectF& area, const Ink& ink) const {
    painter.save();
    ChartPainter(*this, painter, area, ink).paint();
    painter.restore();
}

void Chart::paintBare(QPainter& painter, const QRectF& area) const {
    Eigen::AlignedBox2d extent;
    Range values;
    for (const Spot& spot : spots) {
        values.add(spot.value);
        for (const Vec2& corner : spot.outline) {
            extent.extend(corner);
        }
    }
    drawSpots(painter, spots, values.padded(0), fitted(extent, area));
}

void Chart::addSquare(const Vec2& centre, const Vec2& size, double value) {
    const Vec2 other(size.x(), -size.y());
    spots.push_back(
        {.outline = {centre - size / 2, centre + other / 2, centre + size / 2, centre - other / 2},
         .value = value});
}

} // namespace facetcam
