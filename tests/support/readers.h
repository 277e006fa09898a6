#pragma once
#include <string_view>

namespace facetcam {

/// Gives the bytes to the NC reader in every dialect, and to the unit and table readers. They may
/// refuse them; anything else that they throw, and any value that is not finite, is a bug and comes
/// out as an exception.
void readWithEveryReader(std::string_view bytes);
/// The same for the readers of artwork, point clouds and lens files alone.
void readAsDesignFile(std::string_view bytes);

} // namespace facetcam
