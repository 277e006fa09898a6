#include "app/gui/views/clip_control.h"

namespace facetcam {

constexpr int clipSliderSteps = 1000;

ClipControl::ClipControl(const std::function<void()>& onChange)
    : axis_(
          makeCombo({ui("No clipping"), ui("Clip along X"), ui("Clip along Y"), ui("Clip along Z")},
                    "clipAxis", [this, onChange](int index) {
                        place_->setEnabled(index > 0);
                        onChange();
                    })) {
    place_->setObjectName("clipPlace");
    place_->setAccessibleName(ui("Place of the clipping plane"));
    place_->setRange(0, clipSliderSteps);
    place_->setValue(clipSliderSteps / 2);
    place_->setEnabled(false);
    connect(place_, &QSlider::valueChanged, this, onChange);

    setLayout(makeRow({axis_, place_}));
    layout()->setContentsMargins({});
}

std::optional<Plane> ClipControl::planeIn(const Box& extent, const Vec3& toViewer) const {
    // The first item is "No clipping".
    const int axis = axis_->currentIndex() - 1;
    if (axis < 0 || extent.isEmpty()) {
        return std::nullopt;
    }

    const double share = place_->value() / static_cast<double>(clipSliderSteps);
    // A plane that is seen from its edge has no side toward the viewer.
    constexpr double edgeOn = 1e-9;
    const double side = toViewer[axis] < -edgeOn ? -1 : 1;
    return Plane::through(extent.min() + extent.sizes() * share, side * Vec3::Unit(axis));
}

} // namespace facetcam
