#pragma once
// The keys of an array's stock, base and layout.

#include "core/settings/key.h"

namespace facetcam {

namespace keys::stock {
inline constexpr Vec3Key size{"stock.size"};
} // namespace keys::stock

namespace keys::base {
inline constexpr TextKey kind{"base.kind"};
inline constexpr Vec2Key tilt{"base.tilt"};
inline constexpr NumberKey radius{"base.radius"};
inline constexpr TextKey axis{"base.axis"};
inline constexpr TextKey file{"base.file"};
inline constexpr IntegerKey face{"base.face"};
inline constexpr TextKey up{"base.up"};
inline constexpr Vec2Key center{"base.center"};
inline constexpr AngleKey rotation{"base.rotation"};
inline constexpr NumberKey chord{"base.chord"};
} // namespace keys::base

namespace keys::layout {
inline constexpr Vec2Key size{"layout.size"};
inline constexpr Vec2Key center{"layout.center"};
inline constexpr Vec2Key offset{"layout.offset"};
inline constexpr AngleKey rotation{"layout.rotation"};
inline constexpr TextKey outline{"layout.outline"};
inline constexpr NumberKey innerDiameter{"layout.inner_diameter"};
inline constexpr RowsKey points{"layout.points"};
inline constexpr TextKey file{"layout.file"};
inline constexpr FlagKey invert{"layout.invert"};
inline constexpr TextKey background{"layout.background"};
inline constexpr NumberKey threshold{"layout.threshold"};
inline constexpr TextKey scale{"layout.scale"};
inline constexpr NumberKey pictureWidth{"layout.picture_width"};
inline constexpr TextKey mirror{"layout.mirror"};
inline constexpr TextKey layers{"layout.layers"};
inline constexpr RowsKey off{"layout.off"};
inline constexpr NumberKey overlap{"layout.overlap"};
inline constexpr Vec2Key gap{"layout.gap"};
inline constexpr TextKey firstRow{"layout.first_row"};
inline constexpr AngleKey rowTurn{"layout.row_turn"};
inline constexpr RowsKey turns{"layout.turns"};
} // namespace keys::layout

} // namespace facetcam
