#pragma once
#include <QIcon>

namespace facetcam {

/// Sets the whole application's style and palette. Icons made earlier keep their colour.
void applyTheme(bool dark);
bool themeIsDark();
/// One of the built-in line icons, in the palette's text colour.
QIcon themedIcon(const char* name);

} // namespace facetcam
