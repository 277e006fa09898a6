#include "viz/meshes/deviation_colours.h"

#include "core/base/message.h"
#include "core/units/quantity.h"
#include "viz/drawing/local_numbers.h"

namespace facetcam {
namespace {

/// A colour holds from its limit, in tolerances, up to the limit of the band before.
struct DeviationBand {
    double from;
    Rgb colour;
};

/// Falling by tens, since an error may be just past the tolerance or hundreds of times it.
/// Blue stands against orange, and each darkens with the error, so that any eye can read them.
constexpr std::array<DeviationBand, 7> deviationBands{{{100, {70, 125, 210}},
                                                       {10, {115, 170, 235}},
                                                       {1, {175, 215, 250}},
                                                       {-1, {244, 244, 240}},
                                                       {-10, {255, 215, 60}},
                                                       {-100, {250, 140, 20}},
                                                       {-infinity, {205, 60, 0}}}};

/// Names a band by its limit that is nearer to the design.
std::string deviationBandText(std::size_t index, double tolerance) {
    const double from = deviationBands[index].from;
    if (from > 0) {
        return say("over {} left", lengthText(from * tolerance));
    }
    if (from == -1) {
        return say("within {}", lengthText(tolerance));
    }
    return say("gouged over {}", lengthText(-deviationBands[index - 1].from * tolerance));
}

} // namespace

Rgb deviationColour(double deviation, double tolerance) {
    const auto holds = [&](const DeviationBand& band) {
        return deviation >= band.from * tolerance;
    };
    // The last band takes all that the others do not, a deviation that is no number too.
    return std::find_if(deviationBands.begin(), deviationBands.end() - 1, holds)->colour;
}

Drawing deviationLegend(double tolerance) {
    return [tolerance](QPainter& painter, const QRectF& area, const Ink& ink) {
        constexpr double swatchWidth = 22;
        constexpr double textIndent = 28;
        const double height = area.height() / deviationBands.size();

        painter.setPen(ink.line);
        for (std::size_t i = 0; i < deviationBands.size(); ++i) {
            const Rgb& colour = deviationBands[i].colour;
            const double top = area.top() + static_cast<double>(i) * height;
            painter.fillRect(QRectF(area.left(), top, swatchWidth, height + 1),
                             QColor(colour[0], colour[1], colour[2]));
            painter.drawText(QRectF(area.left() + textIndent, top, area.width(), height),
                             Qt::AlignVCenter, withLocalNumbers(deviationBandText(i, tolerance)));
        }
    };
}

} // namespace facetcam
