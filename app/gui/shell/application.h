#pragma once

namespace facetcam {

/// Sets the names and the OpenGL format that every window relies on.
/// Call it before the QApplication is made.
void prepareBeforeApplication();
/// Sets the icon and the input rules, once the QApplication is there.
void prepareApplication();

} // namespace facetcam
