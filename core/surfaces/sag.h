#pragma once
// What a surface is checked by against its drawing. A wrong sign makes a perfect part of the wrong
// shape, so the shape is also put in words.

#include "core/surfaces/surface.h"

#include <array>

namespace facetcam {

/// `shape` over the whole aperture, and `centre_shape` where the middle curves another way.
std::vector<Figure> shapeFigures(const Surface& surface);

struct SagRow {
    double radius;
    /// Z above that of the centre, toward +X, +Y, -X and -Y.
    std::array<double, 4> sags;
};

inline constexpr std::array<const char*, 4> sagDirections{"+X", "+Y", "-X", "-Y"};

/// From the centre to the rim. With no step, a round one gives 5 to 12 rows. Throws InputError.
std::vector<SagRow> sagTable(const Surface& surface, std::optional<double> step = {});
/// The table for a person to read, in which directions that agree are listed together.
Rows sagRows(const std::vector<SagRow>& table);

} // namespace facetcam
