#pragma once
#include "app/gui/widgets/widgets.h"

#include <QSlider>

namespace facetcam {

/// Chooses a clipping plane: its axis, and its place across a box.
class ClipControl : public QWidget {
public:
    explicit ClipControl(const std::function<void()>& onChange);

    /// Nothing while it is off. The side that faces the viewer is taken away.
    std::optional<Plane> planeIn(const Box& extent, const Vec3& toViewer) const;

private:
    QComboBox* axis_;
    QSlider* place_ = new QSlider(Qt::Horizontal);
};

} // namespace facetcam
