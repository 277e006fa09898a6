#include "viz/meshes/deviation_colours.h"

#include "core/base/message.h"
#include "core/units/quantity.h"

namespace facetcam {
namespace {

/// Falling bands of deviation, in tolerances: each colour holds from its limit up to the one
/// before.
struct DeviationBand {
    double from;
    Rgb colour;
};

constexpr std::array<DeviationBand, 7> deviationBands{{{100, {25, 60, 160}},
                                                       {10, {70, 130, 225}},
                                                       {1, {150, 205, 245}},
                                                       {-1, {120, 205, 120}},
                                                       {-10, {255, 215, 60}},
                                                       {-100, {250, 130, 30}},
                                                       {-infinity, {215, 25, 28}}}};

} // namespace

Rgb deviationColour(double deviation, double tolerance) {
    return std::find_if(
               deviationBands.begin(), deviationBands.end(),
               [&](const DeviationBand& band) { return deviation >= band.from * tolerance; })
        ->colour;
}

Drawing deviationLegend(double tolerance) {
    return [tolerance](QPainter& painter, const QRectF& area, const Ink& ink) {
        const double height = area.height() / deviationBands.size();
        painter.setPen(ink.line);
        for (std::size_t i = 0; i < deviationBands.size(); ++i) {
            const auto& [from, colour] = deviationBands[i];
            const double top = area.top() + static_cast<double>(i) * height;
            painter.fillRect(QRectF(area.left(), top, 22, height + 1),
                             QColor(colour[0], colour[1], colour[2]));
            const std::string text =
                from > 0 ? say("over {} left", lengthText(from * tolerance))
                : from == -1
                    ? say("within {}", lengthText(tolerance))
                    : say("gouged over {}", lengthText(-deviationBands[i - 1].from * tolerance));
            painter.drawText(QRectF(area.left() + 28, top, area.width(), height), Qt::AlignVCenter,
                             QString::fromStdString(text));
        }
    };
}

} // namespace facetcam
