#pragma once
#include "core/cad/cad_placing.h"
#include "core/surfaces/surface_keys.h"

namespace facetcam {

inline constexpr CadKeys surfaceCadKeys{.file = keys::surface::file,
                                        .face = keys::surface::face,
                                        .up = keys::surface::up,
                                        .center = keys::surface::center,
                                        .rotation = keys::surface::rotation,
                                        .findsLens = true};

} // namespace facetcam
