#pragma once
#include "viz/drawing/ink.h"
#include "viz/meshes/camera.h"
#include "viz/meshes/mesh.h"

namespace facetcam {

/// A line, mark or label that is tied to a place in space, but is drawn over the picture at a size
/// in pixels. So nothing hides it, and it shows at any zoom.
struct Note {
    enum class Style {
        Line,
        /// Thin and pale, for what is yet to come.
        FaintLine,
        /// A line with a head, at its last point, and the text.
        Arrow,
        /// A quartered circle at its one point, as drawings mark a datum.
        Datum,
        /// The text in a badge that points at its one point. It stays at the picture's edge while
        /// that is out of view.
        Pin,
        /// A pin that stands out from the others.
        ChosenPin,
    };

    Style style;
    std::vector<Vec3> points;
    Rgb colour;
    std::string text = {};
    bool isDashed = false;

    Note placed(const Placement& placement) const;
};

using Notes = std::vector<Note>;

inline QColor colourOf(const Rgb& colour) {
    return {colour[0], colour[1], colour[2]};
}

/// Where a point shows in a picture that fills the area.
QPointF pixelIn(const QRectF& area, const Camera& camera, const Vec3& point);
QPen penOf(const Note& note);

/// No label is put on the boxes of `keepClear`.
void paintNotes(QPainter& painter, const QRectF& area, const Ink& ink, const Camera& camera,
                const Notes& notes, std::vector<QRectF> keepClear = {});

} // namespace facetcam
