#pragma once

namespace facetcam {

/// Sets the names and the OpenGL format that every window relies on.
void prepareBeforeApplication();
/// Sets the icon and the input rules.
void prepareApplication();

} // namespace facetcam
