#include "core/base/message.h"
#include "core/base/pending_file.h"
#include "core/base/problem.h"
#include "core/base/text.h"
#include "viz/drawing/chart.h"

namespace facetcam {
namespace {

std::string csvField(const std::string& text) {
    return '"' + QString::fromStdString(text).replace('"', "\"\"").toStdString() + '"';
}

} // namespace

std::string Chart::csv() const {
    std::string text =
        fmt::format("{},{},{}\n", csvField(xLabel),
                    csvField(yLabel + (rightLabel.empty() ? "" : " / " + rightLabel)),
                    csvField(spots.empty() ? say("Series") : valueLabel));
    for (const Spot& spot : spots) {
        Vec2 centre = Vec2::Zero();
        for (const Vec2& corner : spot.outline) {
            centre += corner / static_cast<double>(spot.outline.size());
        }
        text += fmt::format("{:.9g},{:.9g},{:.9g}\n", centre.x(), centre.y(), spot.value);
    }
    for (const Series& each : spots.empty() ? series : std::vector<Series>()) {
        for (const Vec2& point : each.points) {
            if (point.allFinite()) {
                text +=
                    fmt::format("{:.9g},{:.9g},{}\n", point.x(), point.y(), csvField(each.name));
            }
        }
    }
    return text;
}

void checkChartExtension(const std::string& path) {
    if (!lowerCase(path).ends_with(".csv") && !lowerCase(path).ends_with(".png")) {
        throw InputError::inFile(path, say("the extension must be .csv or .png"));
    }
}

void Chart::save(const std::string& path) const {
    checkChartExtension(path);
    saveFile(path, lowerCase(path).ends_with(".csv")
                       ? csv()
                       : pngOf(imageOf(drawingOf(*this), {720, 500})).toStdString());
}

} // namespace facetcam
