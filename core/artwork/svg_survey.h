#pragma once
#include <QByteArray>
#include <string>
#include <vector>

namespace facetcam {

/// What the renderer would pass over without a word, or draw otherwise on another computer.
/// Throws InputError for a drawing that would take too long, since rendering cannot be stopped.
std::vector<std::string> surveySvg(const QByteArray& text);

} // namespace facetcam
