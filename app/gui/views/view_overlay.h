#pragma once

#include "app/gui/views/view_3d.h"

namespace facetcam {

/// What lies over a 3D view: its notes, its axes, its scale bar and a notice.
class ViewOverlay {
public:
    explicit ViewOverlay(View3d& view) : view_(view) {}

    void paint(QPainter& painter) const;

    Notes notes;
    Notes key;
    QString notice;
    /// Whether the picture is dimmed, as when it is stale.
    bool veiled = false;

private:
    void drawAxes(QPainter& painter) const;
    void drawScaleBar(QPainter& painter, const QColor& veil) const;
    void drawKey(QPainter& painter, const QColor& veil) const;
    void drawNotice(QPainter& painter) const;

    View3d& view_;
};

} // namespace facetcam
