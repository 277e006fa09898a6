#pragma once
#include "core/cad/cad_placing.h"
#include "core/design/design_keys.h"
#include "core/design/stock.h"

namespace facetcam {

inline constexpr CadKeys baseCadKeys{.file = keys::base::file,
                                     .face = keys::base::face,
                                     .up = keys::base::up,
                                     .center = keys::base::center,
                                     .rotation = keys::base::rotation,
                                     .findsLens = false};

/// The top of a CAD part as the top of the blank. The blank is the whole part, so whatever else of
/// it the tool could meet is refused.
struct CadBase {
    /// Throws InputError.
    explicit CadBase(const Settings& job);

    /// It is 0 at the work origin. Throws InputError where no face reaches.
    std::function<double(double, double)> height;
    /// Points of the top, between which no feature can hide.
    std::vector<Vec3> witnesses;
    std::vector<Problem> warnings;
};

} // namespace facetcam
