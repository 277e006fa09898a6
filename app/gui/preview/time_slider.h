#pragma once
#include "app/gui/preview/finding_marks.h"

#include <QSlider>

namespace facetcam {

/// A slider over a program's time, with a mark above it for each finding.
class TimeSlider : public QSlider {
public:
    /// By the share of the time at which each stands.
    using Marks = std::vector<std::pair<double, FindingMark>>;

    TimeSlider();
    void setMarks(Marks marks);
    /// Where the mark with that index is drawn.
    QRectF boxOf(std::size_t mark) const;

    /// Hears the number of a mark that is clicked.
    std::function<void(int)> onMark = [](int) {};

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    Marks marks_;
};

} // namespace facetcam
