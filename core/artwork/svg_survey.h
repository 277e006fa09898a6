#pragma once
#include <QByteArray>
#include <string>
#include <vector>

namespace facetcam {

struct SvgSurvey {
    /// What the renderer would pass over without a word, or draw otherwise on another computer.
    std::vector<std::string> doubts;
    /// Whether its view box is stretched to its width and height, and loses its proportions.
    bool stretches = false;
};

/// Throws InputError for a drawing that would take too long, since rendering cannot be stopped.
SvgSurvey surveySvg(const QByteArray& text);

} // namespace facetcam
