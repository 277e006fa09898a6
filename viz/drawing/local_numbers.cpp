#include "viz/drawing/local_numbers.h"

#include "core/base/message.h"

#include <QRegularExpression>

namespace facetcam {

QString withLocalNumbers(const std::string& text) {
    QString shown = QString::fromStdString(text);
    // Each catalogue translates this number, and so says how its language writes them.
    if (!shown.contains('.') || say("0.5") != "0,5") {
        return shown;
    }

    // What must be left alone is matched too, so that the search steps over it.
    static const QRegularExpression pattern(
        R"("[^"]*"|„[^“]*“|(?<!\S)/.*|(?<![\w.,/])(?<!\w-)\d+(\.)\d+(?![\d_]|\.\w)|(?<=\d)(,)(?= -?\d))");
    QList<qsizetype> points;
    QList<qsizetype> commas;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(shown)) {
        if (match.hasCaptured(1)) {
            points << match.capturedStart(1);
        } else if (match.hasCaptured(2)) {
            commas << match.capturedStart(2);
        }
    }

    for (const qsizetype at : points) {
        shown[at] = ',';
    }
    for (const qsizetype at : points.empty() ? QList<qsizetype>() : commas) {
        shown[at] = ';';
    }
    return shown;
}

} // namespace facetcam
