#include "app/gui/preview/time_slider.h"

#include <QMouseEvent>
#include <QStyle>

namespace facetcam {

/// In pixels.
constexpr int sliderMarkSize = 14;

TimeSlider::TimeSlider() : QSlider(Qt::Horizontal) {
    // The groove is drawn in the middle, which leaves the marks room above it.
    setFixedHeight(sizeHint().height() + 2 * sliderMarkSize);
}

void TimeSlider::setMarks(Marks marks) {
    marks_ = std::move(marks);
    update();
}

QRectF TimeSlider::boxOf(std::size_t mark) const {
    const double handle = style()->pixelMetric(QStyle::PM_SliderLength, nullptr, this);
    const double middle = handle / 2 + marks_[mark].first * (width() - handle);
    return {middle - sliderMarkSize / 2.0, 0, sliderMarkSize, sliderMarkSize};
}

void TimeSlider::paintEvent(QPaintEvent* event) {
    QSlider::paintEvent(event);

    // The most dangerous comes first in the list, and so is drawn last, over the others.
    QPainter painter(this);
    for (std::size_t i = marks_.size(); i-- > 0;) {
        const QRectF box = boxOf(i);
        const FindingMark& mark = marks_[i].second;
        painter.fillRect(QRectF(box.center().x() - 1, box.center().y(), 2, height() / 2.0),
                         colourOf(mark.colour));
        mark.paint(painter, box);
    }
}

void TimeSlider::mousePressEvent(QMouseEvent* event) {
    for (std::size_t i = 0; i < marks_.size(); ++i) {
        if (boxOf(i).contains(event->position())) {
            onMark(marks_[i].second.number);
            return;
        }
    }
    QSlider::mousePressEvent(event);
}

} // namespace facetcam
