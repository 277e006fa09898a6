#pragma once
// The keys of a turned surface and its blank.

#include "core/settings/key.h"

namespace facetcam {

namespace keys::stock {
inline constexpr TextKey shape{"stock.shape"};
inline constexpr NumberKey diameter{"stock.diameter"};
inline constexpr NumberKey thickness{"stock.thickness"};
inline constexpr NumberKey face{"stock.face"};
inline constexpr NumberKey length{"stock.length"};
} // namespace keys::stock

namespace keys::surface {
inline constexpr TextKey kind{"surface.kind"};
inline constexpr NumberKey aperture{"surface.aperture"};
inline constexpr NumberKey radius{"surface.radius"};
inline constexpr Vec2Key radiusXY{"surface.radius"};
inline constexpr NumberKey conic{"surface.conic"};
inline constexpr Vec2Key conicXY{"surface.conic"};
inline constexpr NumberKey offAxis{"surface.off_axis"};
inline constexpr RowsKey terms{"surface.terms"};
inline constexpr NumberKey lensRadius{"surface.lens_radius"};
inline constexpr NumberKey pitch{"surface.pitch"};
inline constexpr NumberKey lensAperture{"surface.lens_aperture"};
inline constexpr TextKey pattern{"surface.pattern"};
inline constexpr TextKey formula{"surface.formula"};
inline constexpr NumberKey detail{"surface.detail"};
inline constexpr TextKey file{"surface.file"};
inline constexpr IntegerKey spans{"surface.spans"};
inline constexpr IntegerKey face{"surface.face"};
inline constexpr NumberKey normRadius{"surface.norm_radius"};
inline constexpr TextKey ordering{"surface.ordering"};
inline constexpr IntegerKey number{"surface.number"};
inline constexpr TextKey side{"surface.side"};
inline constexpr TextKey part{"surface.part"};
inline constexpr TextKey unit{"surface.unit"};
inline constexpr TextKey heightUnit{"surface.height_unit"};
inline constexpr NumberKey spacing{"surface.spacing"};
inline constexpr NumberKey spacingY{"surface.spacing_y"};
inline constexpr FlagKey fillHoles{"surface.fill_holes"};
inline constexpr NumberKey acceptResidual{"surface.accept_residual"};
inline constexpr Vec2Key center{"surface.center"};
inline constexpr TextKey up{"surface.up"};
inline constexpr AngleKey rotation{"surface.rotation"};
inline constexpr IntegerKey rings{"surface.rings"};
inline constexpr TextKey closure{"surface.closure"};
} // namespace keys::surface

} // namespace facetcam
