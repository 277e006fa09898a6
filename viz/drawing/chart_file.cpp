// Writes a chart as a table or as a picture.

#include "core/base/message.h"
#include "core/base/pending_file.h"
#include "core/base/problem.h"
#include "core/base/text.h"
#include "viz/drawing/chart.h"

namespace facetcam {
namespace {

/// Quoted, with its own quotes doubled, since a label may hold a comma.
std::string csvField(const std::string& text) {
    return '"' + QString::fromStdString(text).replace('"', "\"\"").toStdString() + '"';
}

} // namespace

std::string Chart::csv() const {
    const bool isMap = !spots.empty();
    const std::string yHeading = rightLabel.empty() ? yLabel : yLabel + " / " + rightLabel;
    const std::string thirdHeading = isMap ? valueLabel : say("Series");
    std::string text =
        fmt::format("{},{},{}\n", csvField(xLabel), csvField(yHeading), csvField(thirdHeading));

    for (const Spot& spot : spots) {
        Vec2 centre = Vec2::Zero();
        for (const Vec2& corner : spot.outline) {
            centre += corner / static_cast<double>(spot.outline.size());
        }
        centre = spot.place.value_or(centre);
        text += fmt::format("{:.9g},{:.9g},{:.9g}\n", centre.x(), centre.y(), spot.value);
    }

    // The third column holds a map's values, so the curves drawn over it are left out.
    if (isMap) {
        return text;
    }

    for (const Series& each : series) {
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
    if (lowerCase(path).ends_with(".csv")) {
        saveFile(path, csv());
        return;
    }

    constexpr QSize pictureSize(720, 500);
    saveFile(path, pngOf(imageOf(drawingOf(*this), pictureSize)).toStdString());
}

} // namespace facetcam
