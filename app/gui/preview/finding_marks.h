#pragma once
#include "cam/cutting/findings.h"
#include "viz/meshes/notes.h"

#include <QIcon>

namespace facetcam {

/// A finding has one number, from 1, and one colour wherever it is marked: in its list, on the
/// part, on the slider and in the listing.
struct FindingMark {
    int number;
    Rgb colour;

    /// A round badge that fills the box.
    void paint(QPainter& painter, const QRectF& box) const;
    QIcon icon() const;
};

FindingMark markOf(const std::vector<Finding>& findings, int index);

/// For those that have a place, in the work frame. `chosen` is an index, or -1.
Notes findingPins(const std::vector<Finding>& findings, int chosen);

} // namespace facetcam
