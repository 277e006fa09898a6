#pragma once
#include "core/settings/settings.h"
#include "viz/drawing/ink.h"

namespace facetcam {

/// A dimensioned drawing in its own units, with Y up.
struct Sketch {
    /// Body and Tool are filled outlines, Line is an empty one, and Thin is an open dashed line.
    enum class Style { Body, Tool, Line, Thin };

    struct Shape {
        Style style;
        std::vector<Vec2> points;
    };

    /// A length between two points, drawn `offset` pixels to their left, or an angle at `from`
    /// between the rays through `to` and `other`, at a radius of `offset` pixels.
    struct Mark {
        /// The key of the job that it explains.
        std::string key;
        std::string text;
        Vec2 from;
        Vec2 to;
        double offset;
        std::optional<Vec2> other;
    };

    std::string title;
    std::vector<Shape> shapes;
    std::vector<Mark> marks;

    void add(Style style, std::vector<Vec2> points) {
        shapes.push_back({style, std::move(points)});
    }

    /// Marks a length; `offset` is as in Mark. Labelled with the distance, unless a value is given.
    void length(const std::string& key, const Vec2& from, const Vec2& to, double offset,
                std::optional<double> value = {});
    /// Marks the angle at `at` between two directions. The radius is in pixels.
    void angle(const std::string& key, const Vec2& at, const Vec2& first, const Vec2& second,
               double radius);
    /// The marks of the key being edited stand out.
    void paint(QPainter& painter, const QRectF& area, const Ink& ink,
               const std::string& activeKey) const;
};

/// The outline of a convex solid whose corners are seen at these points, anticlockwise.
std::vector<Vec2> outlineRound(std::vector<Vec2> points);

/// The unit vector at an angle from +X.
inline Vec2 heading(Angle angle) {
    return {angle.cos(), angle.sin()};
}

} // namespace facetcam
