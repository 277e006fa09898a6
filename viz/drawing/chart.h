#pragma once
#include "core/geometry/algebra.h"
#include "viz/drawing/ink.h"

#include <optional>
#include <string>

namespace facetcam {

/// Curves or a coloured map over two axes.
/// It paints with no OpenGL, so the command line can write it too.
struct Chart {
    struct Series {
        enum class Style { Line, Dashed, Dots, Filled };

        /// Empty to stay out of the legend.
        std::string name;
        /// A point that is not finite breaks a line.
        std::vector<Vec2> points;
        Style style = Style::Line;
        bool onRightAxis = false;
        /// Whether the axes are chosen without it, so that it may reach out of the plot.
        bool isBackdrop = false;
    };

    /// A filled outline, coloured by its value.
    struct Spot {
        std::vector<Vec2> outline;
        double value;
        /// Where the value was taken, if that is not the mean of the corners.
        std::optional<Vec2> place;
    };

    std::string title;
    std::string xLabel;
    std::string yLabel;
    std::vector<Series> series;
    /// Empty if there is no right axis.
    std::string rightLabel;
    std::vector<Spot> spots;
    /// What the spots' colours stand for.
    std::string valueLabel;
    /// Whether a unit is as long on both axes.
    bool equalScales = false;
    /// What the axes must show besides the data.
    std::vector<Vec2> include;
    /// The colour scale, if it is not to follow the spots.
    std::optional<Vec2> valueRange;

    void paint(QPainter& painter, const QRectF& area, const Ink& ink) const;
    /// Only the map, with no axes.
    void paintBare(QPainter& painter, const QRectF& area) const;
    /// A row for each spot, at its centre; with no spots, a row for each point of the curves.
    std::string csv() const;
    /// Writes CSV or PNG, by extension. Throws InputError.
    void save(const std::string& path) const;

    /// Adds a spot that is a rectangle, upright to the axes.
    void addSquare(const Vec2& centre, const Vec2& size, double value);
};

inline Drawing drawingOf(Chart chart) {
    return [chart = std::move(chart)](QPainter& painter, const QRectF& area, const Ink& ink) {
        chart.paint(painter, area, ink);
    };
}

/// Throws InputError unless the extension names a format that save() knows.
void checkChartExtension(const std::string& path);

} // namespace facetcam
