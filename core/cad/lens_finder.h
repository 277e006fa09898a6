#pragma once
// Finds the lens in a CAD part: which way it looks, and where its axis lies.

#include "core/cad/cad_part.h"

namespace facetcam {

/// The shortest turn that takes a direction of the file to +Z. For -Z it is a half turn about Y.
Mat3 turnUpward(const Vec3& up);

/// The axis of a cylindrical rim round the whole part, in either sense.
std::optional<Vec3> rimAxisOf(const CadPart& part);
/// The face in the middle of the part, seen from that direction. Null if it has a hole there.
const CadFace* middleFaceOf(const CadPart& part, const Vec3& from);
/// The way that a face looks on the whole: along the rim's axis, or else along X, Y or Z.
Vec3 outlookOf(const CadPart& part, const CadFace& face);

/// The face, with any other halves or quarters that CAD has split its surface into at the vertex.
CadFaces wholeSurfaceOf(const CadPart& part, const CadFace& face, const Mat3& turn);

/// In the turned frame: the axis of the curved faces that are seen from above, or else the middle
/// of their extent. Nothing if all are flat.
std::optional<Vec2> lensCentreOf(const CadPart& part, const CadFaces& faces, const Mat3& turn);
/// Of the largest circle about the centre that the faces' outline holds.
double clearRadiusOf(const CadFaces& faces, const Mat3& turn, const Vec2& centre);

} // namespace facetcam
