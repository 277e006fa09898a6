#pragma once
#include "core/design/design_surface.h"

#include <string>

namespace facetcam {

/// Writes the patches as binary STL, with neighbours sharing their corners. Throws InputError.
void writeStl(const std::vector<Patch>& patches, const std::string& path,
              const Progress& progress = {});

} // namespace facetcam
