#pragma once
#include <QIcon>

namespace facetcam {

void applyTheme(bool dark);
bool themeIsDark();
/// One of the built-in line icons, in the palette's text colour.
QIcon themedIcon(const char* name);

} // namespace facetcam
